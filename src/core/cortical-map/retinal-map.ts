import { blankImage, type GreyImage } from '../image/image.ts';
import { localResponse } from './plain-sum.ts';
import type { FieldRadius, Fixation } from './retina.ts';
import { SIZES_PER_OCTAVE, type ScaleStack } from './scale-stack.ts';
import { TILE } from './size-filter.ts';

const STEPS_PER_PX = 4;
/** A field whose standard deviation is below this many pixels changes too abruptly with size to interpolate. */
const SMALLEST_SD_PX = 0.9;

/** Field size against distance from fixation, as a fractional index into the stack's sizes. */
export interface SizeTable {
  radius: FieldRadius;
  sizes: Float32Array;
}

export function sizeTable(radius: FieldRadius, { width, height }: GreyImage): SizeTable {
  const sizes = new Float32Array(STEPS_PER_PX * (Math.ceil(Math.hypot(width, height)) + 2));
  const sizeAt = (distancePx: number) => SIZES_PER_OCTAVE * Math.log2(radius(distancePx));
  let next = sizeAt(0);
  for (let px = 0; px < sizes.length / STEPS_PER_PX; px++) {
    const here = next;
    next = sizeAt(px + 1);
    for (let step = 0; step < STEPS_PER_PX; step++) {
      sizes[px * STEPS_PER_PX + step] = here + ((next - here) * (step + 0.5)) / STEPS_PER_PX;
    }
  }
  return { radius, sizes };
}

/** The least and greatest distance along one axis from `centre` to the pixels `from`…`to` − 1. */
const nearest = (centre: number, from: number, to: number) => Math.max(0, from - centre, centre - (to - 1));
const farthest = (centre: number, from: number, to: number) => Math.max(centre - from, to - 1 - centre);

const starts = new Int32Array(256);

/** The response of a cell at every pixel, interpolated between the two stack sizes nearest its own. */
export function retinalMap(stack: ScaleStack, fixation: Fixation, { radius, sizes }: SizeTable): GreyImage {
  const { image } = stack.pyramid;
  const map = blankImage(image.width, image.height);
  const smallest = SIZES_PER_OCTAVE * Math.log2(SMALLEST_SD_PX * Math.sqrt(-2 * Math.log(stack.field.eps)));

  for (let top = 0; top < image.height; top += TILE) {
    for (let left = 0; left < image.width; left += TILE) {
      const [right, bottom] = [Math.min(left + TILE, image.width), Math.min(top + TILE, image.height)];
      const near = Math.hypot(nearest(fixation.column, left, right), nearest(fixation.row, top, bottom));
      const far = Math.hypot(farthest(fixation.column, left, right), farthest(fixation.row, top, bottom));
      let [low, high] = [Infinity, 0];
      for (let i = Math.max(0, Math.floor(STEPS_PER_PX * near) - 1); i <= STEPS_PER_PX * far + 1; i++) {
        if (sizes[i] < low) low = sizes[i];
        if (sizes[i] > high) high = sizes[i];
      }
      stack.locate(left, top, Math.floor(low), Math.floor(high) + 1, starts);
      blendTile(stack, fixation, sizes, map, left, top);
      if (low >= smallest) continue;

      for (let row = top; row < bottom; row++) {
        for (let column = left; column < right; column++) {
          const distance = Math.hypot(column - fixation.column, row - fixation.row);
          if (sizes[Math.floor(STEPS_PER_PX * distance)] >= smallest) continue;
          map.data[row * image.width + column] = localResponse(image, column, row, radius(distance), stack.field);
        }
      }
    }
  }
  return map;
}

function blendTile(
  { tiles, field }: ScaleStack,
  fixation: Fixation,
  sizes: Float32Array,
  map: GreyImage,
  left: number,
  top: number,
): void {
  const { width, height, data } = map;
  const energy = field.kind === 'energy';
  const across = Math.min(TILE, width - left);
  const leftDx = STEPS_PER_PX * (left - fixation.column);
  for (let y = 0; y < Math.min(TILE, height - top); y++) {
    const dy = STEPS_PER_PX * (top + y - fixation.row);
    const to = (top + y) * width + left;
    for (let x = 0, dx = leftDx; x < across; x++, dx += STEPS_PER_PX) {
      const size = sizes[Math.sqrt(dx * dx + dy * dy) | 0];
      const k = size | 0;
      const smaller = starts[k] + y * TILE + x;
      const larger = starts[k + 1] + y * TILE + x;
      const value = tiles[smaller] + (size - k) * (tiles[larger] - tiles[smaller]);
      if (energy) {
        const odd =
          tiles[smaller + TILE * TILE] + (size - k) * (tiles[larger + TILE * TILE] - tiles[smaller + TILE * TILE]);
        data[to + x] = Math.sqrt(value * value + odd * odd);
      } else {
        data[to + x] = value;
      }
    }
  }
}
