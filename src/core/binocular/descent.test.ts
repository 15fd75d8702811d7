import { expect, test } from 'vitest';
import { descentOn } from './descent.ts';

const rosenbrock = (ranges) =>
  descentOn({ ranges, residualCount: 2, residuals: ([x, y], out) => out.set([10 * (y - x * x), 1 - x]) });
const start = Float64Array.of(-1.2, 1);

test('it follows Rosenbrock’s valley to the minimum', () => {
  const { point } = rosenbrock([
    [-5, 5],
    [-5, 5],
  ])(start, 100);
  expect([...point]).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 6)]);
});

test('it slides along a bound, and leaves a held coordinate alone', () => {
  for (const range of [
    [-5, 0.5],
    [0.5, 0.5],
  ]) {
    const { point, cost } = rosenbrock([range, [-5, 5]])(start, 100);
    expect([...point, cost]).toEqual([0.5, expect.closeTo(0.25, 6), expect.closeTo(0.25, 9)]);
  }
});
