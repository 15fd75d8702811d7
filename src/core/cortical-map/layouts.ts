import { bilinear, blankImage, type GreyImage } from '../image/image.ts';
import type { MagnificationLaw } from './magnification.ts';
import type { Fixation } from './retina.ts';

/** For each pixel of a cortical picture, the offset from fixation, in image pixels, that the cell there looks at. */
export interface Layout {
  width: number;
  height: number;
  right: Float32Array;
  down: Float32Array;
}

function layout(
  width: number,
  height: number,
  polar: (u: number, v: number) => [distancePx: number, angleRad: number],
): Layout {
  const [right, down] = [new Float32Array(width * height), new Float32Array(width * height)];
  for (let at = 0; at < width * height; at++) {
    const [distance, angle] = polar(((at % width) + 0.5) / width, 1 - (Math.floor(at / width) + 0.5) / height);
    right[at] = distance * Math.cos(angle);
    down[at] = -distance * Math.sin(angle);
  }
  return { width, height, right, down };
}

/** The cortex as a disc, in a square that reaches `radiusMm` each way from the fovea (Lourens, Fig. 9b). */
export function discLayout(law: MagnificationLaw, degPerPx: number, radiusMm: number, size: number): Layout {
  return layout(size, size, (u, v) => {
    const [x, y] = [2 * u - 1, 2 * v - 1];
    return [law.eccentricityDeg(radiusMm * Math.sqrt(x * x + y * y)) / degPerPx, Math.atan2(y, x)];
  });
}

/** Cortical radius from left to right, and direction from −180° at the bottom to 180° at the top (Lourens, Fig. 9c). */
export function rectangleLayout(law: MagnificationLaw, degPerPx: number, radiusMm: number, size: number): Layout {
  return layout(size, size, (u, v) => [law.eccentricityDeg(radiusMm * u) / degPerPx, Math.PI * (2 * v - 1)]);
}

/** Rearranges a retinal map into a layout (Lourens, Eq. 24). Cells that look outside the image are 0, and so is their mask. */
export function rearrange(
  map: GreyImage,
  fixation: Fixation,
  { width, height, right, down }: Layout,
): GreyImage & { mask: Uint8Array } {
  const { data } = blankImage(width, height);
  const mask = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at++) {
    const column = fixation.column + right[at];
    const row = fixation.row + down[at];
    if (column < 0 || row < 0 || column > map.width - 1 || row > map.height - 1) continue;
    data[at] = bilinear(map, column, row);
    mask[at] = 1;
  }
  return { width, height, data, mask };
}
