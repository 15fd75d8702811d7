// The kernels of ../../assembly/resample.ts, for 16-bit samples. They make both passes at once, and need no scratch row.
import { mirror } from '../../../../numerics/assembly/common';
import { halfOf, strideOf } from '../../assembly/layout';
import {
  after,
  allOnes,
  before,
  binomial,
  eight,
  halved,
  mean,
  oneSixOne,
  sample,
  weaveHigh,
  weaveLow,
} from './common';

/** Mirrors three samples beyond each end of each channel. */
export function padRow(row: usize, width: i32, channels: i32): void {
  const stride = strideOf(width);
  for (let k = 1; k <= 3; k++) {
    const left = mirror(k, width);
    for (let x = 0; x < channels * stride; x += stride) {
      store<u16>(sample(row, x - k), load<u16>(sample(row, x + left)));
      store<u16>(sample(row, x + width - 1 + k), load<u16>(sample(row, x + width - 1 - left)));
    }
  }
}

function down(a: usize, b: usize, c: usize, d: usize, e: usize, at: usize): v128 {
  return binomial(v128.load(a + at), v128.load(b + at), v128.load(c + at), v128.load(d + at), v128.load(e + at));
}

/** The same for the next eight samples. An offset in the load itself costs nothing. */
function downNext(a: usize, b: usize, c: usize, d: usize, e: usize, at: usize): v128 {
  return binomial(
    v128.load(a + at, 16),
    v128.load(b + at, 16),
    v128.load(c + at, 16),
    v128.load(d + at, 16),
    v128.load(e + at, 16),
  );
}

/** The second pass of halving, for `count` samples of five rows from `decode`. */
export function halveDown(a: usize, b: usize, c: usize, d: usize, e: usize, count: i32, out: usize): void {
  let at: usize = 0;
  do {
    v128.store(out + at, down(a, b, c, d, e, at));
    v128.store(out + at, downNext(a, b, c, d, e, at), 16);
  } while ((at += 32) < sample(0, count));
}

function halveChannel(a: usize, b: usize, c: usize, d: usize, e: usize, width: i32, out: usize): void {
  const ones = allOnes();
  const lowHalves = i32x4.shr_u(ones, 16);
  let lastOdds = ones;
  let lastEvens = ones;
  // The first vector only leads up to the row.
  let at = sample(0, -15);
  out = sample(out, -8);
  do {
    const first = down(a, b, c, d, e, at);
    const second = downNext(a, b, c, d, e, at);
    const odds = v128.xor(i16x8.narrow_i32x4_u(v128.and(first, lowHalves), v128.and(second, lowHalves)), ones);
    const evens = v128.xor(i16x8.narrow_i32x4_u(i32x4.shr_u(first, 16), i32x4.shr_u(second, 16)), ones);
    v128.store(out, v128.xor(halved(lastOdds, lastEvens, odds, evens), ones));
    lastOdds = odds;
    lastEvens = evens;
    out += 16;
  } while (<i32>(at += 32) < 2 * (width + 3));
}

function up(a: usize, b: usize, c: usize, between: bool, x: i32): v128 {
  return between ? mean(eight(b, x), eight(c, x)) : oneSixOne(eight(a, x), eight(b, x), eight(c, x));
}

function doubleChannel(a: usize, b: usize, c: usize, between: bool, width: i32, out: usize): void {
  const ones = allOnes();
  const end = sample(out, width);
  let last = v128.xor(up(a, b, c, between, -8), ones);
  let here = v128.xor(up(a, b, c, between, 0), ones);
  do {
    let next = v128.load(b, 16);
    let further = v128.load(b, 32);
    if (between) {
      next = mean(next, v128.load(c, 16));
      further = mean(further, v128.load(c, 32));
    } else {
      next = oneSixOne(v128.load(a, 16), next, v128.load(c, 16));
      further = oneSixOne(v128.load(a, 32), further, v128.load(c, 32));
      a += 32;
    }
    next = v128.xor(next, ones);
    further = v128.xor(further, ones);
    storeDoubled(out, before(last, here), here, after(here, next), ones);
    storeDoubled(out + 32, before(here, next), next, after(next, further), ones);
    last = next;
    here = further;
    b += 32;
    c += 32;
  } while ((out += 64) < end);
}

function storeDoubled(out: usize, left: v128, here: v128, right: v128, ones: v128): void {
  const evens = v128.xor(oneSixOne(left, here, right), ones);
  const odds = v128.xor(mean(here, right), ones);
  v128.store(out, weaveLow(evens, odds));
  v128.store(out, weaveHigh(evens, odds), 16);
}

export function halveRow(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  e: usize,
  width: i32,
  channels: i32,
  _: usize,
  out: usize,
): void {
  for (let channel = 0; channel < channels; channel++) {
    const k = sample(0, channel * strideOf(width));
    halveChannel(a + k, b + k, c + k, d + k, e + k, width, sample(out, channel * strideOf(halfOf(width))));
  }
}

export function doubleRow(
  a: usize,
  b: usize,
  c: usize,
  between: bool,
  width: i32,
  channels: i32,
  _: usize,
  out: usize,
): void {
  for (let channel = 0; channel < channels; channel++) {
    const k = sample(0, channel * strideOf(halfOf(width)));
    doubleChannel(a + k, b + k, c + k, between, width, sample(out, channel * strideOf(width)));
  }
}
