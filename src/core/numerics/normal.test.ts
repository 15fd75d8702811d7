import { expect, test } from 'vitest';
import { normalCdf, normalQuantile } from './normal.ts';

test.each([
  [0, 0.5],
  [-1, 0.15865525393145707],
  [1.959963984540054, 0.975],
  [-3, 0.0013498980316300946],
])('Φ(%f) and its inverse match the tables', (x, probability) => {
  expect(normalCdf(x)).toBeCloseTo(probability, 13);
  expect(normalQuantile(probability)).toBeCloseTo(x, 10);
});

test('the tails end at 0 and 1', () => {
  expect([-Infinity, -40, 40, Infinity].map(normalCdf)).toEqual([0, 0, 1, 1]);
});
