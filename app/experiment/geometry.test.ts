import { expect, test } from 'vitest';
import { boxOf, layoutOf } from './geometry.ts';

const stimulus = { patchDeg: 2, eccentricityDeg: 4 };
const [fovea, parafovea] = ['fovea', 'parafovea'].map((place) => ({ stimulus, schedule: [{ place }] }));
const laptop = { width: 1440, height: 900, pixelRatio: 2 };
const phone = { width: 360, height: 740, pixelRatio: 3 };

test('from 57.3 cm, a degree is a centimetre', () => {
  const layout = layoutOf(parafovea, { pixelsPerMm: 10, distanceCm: 57.3 }, laptop);
  expect(layout).toEqual({ pixelsPerDeg: expect.closeTo(100, 1), size: 200, offset: 401 });
});

test('uncalibrated, a degree is CSS’s own, unless the window is too small for that', () => {
  expect(layoutOf(parafovea, undefined, laptop).pixelsPerDeg / 2).toBeCloseTo(1 / 0.0213, 0);
  const shrunk = layoutOf(parafovea, undefined, phone);
  expect(boxOf(shrunk, -1, phone).left).toBeCloseTo(4, 0);
});

test('calibrated patches never shrink: the reader is told a distance that works', () => {
  const calibration = { pixelsPerMm: 17, distanceCm: 57 };
  expect(layoutOf(fovea, calibration, phone).size).toBe(338);
  const distanceCm = Number(/sit at (\d+) cm or nearer/.exec(layoutOf(parafovea, calibration, phone).problem)[1]);
  expect(layoutOf(parafovea, { ...calibration, distanceCm }, phone)).toHaveProperty('size');
  expect(layoutOf(parafovea, { ...calibration, distanceCm: distanceCm + 1 }, phone)).toHaveProperty('problem');
});

test('too few pixels and too small a window are explained', () => {
  expect(layoutOf(fovea, { pixelsPerMm: 2, distanceCm: 20 }, laptop).problem).toContain('35 cm or farther');
  expect(layoutOf(fovea, undefined, { ...phone, height: 150 }).problem).toContain('too small');
});

test.each([1, 1.25, 2.625])('at a pixel ratio of %f, a patch lies on device pixels', (pixelRatio) => {
  const viewport = { width: 1001, height: 777, pixelRatio };
  for (const edge of Object.values(boxOf(layoutOf(parafovea, undefined, viewport), 1, viewport))) {
    expect(edge * pixelRatio).toBeCloseTo(Math.round(edge * pixelRatio), 9);
  }
});
