import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logspace } from '../numerics/grid.ts';
import { contrastResponse, fitContrastCurve } from './contrast-fit.ts';

const contrasts = logspace(0.01, 1, 12);
const between = (low, high) => fc.noBias(fc.nat(1000)).map((n) => low * (high / low) ** (n / 1000));

test('recovers the constants of an exact curve', () => {
  fc.assert(
    fc.property(fc.record({ peak: between(0.01, 500), c50: between(0.03, 1.5), exponent: between(1, 5) }), (curve) => {
      const fit = fitContrastCurve(
        contrasts,
        contrasts.map((contrast) => contrastResponse(curve, contrast)),
      );
      for (const key of Object.keys(curve)) expect(fit[key] / curve[key]).toBeCloseTo(1, 2);
    }),
    { seed: 1999, numRuns: 300 },
  );
});

test('gives no curve for flat, falling or too few responses', () => {
  expect(
    fitContrastCurve(
      contrasts,
      contrasts.map(() => 3),
    ),
  ).toBeUndefined();
  expect(
    fitContrastCurve(
      contrasts,
      contrasts.map((contrast) => 1 - contrast),
    ),
  ).toBeUndefined();
  expect(fitContrastCurve([0.1, 0.3, 1, 1], [1, 5, 9, 10])).toBeUndefined();
});
