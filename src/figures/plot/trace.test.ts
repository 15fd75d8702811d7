import { scaleLinear } from 'd3';
import { expect, test } from 'vitest';
import { trace } from './trace.ts';

test('a traced curve has far fewer points, and stays within a quarter of a pixel of them all', () => {
  const xs = Array.from({ length: 800 }, (_, i) => i);
  const ys = xs.map((x) => 100 + 40 * Math.sin(x / 60) + (x === 400 ? 1 : 0));
  const kept = trace(xs, ys, 200)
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
  ['a line that turns back', [0, 5, 2], [1, 1, 1], 'M0,1L5,1L2,1'],
  ['steps', [0, 1, 1, 2], [0, 0, 5, 5], 'M0,0L1,0L1,5L2,5'],
])('%s', (_, xs, ys, path) => {
  expect(trace(xs, ys, 10)).toBe(path);
});
