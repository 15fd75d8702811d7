import { expect, test } from 'vitest';
import { normalFrom, seededRandom } from '../numerics/random.ts';
import { conditionalHistogram, correlation, kurtosis, magnitudeCorrelation } from './dependence.ts';

const vector = (...values) => Float64Array.from(values);

test('tied magnitudes share their rank', () => {
  // The ranks are 1, 2.5, 2.5, 4 against 1, 2, 3, 4.
  expect(magnitudeCorrelation(vector(0, -1, 1, 9), vector(1, -2, 3, -4))).toBeCloseTo(Math.sqrt(0.9), 12);
});

test('a constant has no correlation and no kurtosis', () => {
  expect(correlation(vector(2, 2, 2), vector(1, 2, 3))).toBeUndefined();
  expect(kurtosis(vector(2, 2, 2))).toBeUndefined();
});

test('a shared multiplier makes a bow tie without any correlation', () => {
  const normal = normalFrom(seededRandom(1));
  const gains = Float64Array.from({ length: 40_000 }, () => Math.exp(0.8 * normal()));
  const [x, y] = [0, 1].map(() => gains.map((gain) => gain * normal()));
  expect(Math.abs(correlation(x, y))).toBeLessThan(0.05);
  expect(magnitudeCorrelation(x, y)).toBeGreaterThan(0.3);
  const { columns } = conditionalHistogram(x, y, { x: 5, y: 5 }, 11);
  expect(columns[0].percentile90).toBeGreaterThan(2 * columns[5].percentile90);
});

test('the histogram has y upward, and each column scaled to its own peak', () => {
  const { histogram } = conditionalHistogram(vector(-1, -1, -1, 1, 7), vector(1, 1, -1, -1, 1), { x: 2, y: 2 }, 2);
  expect([...histogram.data]).toEqual([1, 0, 0.5, 1]);
});
