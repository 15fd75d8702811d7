// A Gaussian blur that grows away from fixation, by blending the levels of a binomial pyramid.
import type { Address, Arena } from '../../numerics/arena.ts';
import { clamp } from '../../numerics/grid.ts';
import type { Fixation } from '../../numerics/image.ts';
import type { PyramidKernels } from './kernels.ts';
import { nearestAlong } from './nearest.ts';
import { halfOf, MARGIN, Rows, strideOf, type Shape, type WriteRow } from './rows.ts';

/** The blur's standard deviation, in pixels, is `sigma + growth × distance` from the nearest fixation. */
export interface Blur {
  fixations: readonly Fixation[];
  sigma: number;
  growth: number;
}

/** The variance, in square pixels, of going down to a level and back. */
const varianceOf = (level: number) => (2 * (4 ** level - 1)) / 3;

/** How far from a fixation a level still has a share in the result. */
const reachOf = (level: number, { sigma, growth }: Blur) =>
  Math.max(0, Math.sqrt(varianceOf(level + 1)) - sigma) / (growth || Number.MIN_VALUE);

/** The columns of the original that `blurRows` reads, other than to halve it. */
export function sharpColumns(width: number, blur: Blur): [first: number, end: number] {
  const reach = reachOf(0, blur) + MARGIN;
  let [first, end] = [Infinity, -Infinity];
  for (const { column } of blur.fixations)
    [first, end] = [Math.min(first, column - reach), Math.max(end, column + reach)];
  return [clamp(Math.floor(first), 0, width), clamp(Math.ceil(end), 0, width)];
}

/** The coarsest level needed. One whose samples are further apart than the image is wide adds nothing. */
function depthFor({ width, height }: Shape, { fixations, sigma, growth }: Blur): number {
  const toFarCorner = ({ column, row }: Fixation) =>
    Math.hypot(Math.max(column, width - column), Math.max(row, height - row));
  const widest = sigma + growth * fixations.reduce((least, each) => Math.min(least, toFarCorner(each)), Infinity);
  let depth = 1;
  while (varianceOf(depth) < widest ** 2 && 2 ** depth < 2 * Math.max(width, height)) depth++;
  return depth;
}

/**
 * A function that gives the blurred image's rows, to be called from the top down. `read` writes a row of the original.
 * A caller who makes the pyramid's next level itself, by `halveFinest`, need write only the `sharpColumns` of the original.
 */
export function blurRows(
  memory: Arena<PyramidKernels>,
  shape: Shape,
  blur: Blur,
  read: WriteRow,
  halveFinest?: (finest: Rows) => WriteRow,
): (row: number) => Address {
  const [{ kernels }, { channels }] = [memory, shape];
  const depth = depthFor(shape, blur);
  const fixations = blur.fixations.toSorted((a, b) => a.column - b.column);
  const onlySpan = fixations.length === 1 ? nearestAlong(0, fixations) : undefined;
  const [scratch, variances] = [0, 1].map(() => memory.take(strideOf(shape.width) + MARGIN) + 4 * MARGIN);

  /** The coarsest level is asked for rows this far ahead of a finer one. */
  const ahead = (level: number) => 5 * 2 ** (depth - level) + 8;

  /** Rows that a filter can read to their ends. */
  function padded(size: Shape, kept: number, write: WriteRow): Rows {
    return new Rows(memory, size, kept, (row, into) => {
      write(row, into);
      kernels.padRow(into, size.width, channels);
    });
  }

  function halved(fine: Rows, level: number): Rows {
    const { width, height } = fine.shape;
    const halve: WriteRow = (row, into) => {
      const [a, b, c] = [fine.at(2 * row - 2), fine.at(2 * row - 1), fine.at(2 * row)];
      const [d, e] = [fine.at(2 * row + 1), fine.at(2 * row + 2)];
      kernels.halveRow(a, b, c, d, e, width, channels, scratch, into);
    };
    const half = { ...shape, width: halfOf(width), height: halfOf(height) };
    return padded(half, ahead(level), level === 1 && halveFinest ? halveFinest(fine) : halve);
  }

  /** Writes a row's variances between the first and the last sample within `reach` of a fixation, and says where that is. */
  function writeVariances(row: number, step: number, width: number, reach: number) {
    const spans = onlySpan ?? nearestAlong(step * row, fixations);
    let [first, end] = [width, 0];
    for (const { fixation } of spans) {
      const half = Math.sqrt(reach ** 2 - (step * row - fixation.row) ** 2);
      if (!(half >= 0)) continue;
      first = Math.min(first, clamp(Math.floor((fixation.column - half) / step), 0, width));
      end = Math.max(end, clamp(Math.ceil((fixation.column + half) / step) + 1, 0, width));
    }
    for (let i = 0, start = first; start < end + 7 && first < end; i++) {
      const { column, row: down } = spans[i].fixation;
      // The kernels read whole vectors, so up to seven samples past the end.
      const stop = clamp(Math.ceil((spans[i + 1]?.from ?? Infinity) / step), start, end + 7);
      const [dx, dy] = [step * start - column, step * row - down];
      kernels.varianceSpan(dx, dy, step, blur.sigma, blur.growth, stop - start, variances + 4 * start);
      start = stop;
    }
    return { first, end };
  }

  function blurred(own: Rows, level: number): Rows {
    if (level === depth) return own;
    const coarse = blurred(halved(own, level + 1), level + 1);
    const [sharp, soft, next] = [varianceOf(level), varianceOf(level) + 4 ** level / 2, varianceOf(level + 1)];
    const [reach, step, { width }] = [reachOf(level, blur), 2 ** level, own.shape];
    const stride = strideOf(width);
    const blend: WriteRow = (row, into) => {
      const a = coarse.at((row >> 1) - 1);
      const b = coarse.at(row >> 1);
      const c = coarse.at((row >> 1) + 1);
      kernels.doubleRow(a, b, c, row & 1, width, channels, scratch, into);
      const { first, end } = writeVariances(row, step, width, reach);
      if (first >= end) return;
      const [above, here, below] = [own.at(row - 1), own.at(row), own.at(row + 1)];
      kernels.blendRow(above, here, below, variances, sharp, soft, next, first, end, channels, stride, into);
    };
    return level === 0 ? new Rows(memory, shape, 1, blend) : padded(own.shape, 4, blend);
  }

  const seen = blurred(padded(shape, ahead(0), read), 0);
  return (row) => seen.at(row);
}
