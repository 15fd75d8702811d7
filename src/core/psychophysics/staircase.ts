import { greatest } from 'd3';
import { chanceTables, entryOf, LOG_SCALES, posteriorOf, STRIDE, type Posterior } from './posterior.ts';
import type { Answer } from './psychometric.ts';

/** The differences that a staircase may show: 0.005 to 1.81, about three to an octave. */
export const LEVELS = Array.from({ length: 26 }, (_, i) => Number((0.005 * 2 ** (i * 0.34)).toPrecision(3)));

/** Most of the grid is soon ruled out, and observers this unlikely cannot sway the choice. */
const NEGLIGIBLE = 1e-8;

/** Easier trials would say more if the exponent were known. As it is not, they bias a steep observer's threshold. */
const EASIEST = 0.82;

/** For each of `deltas`, the chance of a right answer, and how much the answer should lessen the variance of log scale. */
export function prospectsOf(posterior: Posterior, deltas: readonly number[]) {
  const [logScales, stride, entries] = [LOG_SCALES, STRIDE, deltas.map(entryOf)];
  const [right, momentIfRight] = [new Float64Array(deltas.length), new Float64Array(deltas.length)];
  let mean = 0;
  chanceTables().forEach(({ chance }, shape) => {
    for (let i = 0; i < logScales.length; i++) {
      const mass = posterior[shape * logScales.length + i];
      if (mass < NEGLIGIBLE) continue;
      const moment = mass * logScales[i];
      mean += moment;
      for (let level = 0; level < entries.length; level++) {
        const chanceHere = chance[entries[level] + i * stride];
        right[level] += mass * chanceHere;
        momentIfRight[level] += moment * chanceHere;
      }
    }
  });
  // By the law of total variance, the gain is the variance of the posterior mean over the two answers.
  return Array.from(right, (chance, level) => ({
    delta: deltas[level],
    chance,
    gain: (momentIfRight[level] - chance * mean) ** 2 / (chance * (1 - chance)),
  }));
}

/** The next difference to show: the one expected to say most about the scale, whatever the exponent and lapse rate. */
export function nextDelta(answers: readonly Answer[]): number {
  const hardEnough = prospectsOf(posteriorOf(answers), LEVELS).filter(({ chance }) => chance <= EASIEST);
  return greatest(hardEnough, ({ gain }) => gain)?.delta ?? LEVELS[0];
}
