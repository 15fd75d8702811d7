import { blankImage, type Fixation, type GreyImage } from '../numerics/image.ts';
import { takeSpare } from '../numerics/spares.ts';
import { arena } from './kernels.ts';
import type { MagnificationLaw } from './magnification.ts';

/** For each pixel of a cortical picture, the offset from fixation, in image pixels, that the cell there looks at. */
export interface Layout {
  width: number;
  height: number;
  right: Float32Array;
  down: Float32Array;
}

const BAND_PIXELS = 2 ** 19;

const blankLayout = (size: number): Layout => ({
  width: size,
  height: size,
  right: blankImage(size, size).data,
  down: blankImage(size, size).data,
});

/** The cortex as a disc, in a square that reaches `radiusMm` each way from the fovea (Lourens, Fig. 9b). */
export function discLayout(law: MagnificationLaw, degPerPx: number, radiusMm: number, size: number): Layout {
  const layout = blankLayout(size);
  const { right, down } = layout;
  const last = size - 1;
  // The law depends on the radius alone, so one eighth of the square gives the rest.
  function fillRow(row: number): void {
    for (let column = row; 2 * column <= last; column++) {
      const x = (2 * column + 1) / size - 1;
      const y = (2 * row + 1) / size - 1;
      const reach = Math.sqrt(x * x + y * y);
      const gain = reach === 0 ? 0 : law.eccentricityDeg(radiusMm * reach) / degPerPx / reach;
      for (let corner = 0; corner < 4; corner++) {
        const i = corner & 1 ? last - column : column;
        const j = corner & 2 ? last - row : row;
        right[j * size + i] = down[i * size + j] = corner & 1 ? -gain * x : gain * x;
        down[j * size + i] = right[i * size + j] = corner & 2 ? -gain * y : gain * y;
      }
    }
  }
  for (let row = 0; 2 * row <= last; row++) fillRow(row);
  return layout;
}

/** Cortical radius from left to right, and direction from −180° at the bottom to 180° at the top (Lourens, Fig. 9c). */
export function rectangleLayout(law: MagnificationLaw, degPerPx: number, radiusMm: number, size: number): Layout {
  const layout = blankLayout(size);
  const distancesPx = Float64Array.from(
    { length: size },
    (_, i) => law.eccentricityDeg((radiusMm * (i + 0.5)) / size) / degPerPx,
  );
  for (let row = 0; row < size; row++) {
    const angle = Math.PI * (1 - (2 * row + 1) / size);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let column = 0; column < size; column++) {
      layout.right[row * size + column] = distancesPx[column] * cos;
      layout.down[row * size + column] = -distancesPx[column] * sin;
    }
  }
  return layout;
}

/** Rearranges a retinal map into a layout (Lourens, Eq. 24). Cells that look outside the image are 0, and so is their mask. */
export const rearrange = (map: GreyImage, fixation: Fixation, layout: Layout) =>
  rearrangeLayers([{ map, fixation, step: 1 }], layout);

/** A map, or a part of one, with `step` of the image's pixels to one of its own. The fixation is in its own. */
export interface Layer {
  map: GreyImage;
  fixation: Fixation;
  step: number;
}

/** The same for layers, each of which covers those before it. */
export function rearrangeLayers(
  layers: readonly Layer[],
  { width, height, right, down }: Layout,
): GreyImage & { mask: Uint8Array } {
  const memory = arena();
  const [start, count] = [memory.top, width * height];
  const [across, downward, out, inside] = [
    memory.put(right),
    memory.put(down),
    memory.take(count),
    memory.take(Math.ceil(count / 4)),
  ];
  memory.floats.fill(0, out / 4, memory.top / 4);
  // A large map is copied a band at a time. Bands share a row, so that no cell falls between two.
  const rest = memory.top;
  for (const { map, fixation, step } of layers) {
    const rows = Math.ceil(BAND_PIXELS / map.width);
    for (let top = 0; top < map.height; top += rows) {
      memory.top = rest;
      const band = map.data.subarray(top * map.width, (top + rows + 1) * map.width);
      const source = memory.put(band);
      memory.take(map.width + 1);
      memory.floats.fill(0, source / 4 + band.length, memory.top / 4);
      memory.kernels.sampleMap(
        source,
        map.width,
        band.length / map.width,
        fixation.column,
        fixation.row - top,
        1 / step,
        across,
        downward,
        count,
        out,
        inside,
      );
    }
  }
  memory.top = start;
  const cortex = { ...blankImage(width, height), mask: new Uint8Array(takeSpare(count)) };
  cortex.data.set(memory.floats.subarray(out / 4, out / 4 + count));
  cortex.mask.set(new Uint8Array(memory.floats.buffer, inside, count));
  return cortex;
}
