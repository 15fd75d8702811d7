import { Cholesky, type Gram } from './cholesky.ts';

/**
 * Lawson and Hanson's active-set method, on the normal equations: the non-negative weights over `terms` that minimise
 * ½ dᵀGd − slopeᵀd, where d is the change from the non-negative `start`. A term enters only if it would lower that by
 * more than `negligible`.
 */
export function nonNegativeMinimum(
  gram: Gram,
  slope: Float64Array,
  terms: readonly number[],
  start: Float64Array,
  negligible: number,
): Float64Array {
  const weights = start.slice();
  const factor = new Cholesky(gram);
  const held = terms.filter((term) => start[term] > 0);
  const rightSide = new Float64Array(start.length);
  for (const term of terms)
    rightSide[term] = held.reduce((sum, other) => sum + gram(term, other) * start[other], slope[term]);
  for (const term of held) if (!factor.add(term)) weights[term] = 0;

  /** Moves to the minimum over the free terms, dropping each one that reaches zero on the way. */
  function descend(): void {
    for (;;) {
      const goal = factor.solve((term) => rightSide[term]);
      let [share, blocker] = [1, -1];
      factor.terms.forEach((term, i) => {
        const reach = goal[i] > 0 ? Infinity : weights[term] / (weights[term] - goal[i]) || 0;
        if (reach <= share) [share, blocker] = [reach, term];
      });
      factor.terms.forEach(
        (term, i) => (weights[term] = Math.max(0, weights[term] + share * (goal[i] - weights[term]))),
      );
      if (blocker < 0) return;
      weights[blocker] = 0;
      factor.remove(blocker);
    }
  }

  // A term that rounding turns away is not asked again, which would never end.
  const refused = new Set<number>();
  descend();
  for (let round = 0; round < 10 * terms.length; round++) {
    let [best, bestGain] = [-1, negligible];
    for (const term of terms) {
      if (weights[term] > 0 || refused.has(term)) continue;
      let rest = rightSide[term];
      for (const other of factor.terms) rest -= gram(term, other) * weights[other];
      const gain = rest > 0 ? (rest * rest) / (2 * gram(term, term)) : 0;
      if (gain > bestGain) [best, bestGain] = [term, gain];
    }
    if (best < 0) break;
    if (factor.add(best)) descend();
    if (weights[best] === 0) refused.add(best);
  }
  return weights;
}
