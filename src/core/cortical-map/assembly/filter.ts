import { addProduct, four, mirror, spread, TILE, word } from './common';
import { ACROSS, clearSpans, DOWN, enlarge, firstSample, placeSpan } from './span';

const FILTERED_BYTES = (TILE + 1) * TILE * 4;
const FILTERED = memory.data(FILTERED_BYTES, 16);

// What the row pass leaves for the column pass.
let columnCount = 0;
let rowCount = 0;
let coarse = false;
let rowStarts: usize = 0;

export function clearScratch(): void {
  memory.fill(FILTERED, 0, FILTERED_BYTES);
  clearSpans();
}

/**
 * Filters, along x, the rows of an octave that one tile needs. `taps` interleaves the two profiles; `parity` is −1 if the
 * second is antisymmetric. Each row goes to `scratch` as `TILE` floats by the first profile and `TILE` by the second.
 */
export function filterRows(
  octave: usize,
  width: i32,
  height: i32,
  spacingX: f64,
  spacingY: f64,
  left: i32,
  top: i32,
  taps: usize,
  reach: i32,
  reachDown: i32,
  parity: f32,
  scratch: usize,
): void {
  coarse = spacingX > 1 || spacingY > 1;
  columnCount = coarse ? (placeSpan(ACROSS, left, spacingX) + 3) & ~3 : TILE;
  rowCount = coarse ? placeSpan(DOWN, top, spacingY) : TILE;
  const firstColumn = firstSample(left, spacingX) - reach;
  const firstRow = firstSample(top, spacingY) - reachDown;
  const lineLength = columnCount + 2 * reach;
  const needed = rowCount + 2 * reachDown;
  rowStarts = scratch;
  const line = word(rowStarts, needed);
  const passed = (word(line, lineLength) + 15) & ~15;

  // Mirrored rows repeat, so filter each once and let `rowStarts` point to it.
  let low = height;
  let high = 0;
  for (let i = 0; i < needed; i++) {
    low = min(low, mirror(firstRow + i, height));
    high = max(high, mirror(firstRow + i, height));
  }
  for (let i = 0; i < needed; i++)
    store<usize>(word(rowStarts, i), word(passed, 2 * TILE * (mirror(firstRow + i, height) - low)));

  const inside = firstColumn >= 0 && firstColumn + lineLength <= width;
  const sign = f32x4.splat(parity);
  for (let row = low; row <= high; row++) {
    const source = word(octave, row * width);
    if (!inside)
      for (let i = 0; i < lineLength; i++)
        store<f32>(word(line, i), load<f32>(word(source, mirror(firstColumn + i, width))));
    const middle = word(inside ? word(source, firstColumn) : line, reach);
    const out = word(passed, 2 * TILE * (row - low));
    for (let x = 0; x < columnCount; x += 4) {
      const centre = word(middle, x);
      let byFirst = f32x4.mul(spread(taps, 0), v128.load(centre));
      let bySecond = f32x4.mul(spread(taps, 1), v128.load(centre));
      for (let step: usize = 4; step <= (<usize>reach) << 2; step += 4) {
        const after = v128.load(centre + step);
        const before = v128.load(centre - step);
        byFirst = addProduct(byFirst, v128.load32_splat(taps + 2 * step), f32x4.add(after, before));
        bySecond = addProduct(bySecond, v128.load32_splat(taps + 2 * step, 4), addProduct(after, sign, before));
      }
      v128.store(word(out, x), byFirst);
      v128.store(word(out, TILE + x), bySecond);
    }
  }
}

/** Filters those rows along y into a tile. It pairs like profiles for the even field, and unlike ones for the others. */
export function filterColumns(taps: usize, reach: i32, parity: f32, like: bool, out: usize): void {
  const withFirst = like ? 0 : TILE;
  const withSecond = TILE - withFirst;
  const sign = f32x4.splat(parity);
  const target = coarse ? FILTERED : out;
  for (let row = 0; row < rowCount; row++) {
    const starts = word(rowStarts, reach + row);
    for (let x = 0; x < columnCount; x += 4) {
      const a = word(0, withFirst + x);
      const b = word(0, withSecond + x);
      let byFirst = f32x4.mul(spread(taps, 0), v128.load(load<usize>(starts) + a));
      let bySecond = f32x4.mul(spread(taps, 1), four(load<usize>(starts), withSecond + x));
      for (let step: usize = 4; step <= (<usize>reach) << 2; step += 4) {
        const below = load<usize>(starts + step);
        const above = load<usize>(starts - step);
        byFirst = addProduct(
          byFirst,
          v128.load32_splat(taps + 2 * step),
          f32x4.add(v128.load(below + a), v128.load(above + a)),
        );
        bySecond = addProduct(
          bySecond,
          v128.load32_splat(taps + 2 * step, 4),
          addProduct(v128.load(below + b), sign, v128.load(above + b)),
        );
      }
      v128.store(word(target, row * TILE + x), like ? f32x4.sub(byFirst, bySecond) : f32x4.add(byFirst, bySecond));
    }
  }
  if (coarse) enlarge(FILTERED, rowCount, out);
}
