import { addProduct, four, spread, word } from '../../../numerics/assembly/common';

const CONSTANTS = memory.data<f32>([1, 1 / 16]);

/** The square of `sigma + growth × distance` along `count` samples, `step` apart, of which the first is (dx, dy) from fixation. */
export function varianceSpan(dx: f32, dy: f32, step: f32, sigma: f32, growth: f32, count: i32, out: usize): void {
  let across = addProduct(f32x4.splat(dx), f32x4(0, 1, 2, 3), f32x4.splat(step));
  const stride = f32x4.splat(4 * step);
  const end = word(out, count);
  if (count <= 0) return;
  do {
    const distance = f32x4.sqrt(addProduct(f32x4.splat(dy * dy), across, across));
    const here = addProduct(f32x4.splat(sigma), f32x4.splat(growth), distance);
    v128.store(out, f32x4.mul(here, here));
    across = f32x4.add(across, stride);
  } while ((out += 16) < end);
}

function oneTwoOne(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.add(a, c), f32x4.add(b, b));
}

function along(row: usize, x: i32): v128 {
  return oneTwoOne(four(row, x - 1), four(row, x), four(row, x + 1));
}

/**
 * Brings the samples of `out`, from `first` up to `end`, to their variances. `row` has the variance `sharp`, its 3 × 3 binomial
 * mean has `soft`, and `out` comes with `coarse` or more; a sample is the mixture of the two on either side of its own.
 */
export function blendRow(
  above: usize,
  row: usize,
  below: usize,
  variances: usize,
  sharp: f32,
  soft: f32,
  coarse: f32,
  first: i32,
  end: i32,
  channels: i32,
  stride: i32,
  out: usize,
): void {
  const zero = f32x4.splat(0);
  const perSharp = f32x4.splat(1 / (sharp - soft));
  const perCoarse = f32x4.splat(1 / (coarse - soft));
  for (let column = first; column < end; column += 4) {
    const variance = four(variances, column);
    if (i32x4.all_true(f32x4.ge(variance, f32x4.splat(coarse)))) continue;
    const one = spread(CONSTANTS, 0);
    const beyond = f32x4.sub(variance, f32x4.splat(soft));
    const ofSharp = f32x4.pmin(one, f32x4.pmax(zero, f32x4.mul(beyond, perSharp)));
    const ofCoarse = f32x4.pmin(one, f32x4.pmax(zero, f32x4.mul(beyond, perCoarse)));
    const ofSum = f32x4.mul(f32x4.sub(f32x4.sub(one, ofSharp), ofCoarse), spread(CONSTANTS, 1));
    for (let x = column; x < column + channels * stride; x += stride) {
      const sum = oneTwoOne(along(above, x), along(row, x), along(below, x));
      const mixed = addProduct(addProduct(f32x4.mul(sum, ofSum), ofSharp, four(row, x)), ofCoarse, four(out, x));
      v128.store(word(out, x), mixed);
    }
  }
}
