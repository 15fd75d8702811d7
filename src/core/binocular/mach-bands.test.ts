import { max, sum } from 'd3';
import { describe, expect, test } from 'vitest';
import { integers } from '../numerics/grid.ts';
import { gratingGain } from './contrast-sensitivity.ts';
import { brightnessOf, equalisingGains, lightBand, peakShare, rise, shapeOf } from './mach-bands.ts';
import { waveletTransform } from './transform.ts';

const PIXELS = integers(-1000, 999).map((i) => i + 0.5);

describe.each([
  [0, 20, 1],
  [60, 20, 1],
  [300, 12, 0.05],
  [40, 10, 7],
])('a ramp of %d px under a wavelet with a = %d and c = %d', (ramp, a, c) => {
  const luminance = PIXELS.map((x) => rise(x, ramp));
  const transform = waveletTransform(luminance, c)([a])[0];

  test('has the transform’s peak', () => {
    expect(peakShare(ramp, a, shapeOf(c))).toBeCloseTo(max(transform, Math.abs), 2);
  });

  test('gains the part that transforming it there and back gives', () => {
    // The wavelet is odd, so the way back is the transform's negative.
    const part = waveletTransform(transform, c)([a])[0].map((value) => -value);
    const brightness = brightnessOf(ramp, [{ widthDeg: a, sensitivity: 1 }], [1], shapeOf(c));
    expect(max(PIXELS, (x, i) => Math.abs(brightness(x) - luminance[i] - part[i]))).toBeLessThan(0.01 * max(part));
    const { overshoot } = lightBand(
      brightnessOf(ramp / 100, [{ widthDeg: a / 100, sensitivity: 1 }], [1], shapeOf(c)),
      ramp / 100,
    );
    expect(overshoot / (max(PIXELS, brightness) - 1)).toBeCloseTo(1, 1);
  });
});

test('the parts of all octaves, over the coverage, add up to the signal', () => {
  for (const frequency of [0.3, 1, 7.7]) {
    const total = sum(integers(-25, 10), (octave) => gratingGain(frequency, 2 ** octave, 1) ** 2);
    expect(total / shapeOf(1).coverage).toBeCloseTo(1, 2);
  }
});

test('full equalising levels the widths that are above threshold, and leaves the others', () => {
  const shape = shapeOf(1);
  const channels = [0.01, 0.02, 0.5].map((widthDeg, i) => ({ widthDeg, sensitivity: i ? 1e9 : 1e-9 }));
  const gains = equalisingGains({ widthDeg: 1, contrast: 0.5 }, channels, shape, 1);
  expect(gains[0]).toBeCloseTo(1, 6);
  expect(gains[1] * peakShare(1, 0.02, shape)).toBeCloseTo(peakShare(1, 0.5, shape), 6);
  expect(gains[2]).toBe(1);
});
