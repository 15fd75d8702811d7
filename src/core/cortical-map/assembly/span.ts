import { addProduct, four, spread, TILE, word } from './common';

/** Four neighbouring pixels draw on at most this many samples, because samples are at least 5/3 pixels apart. */
const WINDOW = 6;
const WEIGHTS = memory.data(2 * TILE * WINDOW * 4, 16);
const STARTS = memory.data(2 * TILE * 4, 16);
const WIDENED = memory.data((TILE + WINDOW) * TILE * 4, 16);

export const ACROSS = 0;
export const DOWN = 1;

/** The first sample that a tile needs along one axis. Blurred samples come back to pixels by a cubic B-spline. */
export function firstSample(startPx: i32, spacing: f64): i32 {
  return spacing == 1 ? startPx : <i32>(<f64>startPx / spacing) - 1;
}

/** Sets out the weights that bring one axis of a tile back to pixels, and returns how many samples they need. */
export function placeSpan(axis: i32, startPx: i32, spacing: f64): i32 {
  const weights = word(WEIGHTS, axis * TILE * WINDOW);
  const starts = word(STARTS, axis * TILE);
  const first = firstSample(startPx, spacing);
  const lanes = f32x4(0, 1, 2, 3);
  const zero = f32x4.splat(0);
  for (let group = 0; group < TILE / 4; group++) {
    const start = firstSample(startPx + 4 * group, spacing);
    store<i32>(word(starts, group), start - first);
    const position = addProduct(
      f32x4.splat(<f32>(<f64>(startPx + 4 * group) / spacing - <f64>start)),
      lanes,
      f32x4.splat(<f32>(1 / spacing)),
    );
    for (let j = 0; j < WINDOW; j++) {
      const distance = f32x4.abs(f32x4.sub(position, f32x4.splat(<f32>j)));
      const outer = f32x4.pmax(zero, f32x4.sub(f32x4.splat(2), distance));
      const inner = f32x4.pmax(zero, f32x4.sub(f32x4.splat(1), distance));
      const spline = addProduct(f32x4.mul(cube(outer), f32x4.splat(1 / 6)), cube(inner), f32x4.splat(-4 / 6));
      v128.store(word(weights, 4 * (group * WINDOW + j)), spacing == 1 ? inner : spline);
    }
  }
  return spacing == 1 ? TILE : firstSample(startPx + TILE - 1, spacing) + 4 - first;
}

function cube(values: v128): v128 {
  return f32x4.mul(values, f32x4.mul(values, values));
}

/** Brings `rows` rows of samples, `TILE` floats apart, back to a tile of pixels. Samples past the needed ones weigh nothing. */
export function enlarge(samples: usize, rows: i32, out: usize): void {
  for (let group = 0; group < TILE / 4; group++) {
    const from = word(samples, load<i32>(word(STARTS, group)));
    mixSix(from, rows, word(WEIGHTS, 4 * group * WINDOW), word(WIDENED, 4 * group));
  }
  for (let y = 0; y < TILE; y++) {
    const weights = word(WEIGHTS, TILE * WINDOW + 4 * (y >> 2) * WINDOW + (y & 3));
    // One row of pixels needs only four of its group's six rows.
    let skip = 0;
    while (skip < 2 && load<f32>(word(weights, 4 * skip)) < 1e-9) skip++;
    const from = word(WIDENED, (load<i32>(word(STARTS, TILE + (y >> 2))) + skip) * TILE);
    const a = spread(weights, 4 * skip);
    const b = spread(weights, 4 * skip + 4);
    const c = spread(weights, 4 * skip + 8);
    const d = spread(weights, 4 * skip + 12);
    for (let x = 0; x < TILE; x += 4) {
      const upper = addProduct(f32x4.mul(a, four(from, x)), b, four(from, TILE + x));
      const lower = addProduct(f32x4.mul(c, four(from, 2 * TILE + x)), d, four(from, 3 * TILE + x));
      v128.store(word(out, y * TILE + x), f32x4.add(upper, lower));
    }
  }
}

function mixSix(samples: usize, rows: i32, weights: usize, out: usize): void {
  const a = four(weights, 0);
  const b = four(weights, 4);
  const c = four(weights, 8);
  const d = four(weights, 12);
  const e = four(weights, 16);
  const f = four(weights, 20);
  for (let at = 0; at < rows * TILE; at += TILE) {
    const from = word(samples, at);
    const left = addProduct(addProduct(f32x4.mul(a, spread(from, 0)), b, spread(from, 1)), c, spread(from, 2));
    const right = addProduct(addProduct(f32x4.mul(d, spread(from, 3)), e, spread(from, 4)), f, spread(from, 5));
    v128.store(word(out, at), f32x4.add(left, right));
  }
}

/** Rows and samples that weigh nothing are still read, so nothing that an earlier image left there may be NaN. */
export function clearSpans(): void {
  memory.fill(WIDENED, 0, (TILE + WINDOW) * TILE * 4);
}
