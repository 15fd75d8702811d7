import { clamp, integers } from '../numerics/grid.ts';
import { sum } from '../numerics/statistics.ts';
import { closedDrives } from './encoding.ts';
import { criterionDPrime, meanInformation, poolOf } from './information.ts';
import type { Measurements, Task } from './observer.ts';

/** Residuals as functions of the logarithms of the bins' counts: one per measurement, then those of the penalty. */
export interface Problem {
  size: number;
  /** ln(model ÷ measured) for each measurement. */
  logErrors(logCount: readonly number[]): number[];
  residuals(logCount: readonly number[]): number[];
  jacobian(logCount: readonly number[]): number[][];
}

/** The relative error of a threshold that comes without one. It sets only how much the penalty counts. */
const USUAL_ERROR = 0.1;

export function leastSquares(
  { alpha, threshold, sem }: Measurements,
  preferred: readonly number[],
  task: Task,
  smoothness: number,
): Problem {
  const drives = alpha.map(closedDrives(preferred, task));
  const weight = threshold.map((value, i) => 1 / (sem ? clamp(sem[i] / value, 1e-3, 1e3) : USUAL_ERROR));
  const logDPrime = Math.log(criterionDPrime(task.correct));
  // Without a penalty one row of zeros stays, because the optimiser refuses a single residual.
  const bends = integers(1, smoothness > 0 ? preferred.length - 2 : 1);
  const bendRows = bends.map((bin) => preferred.map((_, j) => smoothness * ([-2, 1][Math.abs(j - bin)] ?? 0)));

  function logErrors(logCount: readonly number[]): number[] {
    const count = logCount.map(Math.exp);
    const unitSeconds = sum(count) * task.duration;
    return drives.map((at, i) => {
      const information = unitSeconds * meanInformation(poolOf(at, count), task);
      return logDPrime - Math.log(information) / 2 - Math.log(threshold[i]);
    });
  }

  /** J ∝ N^p (NZ)^(1−p) (V + (1−p)²G²), where G and V are the pool's log slope and variance. */
  function jacobian(logCount: readonly number[]): number[][] {
    const count = logCount.map(Math.exp);
    const units = sum(count);
    const kept = 1 - task.p;
    const rows = drives.map((at, i) => {
      const { mean, logSlope, variance } = poolOf(at, count);
      const perSpike = variance + (kept * logSlope) ** 2;
      return count.map((size, bin) => {
        const activityShare = (size * at.drive[bin]) / (units * mean);
        const offset = at.logSlope[bin] - logSlope;
        const perSpikeChange = offset * offset - variance + 2 * kept * kept * logSlope * offset;
        const logChange = (task.p * size) / units + activityShare * (kept + perSpikeChange / perSpike);
        return (-weight[i] * logChange) / 2;
      });
    });
    return [...rows, ...bendRows];
  }

  return {
    size: alpha.length + bends.length,
    logErrors,
    residuals: (logCount) => [
      ...logErrors(logCount).map((error, i) => error * weight[i]),
      ...bends.map((bin) => smoothness * (logCount[bin - 1] - 2 * logCount[bin] + logCount[bin + 1])),
    ],
    jacobian,
  };
}
