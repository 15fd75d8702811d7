import { expect, test } from 'vitest';
import { fromSrgb, toSrgb } from '../../../numerics/colour.ts';
import { seededRandom } from '../../../numerics/random.ts';
import { foveatePlanes } from '../foveate.ts';
import { foveateRgba } from './foveate-rgba.ts';

const rgbaOf = (width, height, at) => ({
  width,
  height,
  data: Uint8Array.from({ length: 4 * width * height }, (_, i) =>
    at((i >> 2) % width, Math.floor(i / 4 / width), i % 4),
  ),
});
const from = (column, row, sigma, growth) => ({ fixations: [{ column, row }], sigma, growth });
const furthest = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
const colours = (data) => data.filter((_, i) => i % 4 < 3);

/** The codes, unrounded, that floating point gives. */
function inFloats({ width, height, data }, blur) {
  const plane = (c) => Float32Array.from({ length: width * height }, (_, i) => data[4 * i + c] / 255);
  const colour = [0, 1, 2].map((c) => ({ width, height, data: plane(c) }));
  return foveatePlanes({ colour, linear: false }, blur).data.map((value) => 255 * value);
}

test('without blur, every code comes back in every colour and at every place in a vector', () => {
  const image = rgbaOf(256, 16, (x, y, c) => (c === 3 ? 255 : (x + y + 85 * c) % 256));
  expect(furthest(foveateRgba(image, from(0, 0, 0, 0)).data, image.data)).toBe(0);
});

test('a plain field of any code keeps it, at every level of the pyramid', () => {
  for (let code = 0; code < 256; code++) {
    const image = rgbaOf(70, 9, (x, y, c) => [code, 255 - code, (code + 128) % 256, 255][c]);
    expect(furthest(foveateRgba(image, from(0, 0, 0, 0.4)).data, image.data)).toBe(0);
  }
});

test('any two codes mix as their light does', () => {
  // Each band of rows has columns of two codes in turn.
  const band = 12;
  let worst = 0;
  for (let one = 0; one < 256; one += 3) {
    const image = rgbaOf(2, 256 * band, (x, y, c) => (x % 2 ? one + (c % 3) : Math.floor(y / band)) % 256);
    const { data } = foveateRgba(image, from(0, 0, 1.4142, 0));
    for (let other = 0; other < 256; other++)
      for (let c = 0; c < 3; c++) {
        const exact = 255 * toSrgb((fromSrgb(((one + c) % 256) / 255) + fromSrgb(other / 255)) / 2);
        worst = Math.max(worst, Math.abs(data[8 * (other * band + band / 2) + c] - exact));
      }
  }
  // Half a code for rounding, and at most an eighth each for the fitted light, the table's steps and the means.
  expect(worst).toBeLessThan(0.875);
});

test('opacity changes nothing, and the result is opaque', () => {
  const withOpacity = (opacity) => rgbaOf(53, 21, (x, y, c) => (c === 3 ? opacity(x + y) : (x * x + 31 * y + c) % 256));
  const [opaque, varied] = [() => 255, (i) => 37 * i].map(
    (at) => foveateRgba(withOpacity(at), from(9, 9, 0, 0.1)).data,
  );
  expect(furthest(opaque, varied)).toBe(0);
  expect(new Set(varied.filter((_, i) => i % 4 === 3))).toEqual(new Set([255]));
});

test('at any size, and wherever the sharp part ends, bytes follow floating point with no seam', () => {
  const random = seededRandom(5);
  for (let width = 1; width <= 130; width++) {
    const height = 1 + ((7 * width) % 41);
    const image = rgbaOf(width, height, () => 256 * random());
    const fixations = Array.from({ length: 1 + (width % 3) }, () => ({
      column: width * random(),
      row: height * random(),
    }));
    const blur = { fixations, sigma: width % 7 ? 0.1 : 2, growth: 10 ** (-2 * random()) };
    expect(furthest(inFloats(image, blur), colours(foveateRgba(image, blur).data))).toBeLessThan(0.8);
  }
});

test('what an earlier picture left in memory does not show', () => {
  const random = seededRandom(6);
  const image = rgbaOf(203, 61, () => 256 * random());
  const [afterBlack, afterWhite] = [0, 255].map((code) => {
    foveateRgba(
      rgbaOf(400, 300, () => code),
      from(200, 150, 0, 0.005),
    );
    return foveateRgba(image, from(120, 30, 0.1, 0.08)).data;
  });
  expect(furthest(afterBlack, afterWhite)).toBe(0);
});
