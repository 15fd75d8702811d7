import { scaleLinear } from 'd3';
import { expect, test } from 'vitest';
import { trace } from './trace.ts';

test('a traced curve has far fewer points, and stays within a quarter of a pixel of them all', () => {
  const xs = Array.from({ length: 800 }, (_, i) => i);
  const ys = xs.map((x) => 100 + 40 * Math.sin(x / 60) + (x === 400 ? 1 : 0));
  const kept = trace(xs, ys, { width: 800, height: 200 })
    .slice(1)
    .split('L')
    .map((point) => point.split(',').map(Number));
  const drawn = scaleLinear(
    kept.map(([x]) => x),
    kept.map(([, y]) => y),
  );
  expect(kept.length).toBeLessThan(120);
  expect(Math.max(...xs.map((x, i) => Math.abs(drawn(x) - ys[i])))).toBeLessThan(0.25);
});

test.each([
  ['gaps', [0, 1, 2, 3, 4], [0, 1, NaN, 3, 5], 'M0,0L1,1M3,3L4,5'],
  ['a stretch out of sight', [0, 1, 2, 3, 4], [0, -50, -90, -50, 0], 'M0,0L0,-0.5M4,-0.5L4,0'],
  ['a line across the whole area', [-10, 20], [0, 6], 'M-0.5,1.9L10.5,4.1'],
  ['a line that misses a corner', [-9, 3], [3, -9], ''],
  ['a line along an edge', [0, 10], [10, 10], 'M0,10L10,10'],
  ['a leap to infinity', [0, 1, 2, 3], [5, 4, -Infinity, 4], 'M0,5L1,4'],
  ['a line that turns back', [0, 5, 2], [1, 1, 1], 'M0,1L5,1L2,1'],
  ['steps', [0, 1, 1, 2], [0, 0, 5, 5], 'M0,0L1,0L1,5L2,5'],
])('%s', (_, xs, ys, path) => {
  expect(trace(xs, ys, { width: 10, height: 10 })).toBe(path);
});
