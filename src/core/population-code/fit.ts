import { mean, sum } from 'd3';
import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { clamp, integers } from '../numerics/grid.ts';
import { normalFrom, seededRandom, type Random } from '../numerics/random.ts';
import { finish, portion, type Steps } from '../numerics/steps.ts';
import { objectiveOf, type FitObjective } from './fit-objective.ts';
import type { Measurements, ThresholdSettings } from './observer.ts';

export interface FitOptions {
  /** The weight of the penalty on the curvature of ln(count) from bin to bin. */
  smoothness: number;
  starts: number;
  seed: number;
}

export interface Fit {
  /** Neurons per bin. */
  count: number[];
  /** The sum of squared residuals, the penalty's included. */
  cost: number;
}

/** No bin holds fewer than e^−this neurons, or more than e^this. */
const LOG_COUNT_LIMIT = 30;
const SEARCH = { rounds: 16, iterations: 6 };
type Effort = typeof SEARCH;
/** A start ends once a round gains less than this in χ², or proportionally more where the fit is poor. */
const SETTLED = 0.02;

/** Log counts of this shape, scaled to give thresholds of about the right size. */
function scaled(objective: FitObjective, shape: readonly number[]): number[] {
  // Thresholds fall as the square root of the number of neurons.
  const shift = 2 * (mean(objective.logErrors(shape)) ?? NaN);
  return shape.map((value) => clamp(value + shift, -LOG_COUNT_LIMIT, LOG_COUNT_LIMIT));
}

function smoothRandomShape(bins: number, random: Random): number[] {
  const normal = normalFrom(random);
  const waves = integers(1, 6).map((k) => (2 * normal()) / Math.sqrt(k));
  return integers(0, bins - 1).map((bin) =>
    sum(waves, (size, k) => size * Math.cos((Math.PI * (k + 1) * (bin + 0.5)) / bins)),
  );
}

/** The optimiser neither pauses nor takes back a step uphill, so it runs in short rounds, each from the best so far. */
function* descend(objective: FitObjective, start: number[], { rounds, iterations }: Effort): Steps<Fit> {
  const data = { x: integers(0, objective.size - 1), y: Array<number>(objective.size).fill(0) };
  const limit = (sign: number) => start.map(() => sign * LOG_COUNT_LIMIT);
  let best = { logCount: start, cost: sum(objective.residuals(start), (residual) => residual ** 2) };
  let damping = Math.max(1, best.cost / 10);
  for (let round = 0; round < rounds; round++) {
    const { parameterValues, parameterError } = levenbergMarquardt(
      data,
      (logCount) => entryOf(objective.residuals(logCount)),
      {
        initialValues: best.logCount.slice(),
        jacobianFunction: (logCount) => entryOf(objective.jacobian(logCount)),
        minValues: limit(-1),
        maxValues: limit(1),
        maxIterations: iterations,
        damping,
        dampingStepDown: 2,
      },
    );
    const gained = best.cost - parameterError;
    if (gained > 0) {
      best = { logCount: parameterValues, cost: parameterError };
      if (gained < SETTLED * Math.max(1, best.cost / 50)) break;
      damping = Math.max(0.3, damping / 8);
    } else {
      damping *= 30;
    }
    yield (round + 1) / rounds;
  }
  return { count: best.logCount.map(Math.exp), cost: best.cost };
}

const entryOf =
  <T>(list: readonly T[]) =>
  (index: number) =>
    list[index];

/**
 * Fits the number of neurons at each preferred frequency to measured thresholds (Fig. 4), once from each of several
 * random starts, and returns the best fit first. Fitting the counts' logarithms keeps them from going negative.
 */
export function* fitDistribution(
  measurements: Measurements,
  preferred: readonly number[],
  settings: ThresholdSettings,
  { smoothness, starts, seed }: FitOptions,
): Steps<Fit[]> {
  const objective = objectiveOf(measurements, preferred, settings, smoothness);
  const fits = [];
  for (let start = 0; start < starts; start++) {
    const first = scaled(objective, smoothRandomShape(preferred.length, seededRandom(seed, 100 + start)));
    fits.push(yield* portion(descend(objective, first, SEARCH), start / starts, (start + 1) / starts));
  }
  return fits.sort((a, b) => a.cost - b.cost);
}

/** A few steps from an earlier fit, or from a flat histogram: a first answer while a setting is being changed. */
export function draftFit(
  measurements: Measurements,
  preferred: readonly number[],
  settings: ThresholdSettings,
  { smoothness, earlier, iterations }: { smoothness: number; earlier?: Fit; iterations: number },
): Fit {
  const objective = objectiveOf(measurements, preferred, settings, smoothness);
  const shape = earlier?.count.map(Math.log) ?? preferred.map(() => 0);
  return finish(descend(objective, scaled(objective, shape), { rounds: 1, iterations }));
}
