import { expect, test } from 'vitest';
import { carryLabels, placeLabels } from './placement.ts';
import { textWidth } from './text-width.ts';

const SIZE = { width: 300, height: 200 };
const HALF = textWidth('label', 12.5) / 2;
const label = (x, y, side = 'above', text = 'label') => ({ text, at: [x, y], side });
const level = (y, from = 0, to = 300) => [
  [from, y],
  [to, y],
];
const place = (marks, earlier) => placeLabels(marks, SIZE, earlier);

test('a label with room stays where it was asked to be', () => {
  expect(place([{ label: label(150, 100) }, { line: level(150) }])).toMatchObject([{ x: 150, y: 87 }]);
});

test('a label stays inside its plot, and goes with its point when that leaves', () => {
  const [{ x, y }] = place([{ label: label(300, 0, 'above right') }]);
  expect(x + HALF).toBeLessThanOrEqual(300);
  expect(y).toBeGreaterThanOrEqual(6);
  expect(
    place([{ label: label(150, -20) }, { label: label(NaN, 5) }, { line: level(400), label: label(0, 0) }]),
  ).toEqual([]);
});

test('a label takes another side when a line is in the way', () => {
  const [{ y }] = place([{ label: label(150, 100) }, { line: level(87) }]);
  expect(Math.abs(y - 87)).toBeGreaterThan(6);
});

test('a label slides along its line when both sides are taken', () => {
  const fence = [60, 70, 80, 90, 110, 120, 130, 140].map((y) => ({ line: level(y, 100, 300) }));
  const [{ x, y }] = place([{ line: level(100), label: label(200, 100) }, ...fence]);
  expect(x + HALF).toBeLessThan(100);
  expect(y).toBe(87);
});

test('labels of one point keep apart, in the same way whichever was drawn first', () => {
  const marks = ['label', 'lapel'].map((text) => ({ label: label(150, 100, 'above', text) }));
  const [a, b] = place(marks);
  expect(Math.abs(a.y - b.y) >= 12 || Math.abs(a.x - b.x) >= 2 * HALF).toBe(true);
  expect(place(marks.toReversed())).toEqual([a, b]);
});

test('a centred label is set into its own line, but into no other', () => {
  const own = { line: level(100), label: label(150, 100, 'centre') };
  expect(place([own])).toMatchObject([{ x: 150, y: 100, onLine: true }]);
  const [{ x, y }] = place([
    own,
    {
      line: [
        [150, 0],
        [150, 200],
      ],
    },
  ]);
  expect(Math.abs(x - 150)).toBeGreaterThan(HALF);
  expect(y).toBe(100);
});

test('a line that trembles at the edge of a label moves it once, if it may keep its earlier choice', () => {
  const moves = (remember) => {
    let [last, count] = [undefined, 0];
    for (const y of [70, 83, 70, 83, 70, 83]) {
      const [now] = place([{ label: label(150, 100) }, { line: level(y) }], () =>
        remember ? last?.choice : undefined,
      );
      if (last && (now.x !== last.x || now.y !== last.y)) count++;
      last = now;
    }
    return count;
  };
  expect([moves(false), moves(true)]).toEqual([5, 1]);
});

test('a label that is carried keeps its side of its own line, whatever comes in the way', () => {
  const own = (y) => ({ line: level(y), label: label(150, y) });
  const [placed] = place([own(100), { line: level(87) }]);
  expect(placed.y).toBeGreaterThan(100);
  const carried = carryLabels([own(120), { line: level(placed.y + 20) }], SIZE, () => placed.choice);
  expect(carried).toMatchObject([{ x: placed.x, y: placed.y + 20 }]);
  expect(carryLabels([own(400)], SIZE, () => placed.choice)).toEqual([]);
});
