import { expect, test } from 'vitest';
import { testContext } from '../../testing/context.ts';
import { draftAndExact, pictureError } from '../../testing/drafts.ts';

const context = testContext();
const run = (link) => draftAndExact(`#/observer/${link}`, undefined, context);
const decibels = (ratio) => Math.abs(20 * Math.log10(ratio));

test.each([
  'frequency=5&size=0.3&eccentricity=3',
  'frequency=15',
  'frequency=0.3',
  'frequency=8&eccentricity=15',
  'frequency=9&orientation=40',
  'frequency=4&profile=wavelet',
  'frequency=4&population=0',
  'size=0.02',
  'size=0.1&eccentricity=20',
  'pattern=blob&size=6',
  'pattern=blob',
  'pattern=plaid&frequency=2.2&orientation=30',
  'pattern=plaid&size=0.3',
  'scene=gravel&frequency=8',
])('the draft of the pattern with %s is within 0.5 dB of the answer, and its map looks the same', async (settings) => {
  const [draft, exact] = await run(`visibility?${settings}`);
  for (const name of ['threshold', 'dPrime'])
    expect(decibels(draft.values[name] / exact.values[name]), name).toBeLessThan(0.5);
  expect(draft.rasters.stimulus).toEqual(exact.rasters.stimulus);
  expect(pictureError(draft.rasters.evidence, exact.rasters.evidence)).toBeLessThan(0.06);
});

test.each(['fx=0.9', 'ppd=50', 'copy=smudge&fy=0.2'])(
  'the draft of the difference with %s is within 1 dB of the answer',
  async (settings) => {
    const [draft, exact] = await run(`difference?${settings}`);
    expect(decibels(draft.values.dPrime / exact.values.dPrime)).toBeLessThan(1);
    expect(draft.rasters.evidence.range).toEqual(exact.rasters.evidence.range);
    expect(pictureError(draft.rasters.evidence, exact.rasters.evidence)).toBeLessThan(0.04);
  },
);

const ofSensitivity = ({ fixedSize, fixedCycles }) =>
  [...fixedSize.logSensitivity, ...fixedCycles.logSensitivity].map((log) => 20 * log);
const ofLoss = ({ model }) => [...model.lossDbAt2Cpd, ...model.lossDbAt4Cpd, ...model.lossDbAt8Cpd];
const ofMasking = ({ model }) => [...model.parallel, ...model.orthogonal].map((contrast) => 20 * Math.log10(contrast));

test.each([
  ['sensitivity', ofSensitivity],
  ['sensitivity?eccentricity=4', ofSensitivity],
  ['sensitivity?eccentricity=45', ofSensitivity],
  ['sensitivity?population=0', ofSensitivity],
  ['periphery', ofLoss],
  ['periphery?x1=0.3', ofLoss],
  ['masking', ofMasking],
  ['masking?c50=0.005', ofMasking],
  ['masking?eccentricity=30', ofMasking],
])('every point in the draft of %s is within 1 dB of the answer', async (link, decibelsIn) => {
  const [drafted, exact] = (await run(link)).map(({ tables }) => decibelsIn(tables));
  expect(drafted).toHaveLength(exact.length);
  expect(Math.max(...exact.map((value, i) => Math.abs(value - drafted[i])))).toBeLessThan(1);
});
