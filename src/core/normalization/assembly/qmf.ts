// One step of the wavelet pyramid, a line at a time. Splitting and merging are the same filter with opposite signs on
// the taps at odd distances. A split sums in double precision, since normalization divides by coefficients that nearly
// cancel; a merge in single. `taps` holds five doubles, from the centre outward. Loops test at their foot, since only then
// does V8 lift the taps out of them.
import { mirror, storeWoven, word } from '../../numerics/assembly/common';

function tap<T>(taps: usize, index: usize, sign: f64): v128 {
  return v128.splat<T>(<T>(sign * load<f64>(taps + 8 * index)));
}

function pair<T>(weight: v128, a: v128, b: v128): v128 {
  return v128.mul<T>(weight, v128.add<T>(a, b));
}

/** A vector's worth of floats, in the precision of the sums. */
function samples<T>(at: usize): v128 {
  return sizeof<T>() == 8 ? f64x2.promote_low_f32x4(v128.load64_zero(at)) : v128.load(at);
}

/**
 * From ten lines, whose addresses are in `lines`, the outputs centred on the fifth and on the sixth.
 * The odd taps have that `sign` for the first, and the other for the second.
 */
function filterDown<T>(lines: usize, taps: usize, sign: f64, count: i32, first: usize, second: usize): void {
  const t0 = tap<T>(taps, 0, 1);
  const t1 = tap<T>(taps, 1, sign);
  const t2 = tap<T>(taps, 2, 1);
  const t3 = tap<T>(taps, 3, sign);
  const t4 = tap<T>(taps, 4, 1);
  const line0 = load<usize>(lines, 0);
  const line1 = load<usize>(lines, 4);
  const line2 = load<usize>(lines, 8);
  const line3 = load<usize>(lines, 12);
  const line4 = load<usize>(lines, 16);
  const line5 = load<usize>(lines, 20);
  const line6 = load<usize>(lines, 24);
  const line7 = load<usize>(lines, 28);
  const line8 = load<usize>(lines, 32);
  const line9 = load<usize>(lines, 36);
  let x: usize = 0;
  do {
    const d = samples<T>(line3 + x);
    const e = samples<T>(line4 + x);
    const f = samples<T>(line5 + x);
    const g = samples<T>(line6 + x);
    const c = samples<T>(line2 + x);
    const i = samples<T>(line8 + x);
    const upper = v128.add<T>(
      v128.add<T>(v128.mul<T>(t0, e), pair<T>(t2, c, g)),
      pair<T>(t4, samples<T>(line0 + x), i),
    );
    const lowerOdd = v128.add<T>(pair<T>(t1, e, g), pair<T>(t3, c, i));
    const b = samples<T>(line1 + x);
    const h = samples<T>(line7 + x);
    v128.store(first, v128.add<T>(upper, v128.add<T>(pair<T>(t1, d, f), pair<T>(t3, b, h))));
    const lower = v128.add<T>(
      v128.add<T>(v128.mul<T>(t0, f), pair<T>(t2, d, h)),
      pair<T>(t4, b, samples<T>(line9 + x)),
    );
    v128.store(second, v128.sub<T>(lower, lowerOdd));
    first += 16;
    second += 16;
  } while ((x += 64 / sizeof<T>()) < 4 * <usize>count);
}

/** The line has room for these, and for a few more samples that are read but not used. */
function mirrorEnds<T>(line: usize, width: i32): void {
  for (let i = 0; i < 9; i++) {
    const to = i < 4 ? i - 4 : width + i - 4;
    store<T>(line + sizeof<T>() * to, load<T>(line + sizeof<T>() * mirror(to, width)));
  }
}

/** The filter's output, from the terms for its centre and for one to four steps either side. */
function total<T>(centre: v128, one: v128, two: v128, three: v128, four: v128): v128 {
  return v128.add<T>(v128.add<T>(v128.add<T>(centre, two), four), v128.add<T>(one, three));
}

/** Filters a line of doubles, and gives its even samples to one row and its odd ones to another. */
export function splitAcross(line: usize, width: i32, taps: usize, low: usize, high: usize): void {
  mirrorEnds<f64>(line, width);
  // The odd taps' signs, for even and odd samples in turn.
  const signs = f64x2(1, -1);
  const t0 = tap<f64>(taps, 0, 1);
  const t1 = f64x2.mul(signs, tap<f64>(taps, 1, 1));
  const t2 = tap<f64>(taps, 2, 1);
  const t3 = f64x2.mul(signs, tap<f64>(taps, 3, 1));
  const t4 = tap<f64>(taps, 4, 1);
  let at = line - 32;
  const end = at + 8 * width;
  // Two vectors at a time, which share most of their samples.
  do {
    const s2 = v128.load(at, 16);
    const s3 = v128.load(at, 24);
    const s4 = v128.load(at, 32);
    const s5 = v128.load(at, 40);
    const s6 = v128.load(at, 48);
    const s7 = v128.load(at, 56);
    const s8 = v128.load(at, 64);
    const first = total<f64>(
      f64x2.mul(t0, s4),
      pair<f64>(t1, s3, s5),
      pair<f64>(t2, s2, s6),
      pair<f64>(t3, v128.load(at, 8), s7),
      pair<f64>(t4, v128.load(at), s8),
    );
    const second = total<f64>(
      f64x2.mul(t0, s6),
      pair<f64>(t1, s5, s7),
      pair<f64>(t2, s4, s8),
      pair<f64>(t3, s3, v128.load(at, 72)),
      pair<f64>(t4, s2, v128.load(at, 80)),
    );
    const both = v128.shuffle<f32>(f32x4.demote_f64x2_zero(first), f32x4.demote_f64x2_zero(second), 0, 4, 1, 5);
    v128.store64_lane(low, both, 0);
    v128.store64_lane(high, both, 1);
    low += 8;
    high += 8;
  } while ((at += 32) < end);
}

export function mergeAcross(line: usize, width: i32, taps: usize, out: usize): void {
  mirrorEnds<f32>(line, width);
  const signs = width == 1 ? f32x4.splat(1) : f32x4(-1, 1, -1, 1);
  const t0 = tap<f32>(taps, 0, 1);
  const t1 = f32x4.mul(signs, tap<f32>(taps, 1, 1));
  const t2 = tap<f32>(taps, 2, 1);
  const t3 = f32x4.mul(signs, tap<f32>(taps, 3, 1));
  const t4 = tap<f32>(taps, 4, 1);
  let at = line - 16;
  const end = word(at, width);
  let last = v128.load(at);
  let here = v128.load(at, 16);
  do {
    const next = v128.load(at, 32);
    const one = pair<f32>(t1, v128.load(at, 12), v128.load(at, 20));
    const two = pair<f32>(t2, v128.load(at, 8), v128.load(at, 24));
    const three = pair<f32>(t3, v128.load(at, 4), v128.load(at, 28));
    v128.store(out, total<f32>(f32x4.mul(t0, here), one, two, three, pair<f32>(t4, last, next)));
    last = here;
    here = next;
    out += 16;
  } while ((at += 16) < end);
}

export function weave(low: usize, high: usize, width: i32, line: usize): void {
  const end = word(line, width);
  do {
    storeWoven(line, v128.load(low), v128.load(high));
    low += 16;
    high += 16;
  } while ((line += 32) < end);
}

export function splitDown(lines: usize, taps: usize, sign: f64, count: i32, first: usize, second: usize): void {
  filterDown<f64>(lines, taps, sign, count, first, second);
}

export function mergeDown(lines: usize, taps: usize, sign: f64, count: i32, first: usize, second: usize): void {
  filterDown<f32>(lines, taps, sign, count, first, second);
}
