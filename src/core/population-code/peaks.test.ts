import { expect, test } from 'vitest';
import { mostProminent, peaksOf } from './peaks.ts';

test('a peak is measured against its higher valley, and the ends are no peaks', () => {
  const [x, y] = [
    [0, 1, 2, 3, 4, 5, 6],
    [9, 4, 6, 1, 5, 2, 9],
  ];
  expect(peaksOf(x, y)).toEqual([
    { at: 2, height: 6, prominence: 1.5 },
    { at: 4, height: 5, prominence: 2.5 },
  ]);
  expect(mostProminent(x, y).at).toBe(4);
  expect(mostProminent([0, 1, 2], [1, 2, 3])).toBeUndefined();
});
