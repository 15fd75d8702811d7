import { mean } from 'd3';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/numerics/random.ts';
import { createContext } from '../../runtime/context.ts';
import { Stages } from '../../runtime/stages.ts';
import { defaultsOf } from '../../spec/params.ts';
import { photograph } from '../../../core/testing/photographs.ts';
import { shrinkingOf } from './draft.ts';
import { figure } from './figure.ts';
import view from './model.ts';

/** The figure on one picture, as a function of its settings and of whether a draft is wanted. */
function figureOn(colour, linear = false) {
  const { width, height } = colour[0];
  const colourImage = async () => ({ width, height, colour, linear, label: 'A picture' });
  const context = { ...createContext({ stages: new Stages() }), colourImage };
  return (settings, draft = false) => view({ ...defaultsOf(figure.params), ...settings }, { ...context, draft });
}

/** The means of a raster's squares, at the size of `small`. */
function meansOf({ width, data, channels = 1 }, small, side) {
  return Float32Array.from({ length: small.width * small.height * channels }, (_, i) => {
    const pixel = Math.floor(i / channels);
    const [x, y] = [side * (pixel % small.width), side * Math.floor(pixel / small.width)];
    let sum = 0;
    for (let k = 0; k < side * side; k++)
      sum += data[channels * ((y + Math.floor(k / side)) * width + x + (k % side)) + (i % channels)];
    return sum / side ** 2;
  });
}

const distance = (a, b) => mean(a, (value, i) => Math.abs(value - b[i]));
const coloursOf = ({ rgba }) =>
  Float32Array.from(
    new Uint8Array(rgba.buffer).filter((_, i) => i % 4 < 3),
    (byte) => byte / 255,
  );
const PHOTOGRAPHS = ['astronaut', 'camera', 'gravel'].map(photograph);

test.each([false, true])(
  'a draft is the true picture at half the size, and leaves no trace (linear: %s)',
  async (linear) => {
    const run = figureOn(PHOTOGRAPHS, linear);
    const settings = { fx: 0.8, fy: 0.3, ppd: 50 };
    const [full, draft, again] = [await run(settings), await run(settings, true), await run(settings)];
    const { seen, lost } = draft.rasters;
    expect([seen.width, seen.height, lost.width, lost.height]).toEqual([256, 256, 256, 256]);
    expect([seen.standsFor, draft.values]).toEqual([{ width: 512, height: 512 }, full.values]);
    expect(distance(coloursOf(seen), meansOf(full.rasters.seen, seen, 2))).toBeLessThan(0.5 / 255);
    // The loss is sampled, so it is right on the whole rather than at each pixel.
    expect(mean(lost.data) / mean(full.rasters.lost.data)).toBeCloseTo(1, 1);
    expect(distance(lost.data, meansOf(full.rasters.lost, lost, 2))).toBeLessThan(0.25 * mean(lost.data));
    expect(distance(again.rasters.seen.data, full.rasters.seen.data)).toBe(0);
  },
);

test('a large picture is shrunk before it is blurred, and still blurred by the right amount', async () => {
  const [width, height] = [1201, 803];
  const data = Float32Array.from({ length: width * height }, (_, i) => 0.5 + 0.4 * Math.cos((i % width) / 4));
  const run = figureOn(Array(3).fill({ width, height, data }));
  const settings = { fx: 0.1, fy: 0.1 };
  const [full, draft] = [await run(settings), await run(settings, true)];
  const { seen, lost } = draft.rasters;
  expect([seen.width, seen.height]).toEqual([300, 200]);
  expect(distance(coloursOf(seen), meansOf(full.rasters.seen, seen, 4))).toBeLessThan(
    0.1 * mean(full.rasters.lost.data),
  );
  expect(mean(lost.data) / mean(full.rasters.lost.data)).toBeCloseTo(1, 1);
});

test('a new image, such as a camera’s frame, is never drafted', async () => {
  const run = figureOn(PHOTOGRAPHS);
  for (const image of ['live-1', 'live-2']) expect((await run({ image }, true)).rasters.seen.width).toBe(512);
});

test('no draft has more pixels than 256 × 256', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 500; trial++) {
    const [width, height] = [0, 1].map(() => 300 + Math.floor(1749 * random()));
    const { before, after } = shrinkingOf({ width, height });
    expect((width * height) / (before * after) ** 2).toBeLessThanOrEqual(256 ** 2);
  }
  expect(shrinkingOf({ width: 256, height: 256 })).toBeUndefined();
});
