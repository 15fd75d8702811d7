import { unfilledImage, type Fixation, type GreyImage } from '../numerics/image.ts';
import { arena, TILE } from './kernels.ts';
import type { FieldRadius } from './retina.ts';
import { PLAIN, type ScaleStack } from './scale-stack.ts';

export const STEPS_PER_PX = 4;
/** A field whose standard deviation is below this many pixels changes too abruptly with size to interpolate. */
const SMALLEST_SD_PX = 0.9;

export const smallestRadius = (eps: number): number => SMALLEST_SD_PX * Math.sqrt(-2 * Math.log(eps));

/** Field size against distance from fixation, as a fractional index into the stack's sizes. */
export interface SizeTable {
  radius: FieldRadius;
  sizes: Float32Array;
}

export function sizeTable(radius: FieldRadius, { width, height }: GreyImage, { sizesPerOctave } = PLAIN): SizeTable {
  // Tiles at the edges overhang the image.
  const sizes = new Float32Array(STEPS_PER_PX * (Math.ceil(Math.hypot(width + TILE, height + TILE)) + 2));
  const sizeAt = (distancePx: number) => sizesPerOctave * Math.log2(radius(distancePx));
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

const length = (x: number, y: number) => Math.sqrt(x * x + y * y);

/** The response of a cell at every pixel, interpolated between the two stack sizes nearest its own. */
export function retinalMap(stack: ScaleStack, fixation: Fixation, { radius, sizes }: SizeTable): GreyImage {
  const { image } = stack.pyramid;
  const { width, height } = image;
  const map = unfilledImage(width, height);
  const smallest = stack.recipe.sizesPerOctave * Math.log2(smallestRadius(stack.field.eps));
  const [memory, home, stride] = [arena(), stack.moveIn(sizes.length), stack.tilesAcross * TILE];
  memory.floats.set(sizes, home.sizeTable / 4);

  for (let top = 0; top < height; top += TILE) {
    const bottom = Math.min(top + TILE, height);
    for (let left = 0; left < width; left += TILE) {
      const right = Math.min(left + TILE, width);
      const near = length(nearest(fixation.column, left, right), nearest(fixation.row, top, bottom));
      const far = length(farthest(fixation.column, left, right), farthest(fixation.row, top, bottom));
      let [low, high] = [Infinity, 0];
      for (let i = Math.max(0, Math.floor(STEPS_PER_PX * near) - 1); i <= STEPS_PER_PX * far + 1; i++) {
        if (sizes[i] < low) low = sizes[i];
        if (sizes[i] > high) high = sizes[i];
      }
      const [dx, dy] = [STEPS_PER_PX * (left - fixation.column), STEPS_PER_PX * (top - fixation.row)];
      const out = home.strip + 4 * left;
      stack.locate(home, left, top, Math.floor(low), Math.ceil(high));
      memory.kernels.blendTile(
        home.sizeTable,
        STEPS_PER_PX,
        dx,
        dy,
        home.located,
        Math.floor(low),
        Math.ceil(high),
        stack.field.kind === 'energy',
        out,
        stride,
      );
      if (low >= smallest) continue;

      for (let row = top; row < bottom; row++) {
        for (let column = left; column < right; column++) {
          const distance = length(column - fixation.column, row - fixation.row);
          if (sizes[Math.floor(STEPS_PER_PX * distance)] >= smallest) continue;
          memory.floats[home.strip / 4 + (row - top) * stride + column] = stack.recipe.sum(
            image,
            column,
            row,
            radius(distance),
            stack.field,
          );
        }
      }
    }
    for (let row = top, from = home.strip / 4; row < bottom; row++, from += stride) {
      map.data.set(memory.floats.subarray(from, from + width), row * width);
    }
  }
  return map;
}
