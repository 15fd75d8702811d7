import type { Steps } from '../numerics/steps.ts';
import { descentOn, type Candidate, type Problem } from './descent.ts';

/** How many candidates enter a round, and how many steps of descent each then gets. */
export type Round = readonly [entrants: number, steps: number];

/** Two candidates this close in cost have found the same minimum. */
const SAME = 1e-6;

function leaders(candidates: Candidate[], count: number): Candidate[] {
  return candidates
    .sort((a, b) => a.cost - b.cost)
    .filter(({ cost }, i) => i === 0 || cost - candidates[i - 1].cost > SAME * Math.abs(cost))
    .slice(0, count);
}

/**
 * Descends a little from many starts, further from the best of those, and so on: most starts show early that they lead
 * nowhere. The last round runs on `exact`, of which `coarse` may be a cheaper likeness.
 */
export function* race(
  starts: Candidate[],
  rounds: readonly Round[],
  coarse: Problem,
  exact = coarse,
): Steps<Float64Array> {
  let field = starts;
  for (const [round, [entrants, steps]] of rounds.entries()) {
    const descend = descentOn(round === rounds.length - 1 ? exact : coarse);
    field = leaders(field, entrants);
    for (let i = 0; i < field.length; i++) {
      field[i] = descend(field[i].point, steps);
      yield (round + (i + 1) / field.length) / rounds.length;
    }
  }
  return leaders(field, 1)[0].point;
}

/** `count` values from `low` to `high`: the middles of equal parts, all moved by up to half a part as `shift` runs from 0 to 1. */
export function comb(low: number, high: number, count: number, shift: number): number[] {
  if (low === high) return [low];
  return Array.from({ length: count }, (_, i) => low + ((i + shift) * (high - low)) / count);
}

/** The names of the free coordinates that ended on a bound. */
export function onBounds<Name>(names: readonly Name[], point: ArrayLike<number>, ranges: Problem['ranges']): Name[] {
  return names.filter((_, k) => {
    const [low, high] = ranges[k];
    return low < high && Math.min(point[k] - low, high - point[k]) < 1e-6 * (high - low);
  });
}
