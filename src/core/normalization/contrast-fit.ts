import { least, max } from 'd3';
import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { rmsDifference } from '../numerics/statistics.ts';

/** peak × cᵖ / (cᵖ + c₅₀ᵖ), the curve that the paper fits to a cell's contrast response. */
export interface ContrastCurve {
  peak: number;
  c50: number;
  exponent: number;
}

export const contrastResponse = ({ peak, c50, exponent }: ContrastCurve, contrast: number): number =>
  peak / (1 + (c50 / contrast) ** exponent);

/** Responses that never fall below this share of their largest do not show where the rise is. */
const RISES_FROM = 0.75;

/** Bounds on the log of the relative peak, of c₅₀ and of the exponent. */
const LOWEST = [0.1, 1e-3, 0.2].map(Math.log);
const HIGHEST = [1e3, 30, 12].map(Math.log);

/** The least-squares curve through responses at positive contrasts. Undefined with under four contrasts, or no rise. */
export function fitContrastCurve(contrasts: readonly number[], responses: readonly number[]) {
  const largest = max(responses) ?? 0;
  if (new Set(contrasts).size < 4 || !(largest > 0)) return undefined;
  const y = responses.map((response) => response / largest);
  const peakContrast = contrasts[y.indexOf(1)];
  if (!y.some((value, i) => value < RISES_FROM && contrasts[i] < peakContrast)) return undefined;

  const curveOf = (logs: number[]) => ({
    peak: Math.exp(logs[0]),
    c50: Math.exp(logs[1]),
    exponent: Math.exp(logs[2]),
  });
  const halfway = least(y.keys(), (i) => Math.abs(y[i] - 0.5)) ?? 0;
  const { parameterValues } = levenbergMarquardt(
    { x: [...contrasts], y },
    (logs) => {
      const curve = curveOf(logs);
      return (contrast) => contrastResponse(curve, contrast);
    },
    {
      initialValues: [0, Math.log(contrasts[halfway]), Math.log(2)],
      minValues: LOWEST,
      maxValues: HIGHEST,
      damping: 0.05,
      gradientDifference: 1e-6,
      errorTolerance: 1e-14,
      maxIterations: 20,
    },
  );
  const fitted = curveOf(parameterValues);
  const curve = { ...fitted, peak: largest * fitted.peak };
  return {
    ...curve,
    rmsError: rmsDifference(
      contrasts.map((contrast) => contrastResponse(curve, contrast)),
      responses,
    ),
  };
}
