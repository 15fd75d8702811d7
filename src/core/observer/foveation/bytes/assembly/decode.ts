// From RGBA bytes to light, sixteen codes at a time.
import { mirror, word } from '../../../../numerics/assembly/common';
import { halfOf, strideOf } from '../../assembly/layout';
import { halved, sample, weaveHigh, weaveLow } from './common';

const TABLES = memory.data(5 * 16, 16);

/** Where the caller writes `decodingTables()`. */
export function decodingAt(): usize {
  return TABLES;
}

/** Sorts each 16 pixels, from the second on, into a vector for each colour, which has alternate pixels first and then the rest. */
function sortColours(pixels: usize, end: usize): void {
  const order = i8x16(0, 8, 4, 12, 1, 9, 5, 13, 2, 10, 6, 14, 3, 11, 7, 15);
  do {
    const a = i8x16.swizzle(v128.load(pixels, 4), order);
    const b = i8x16.swizzle(v128.load(pixels, 20), order);
    const c = i8x16.swizzle(v128.load(pixels, 36), order);
    const d = i8x16.swizzle(v128.load(pixels, 52), order);
    v128.store(pixels, v128.shuffle<u32>(weaveLow(a, b), weaveLow(c, d), 0, 4, 1, 5));
    v128.store(pixels, v128.shuffle<u32>(weaveLow(a, b), weaveLow(c, d), 2, 6, 3, 7), 16);
    v128.store(pixels, v128.shuffle<u32>(weaveHigh(a, b), weaveHigh(c, d), 0, 4, 1, 5), 32);
  } while ((pixels += 64) < end);
}

function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<u8>(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<u8>(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

/**
 * A vector can look up only 16 entries, so a code's light is
 * code × (code + slope) + base + bulge, where the slope and the base go by its high four bits and the bulge by its low four.
 * The darkest 16 codes, where sRGB is nearly straight, have a correction each.
 */
function decodeColour(from: usize, end: usize, wholeFrom: usize, wholeBytes: usize, whole: usize, half: usize): void {
  const slopes = v128.load(TABLES);
  const lowBases = v128.load(TABLES, 16);
  const highBases = v128.load(TABLES, 32);
  const bulges = v128.load(TABLES, 48);
  const darkest = v128.load(TABLES, 64);
  const fourBits = i8x16.splat(15);
  const zero = i8x16.splat(0);
  let lastOdds = zero;
  let lastEvens = zero;
  do {
    const codes = v128.load(from);
    const run = v128.and(i16x8.shr_u(codes, 4), fourBits);
    const factors = i8x16.add(codes, i8x16.swizzle(slopes, run));
    const small = i8x16.add(i8x16.swizzle(bulges, v128.and(codes, fourBits)), i8x16.swizzle(darkest, codes));
    const low = i8x16.add(i8x16.swizzle(lowBases, run), small);
    const high = i8x16.swizzle(highBases, run);
    const odds = i16x8.add(i16x8.mul(lowPairs(codes, zero), lowPairs(factors, zero)), lowPairs(low, high));
    const evens = i16x8.add(i16x8.mul(highPairs(codes, zero), highPairs(factors, zero)), highPairs(low, high));
    v128.store(half, halved(lastOdds, lastEvens, odds, evens));
    if (from - wholeFrom < wholeBytes) {
      const at = whole + ((from - wholeFrom) >> 1);
      v128.store(at, weaveLow(odds, evens));
      v128.store(at, weaveHigh(odds, evens), 16);
    }
    lastOdds = odds;
    lastEvens = evens;
    half += 16;
  } while ((from += 64) < end);
}

/**
 * Uses up a row of pixels, with room for 16 before and 18 after. It writes their light halved along the row to `half`, and
 * the light itself, from the column `first` up to `end` at least, to `whole`.
 */
export function decode(pixels: usize, width: i32, first: i32, end: i32, whole: usize, half: usize): void {
  for (let k = 1; k <= 3; k++) {
    store<u32>(word(pixels, -k), load<u32>(word(pixels, mirror(-k, width))));
    store<u32>(word(pixels, width - 1 + k), load<u32>(word(pixels, mirror(width - 1 + k, width))));
  }
  // A vector starts 15 pixels before a multiple of 16, so the first only leads up to the row.
  const start = word(pixels, -16);
  const stop = word(pixels, width + 2);
  const skipped = first & ~15;
  sortColours(start, stop);
  for (let colour = 0; colour < 3; colour++)
    decodeColour(
      start + 16 * colour,
      stop + 16 * colour,
      word(start + 16 * colour, skipped),
      first < end ? word(0, end + 15 - skipped) : 0,
      sample(whole, colour * strideOf(width) + skipped - 15),
      sample(half, colour * strideOf(halfOf(width)) - 8),
    );
}
