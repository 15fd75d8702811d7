// Light is kept as 16-bit integers here, eight to a vector. Loops test at their foot: only then does V8 lift out
// what does not change.

export function sample(array: usize, index: i32): usize {
  return array + ((<usize>index) << 1);
}

export function eight(array: usize, index: i32): v128 {
  return v128.load(sample(array, index));
}

/**
 * Means of two need no wider integers, but they round up. So a filter's first pass gives the complement of its result, and
 * the second takes that back: what one adds, the other takes away.
 */
export function mean(a: v128, b: v128): v128 {
  return i16x8.avgr_u(a, b);
}

/** For complements: `v128.not` would build this again at each use. */
export function allOnes(): v128 {
  return v128.load(memory.data<i64>([-1, -1], 16));
}

export function oneTwoOne(a: v128, b: v128, c: v128): v128 {
  return mean(b, mean(a, c));
}

export function oneSixOne(a: v128, b: v128, c: v128): v128 {
  return mean(b, oneTwoOne(a, b, c));
}

/** The mean with the weights 1 4 6 4 1. */
export function binomial(a: v128, b: v128, c: v128, d: v128, e: v128): v128 {
  return mean(mean(b, d), oneSixOne(a, c, e));
}

/** The sample before each of `here`. */
export function before(last: v128, here: v128): v128 {
  return v128.shuffle<u16>(last, here, 7, 8, 9, 10, 11, 12, 13, 14);
}

export function after(here: v128, next: v128): v128 {
  return v128.shuffle<u16>(here, next, 1, 2, 3, 4, 5, 6, 7, 8);
}

/** The first four samples of `a` and `b` in turn. */
export function weaveLow(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

export function weaveHigh(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** Eight samples at half the resolution. Each is centred on the even sample before its own in `evens`; its own in `odds` lies between those. */
export function halved(lastOdds: v128, lastEvens: v128, odds: v128, evens: v128): v128 {
  const furthest = v128.shuffle<u16>(lastEvens, evens, 6, 7, 8, 9, 10, 11, 12, 13);
  return binomial(furthest, before(lastOdds, odds), before(lastEvens, evens), odds, evens);
}
