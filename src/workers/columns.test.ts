import { expect, test } from 'vitest';
import { packTables, unpackTables } from './columns.ts';

test('tables arrive as they left, and only their numbers travel together', () => {
  const tables = {
    first: { x: [0.1, -0, NaN, Infinity], name: ['a', '1', '', 'd'], holds: [true, false, true, true] },
    absent: undefined,
    second: { empty: [], gaps: [1, undefined, 3], y: [5e-324, 2 ** 53] },
  };
  const sent = packTables(tables);
  expect(sent.numbers.length).toBe(6);
  const arrived = unpackTables(structuredClone(sent, { transfer: [sent.numbers.buffer] }));
  expect(arrived).toStrictEqual(tables);
  expect(Object.keys(arrived.first)).toEqual(['x', 'name', 'holds']);
});
