import { four } from '../../../../numerics/assembly/common';
import { after, before, eight, oneTwoOne, sample } from './common';

/** Four shares in 15 bits: positive towards the coarse sample, negative towards the sharp one. */
function shares(variance: v128, soft: v128, perSharp: v128, perCoarse: v128, whole: v128, rounding: v128): v128 {
  const beyond = f32x4.sub(variance, soft);
  // The sharp side is the steeper, so the lesser product is the right one on both sides.
  const share = f32x4.pmin(f32x4.mul(beyond, perSharp), f32x4.mul(beyond, perCoarse));
  return i32x4.sub(f32x4.add(f32x4.pmin(whole, share), rounding), rounding);
}

/** `blendRow` of ../../assembly/blend.ts, for 16-bit samples. */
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
  const middle = f32x4.splat(soft);
  const whole = f32x4.splat(32767);
  // Adding 1.5 × 2²³ leaves the rounded value in a float's low bits.
  const rounding = f32x4.splat(12582912);
  const perSharp = f32x4.splat(32767 / (soft - sharp));
  const perCoarse = f32x4.splat(32767 / (coarse - soft));
  const least = i16x8.splat(-32767);
  // The shares take the variances' place.
  let x = first;
  do {
    const low = shares(four(variances, x), middle, perSharp, perCoarse, whole, rounding);
    const high = shares(four(variances, x + 4), middle, perSharp, perCoarse, whole, rounding);
    v128.store(sample(variances, x), i16x8.max_s(least, i16x8.narrow_i32x4_s(low, high)));
  } while ((x += 8) < end);
  for (x = first; x < first + channels * stride; x += stride)
    mix(sample(above, x), sample(row, x), sample(below, x), sample(variances, first), end - first, sample(out, x));
}

function mix(above: usize, row: usize, below: usize, shares: usize, count: i32, out: usize): void {
  let last = oneTwoOne(eight(above, -8), eight(row, -8), eight(below, -8));
  let sharp = eight(row, 0);
  let here = oneTwoOne(eight(above, 0), sharp, eight(below, 0));
  let at: usize = 0;
  do {
    const nextSharp = v128.load(row + at, 16);
    const next = oneTwoOne(v128.load(above + at, 16), nextSharp, v128.load(below + at, 16));
    const share = v128.load(shares + at);
    const from = oneTwoOne(before(last, here), here, after(here, next));
    const to = v128.bitselect(sharp, v128.load(out + at), i16x8.shr_s(share, 15));
    const half = i16x8.q15mulr_sat_s(i16x8.sub(i16x8.shr_u(to, 1), i16x8.shr_u(from, 1)), i16x8.abs(share));
    v128.store(out + at, i16x8.add(from, i16x8.add(half, half)));
    last = here;
    here = next;
    sharp = nextSharp;
  } while ((at += 16) < sample(0, count));
}
