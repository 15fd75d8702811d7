import { createElement } from 'react';
import { expect, test } from 'vitest';
import { alike } from './alike.ts';

test.each([
  ['equal columns', { x: [1, NaN, 3] }, { x: [1, NaN, 3] }, true],
  ['a key that is left undefined', { x: 1 }, { x: 1, y: undefined }, true],
  ['a last number that differs', { points: [[1, 2]] }, { points: [[1, 3]] }, false],
  ['a longer column', [1, 2], [1, 2, 3], false],
  ['a new key', { x: 1 }, { x: 1, y: 0 }, false],
  ['a list and a record', [], {}, false],
  ['two functions', { f: () => 1 }, { f: () => 1 }, false],
  ['two rasters’ pixels', new Float32Array(1), new Float32Array(1), false],
  ['two elements', createElement('b'), createElement('b'), false],
])('%s', (_, a, b, expected) => {
  expect([alike(a, b), alike(b, a)]).toEqual([expected, expected]);
});
