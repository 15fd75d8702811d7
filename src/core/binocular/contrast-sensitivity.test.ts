import { readFileSync } from 'node:fs';
import { csvParse, max, mean } from 'd3';
import { expect, test } from 'vitest';
import { SAMPLES } from '../testing/samples.ts';
import { channelsOf, FITTED_BANK, gratingGain, sensitivityAt, sensitivityLimits } from './contrast-sensitivity.ts';
import { waveletTransform } from './transform.ts';

test.each([
  [1 / 64, 8, 1],
  [1 / 100, 4, 6],
  [1 / 40, 12, 0.1],
])('stripes of %d cycles per pixel have that gain in the transform at a = %d, c = %d', (frequency, a, c) => {
  const stripes = Array.from({ length: 1000 }, (_, x) => Math.sin(2 * Math.PI * frequency * x));
  const amplitude = max(waveletTransform(stripes, c)([a])[0].slice(400, 600));
  expect(amplitude / gratingGain(frequency, a, c)).toBeCloseTo(1, 2);
});

test('wider wavelets go on in octaves, each half as sensitive', () => {
  expect(channelsOf({ count: 2, narrowestDeg: 1, sensitivity: 2, growth: 4 }, 2)).toEqual([
    { widthDeg: 1, sensitivity: 2 },
    { widthDeg: 2, sensitivity: 8 },
    { widthDeg: 4, sensitivity: 4 },
    { widthDeg: 8, sensitivity: 2 },
  ]);
});

test.each([0.01, 1, 50])('at c = %d, the finest stripes seen need full contrast', (c) => {
  const channels = channelsOf(FITTED_BANK, 4);
  expect(sensitivityAt(sensitivityLimits(channels, c).acuityCyclesPerDeg, channels, c)).toBeCloseTo(1, 9);
});

test.skipIf(!SAMPLES)('the constants are ModelFest’s best fit, with the errors that the docs give', () => {
  const rows = csvParse(readFileSync(`${SAMPLES}/data/modelfest/gabors.csv`, 'utf8')).slice(0, 10);
  const error = (bank, wider = 0) =>
    Math.sqrt(
      mean(
        rows,
        (row) => (Math.log10(sensitivityAt(+row.frequency, channelsOf(bank, wider), 1)) - row.logSensitivity) ** 2,
      ),
    );
  expect(error(FITTED_BANK)).toBeCloseTo(0.0504, 4);
  expect(error(FITTED_BANK, 4)).toBeCloseTo(0.066, 3);
  for (const key of ['narrowestDeg', 'sensitivity', 'growth']) {
    for (const factor of [0.99, 1.01])
      expect(error({ ...FITTED_BANK, [key]: factor * FITTED_BANK[key] })).toBeGreaterThan(error(FITTED_BANK));
  }
});
