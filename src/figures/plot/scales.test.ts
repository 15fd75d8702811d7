import { expect, test } from 'vitest';
import { scaleOf, thinned } from './scales.ts';

test.each([
  [10, [-3, -2, -1, 0, 1, 2]],
  [11, [-2, 0, 2]],
  [25, [-3, 0]],
  [500, [0]],
])('of ticks 10 px apart, those with labels %d px long keep zero and even steps', (size, kept) => {
  expect(
    thinned(
      [-3, -2, -1, 0, 1, 2],
      (tick) => -10 * tick,
      () => size,
    ),
  ).toEqual(kept);
});

test.each([
  [{ domain: [3, -1] }, [3, 0.3, -1, 9]],
  [{ domain: [0.01, 20], scale: 'log' }, [0.01, 0.7, 20, 500]],
  [{ domain: [2, 2] }, [2]],
])('the quick way to a pixel agrees with d3’s: %j', (axis, values) => {
  const scale = scaleOf(axis, [240, 0]);
  for (const value of values) expect(scale(value)).toBeCloseTo(scale.copy()(value), 9);
});
