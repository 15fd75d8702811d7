import { addProduct, evens, four, mirror, odds, storeWoven, word } from '../../../numerics/assembly/common';
import { halfOf, strideOf } from './layout';

/** Mirrors two samples beyond each end. */
function padChannel(row: usize, width: i32): void {
  for (let k = 1; k <= 2; k++) {
    store<f32>(word(row, -k), load<f32>(word(row, mirror(-k, width))));
    store<f32>(word(row, width - 1 + k), load<f32>(word(row, mirror(width - 1 + k, width))));
  }
}

/** 16 times the mean with the weights 1 4 6 4 1. It needs no constants, which engines would build again in each round. */
function binomial(a: v128, b: v128, c: v128, d: v128, e: v128): v128 {
  const inner = f32x4.add(f32x4.add(b, d), c);
  const twice = f32x4.add(f32x4.add(inner, inner), c);
  return f32x4.add(f32x4.add(a, e), f32x4.add(twice, twice));
}

/** One row of the next coarser level, from the five padded rows around it. */
function halveChannel(a: usize, b: usize, c: usize, d: usize, e: usize, width: i32, scratch: usize, out: usize): void {
  for (let x = -4; x < width + 2; x += 4)
    v128.store(word(scratch, x), binomial(four(a, x), four(b, x), four(c, x), four(d, x), four(e, x)));
  padChannel(scratch, width);
  // An even width has a last coarse sample beyond its end.
  store<f32>(word(scratch, width + 2), load<f32>(word(scratch, mirror(width + 2, width))));
  const scale = f32x4.splat(1.0 / 256);
  for (let x = 0; x <= width; x += 8) {
    const before = four(scratch, x - 2);
    const middle = four(scratch, x + 2);
    const first = four(scratch, x);
    const second = four(scratch, x + 4);
    const sum = binomial(
      evens(before, middle),
      odds(before, middle),
      evens(first, second),
      odds(first, second),
      evens(middle, four(scratch, x + 6)),
    );
    v128.store(word(out, x >> 1), f32x4.mul(sum, scale));
  }
}

/** One row of the next finer level, from three padded rows of `width` samples: at the middle one, or `between` it and the last. */
function doubleChannel(a: usize, b: usize, c: usize, between: bool, width: i32, scratch: usize, out: usize): void {
  const ofFirst = f32x4.splat(between ? 0 : 1.0 / 64);
  const ofMiddle = f32x4.splat(between ? 4.0 / 64 : 6.0 / 64);
  const ofLast = f32x4.splat(between ? 4.0 / 64 : 1.0 / 64);
  for (let x = -4; x <= width; x += 4) {
    const sum = addProduct(addProduct(f32x4.mul(four(a, x), ofFirst), four(b, x), ofMiddle), four(c, x), ofLast);
    v128.store(word(scratch, x), sum);
  }
  const six = f32x4.splat(6);
  const fourfold = f32x4.splat(4);
  for (let x = 0; x < width; x += 4) {
    const here = four(scratch, x);
    const next = four(scratch, x + 1);
    const at = addProduct(f32x4.add(four(scratch, x - 1), next), here, six);
    storeWoven(word(out, 2 * x), at, f32x4.mul(f32x4.add(here, next), fourfold));
  }
}

export function padRow(row: usize, width: i32, channels: i32): void {
  for (let channel = 0; channel < channels; channel++) padChannel(word(row, channel * strideOf(width)), width);
}

export function halveRow(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  e: usize,
  width: i32,
  channels: i32,
  scratch: usize,
  out: usize,
): void {
  for (let channel = 0; channel < channels; channel++) {
    const k = word(0, channel * strideOf(width));
    halveChannel(a + k, b + k, c + k, d + k, e + k, width, scratch, word(out, channel * strideOf(halfOf(width))));
  }
}

export function doubleRow(
  a: usize,
  b: usize,
  c: usize,
  between: bool,
  width: i32,
  channels: i32,
  scratch: usize,
  out: usize,
): void {
  for (let channel = 0; channel < channels; channel++) {
    const k = word(0, channel * strideOf(halfOf(width)));
    doubleChannel(a + k, b + k, c + k, between, halfOf(width), scratch, word(out, channel * strideOf(width)));
  }
}
