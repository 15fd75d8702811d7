import { expect, test } from 'vitest';
import { keepsDropping, present } from './timing.ts';

/** A screen whose frames take `periodAt(time)`, and the times at which patches came and went on it. */
async function showOn(periodAt, exposureMs = 250, clock = (time) => time) {
  let time = 0;
  const changes = [];
  const display = {
    nextFrame: async () => clock((time += periodAt(time))),
    show: (interval) => changes.push({ interval, time }),
  };
  return { ...(await present(display, exposureMs)), changes };
}

test.each([
  [30, 200, 6],
  [60, 250, 15],
  [75, 250, 19],
  [144, 250, 36],
  [240, 100, 24],
])('at %d Hz, %d ms is %d whole frames, even by a clock of whole milliseconds', async (hertz, exposureMs, frames) => {
  const { changes, droppedFrames } = await showOn(() => 1000 / hertz, exposureMs, Math.floor);
  expect(changes.map(({ interval }) => interval)).toEqual([1, undefined, 2, undefined]);
  for (const i of [0, 2]) expect(((changes[i + 1].time - changes[i].time) * hertz) / 1000).toBeCloseTo(frames);
  expect(droppedFrames).toBe(0);
});

test.each([
  ['before the first patch', 200, 0],
  ['in the first patch', 600, 1],
  ['between the patches', 1000, 1],
  ['in the second patch', 1400, 1],
  ['as the second patch goes', 1500, 1],
])('a frame dropped %s', async (_, at, dropped) => {
  const { droppedFrames } = await showOn((time) => (time === at ? 40 : 20), 240);
  expect(droppedFrames).toBe(dropped);
});

test('a steady crawl is dropped frames, not a slow screen', async () => {
  expect((await showOn(() => 100)).droppedFrames).toBeGreaterThan(10);
});

test('onsets are over half a second apart, even if frames speed up after the rate was measured', async () => {
  const { changes } = await showOn((time) => (time < 520 ? 33 : 4), 100);
  expect(changes[0].time).toBeGreaterThanOrEqual(500);
  expect(changes[2].time - changes[0].time).toBeGreaterThan(500);
});

test('three spoiled showings among the last six are too many', () => {
  const verdict = (text) => keepsDropping([...text].map((mark) => mark === 'x'));
  expect(['xx', 'xxx', 'x..x.x', 'x...x.x'].map(verdict)).toEqual([false, true, true, false]);
});
