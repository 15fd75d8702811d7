import { randomLcg, randomNormal } from 'd3';

/** Uniform numbers in [0, 1). It is also a `source` for d3's distributions. */
export type Random = () => number;

/** The same seed gives the same numbers everywhere; `stream` gives one seed several unrelated sequences. */
export function seededRandom(seed: number, stream = 0): Random {
  // A linear generator starts alike for neighbouring seeds, so scramble them first.
  let mixed = Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(stream + 1, 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return randomLcg(((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32);
}

/** Standard normal numbers drawn from `random`. */
export function normalFrom(random: Random): () => number {
  return randomNormal.source(random)();
}
