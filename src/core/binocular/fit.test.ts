import { describe, expect, test } from 'vitest';
import { linspace, logspace } from '../numerics/grid.ts';
import { rmsDifference } from '../numerics/statistics.ts';
import { finish } from '../numerics/steps.ts';
import { SAMPLES } from '../testing/samples.ts';
import { fitGabor } from './fit-gabor.ts';
import { fitPair } from './fit-pair.ts';
import { gaborResponse } from './gabor.ts';
import { pairResponse } from './pair.ts';
import { prepare } from './samples.ts';
import { flatScore, score } from './score.ts';
import { simulateCurve, simulateTable1 } from './simulate.ts';
import { TABLE_1 } from './table1.ts';
import { recordedCells, simulatedCells } from './testing/cells.ts';
import { twoLines } from './two-lines.ts';
import { fitTwoStage } from './two-stage.ts';

const PAIR = { a: 0.3, c: 2, z1: -0.5, gap: 0.9, weight: 0.6, gain: -40, baseline: 55 };
const GABOR = { centre: 0.2, sigma: 0.4, frequency: 1.1, phaseDeg: -70, amplitude: 30, baseline: 40 };
const CLEAN = { size: 0, seed: 0 };

const pairOf = (rows, { seed = 1, held = {}, weighted = false } = {}) =>
  finish(fitPair(prepare(rows, 7, weighted), seed, held)).pair;
const gaborOf = (rows, seed = 1) => finish(fitGabor(prepare(rows, 6), seed)).gabor;
const nrmsdOf = (rows, curve, model) =>
  score(
    rows,
    rows.disparity.map((x) => curve(x, model)),
    0,
  ).nrmsd;
const closeTo = (model, digits) =>
  Object.fromEntries(Object.entries(model).map(([key, value]) => [key, expect.closeTo(value, digits)]));

test('both fits return the parameters of a curve without noise', () => {
  expect(pairOf(simulateCurve((x) => pairResponse(x, PAIR), CLEAN))).toEqual(closeTo(PAIR, 4));
  expect(gaborOf(simulateCurve((x) => gaborResponse(x, GABOR), CLEAN))).toEqual(closeTo(GABOR, 4));
});

test.each([
  ['wide', 10, 0, 1],
  ['narrow', 0.01, 0, 1],
  ['far from zero', 1, 25, 1],
  ['in tiny units', 1, 0, 1e-9],
])('they suit data that are %s', (_, stretch, shift, unit) => {
  const moved = (curve) => {
    const { disparity, response } = simulateCurve(curve, CLEAN);
    return { disparity: disparity.map((x) => shift + stretch * x), response: response.map((y) => unit * y) };
  };
  const [fromPair, fromGabor] = [moved((x) => pairResponse(x, PAIR)), moved((x) => gaborResponse(x, GABOR))];
  expect(nrmsdOf(fromPair, pairResponse, pairOf(fromPair))).toBeLessThan(1e-6);
  expect(nrmsdOf(fromGabor, gaborResponse, gaborOf(fromGabor))).toBeLessThan(1e-6);
});

test('any set of parameters can be held, also on wide data', () => {
  const wide = { ...PAIR, a: 0.9, z1: -1.5, gap: 2.7 };
  const rows = simulateCurve((x) => pairResponse(x, wide), CLEAN, 0, linspace(-6, 6, 41));
  for (let mask = 1; mask < 16; mask++) {
    const held = Object.fromEntries(
      ['a', 'c', 'gap', 'weight'].filter((_, bit) => mask & (1 << bit)).map((key) => [key, wide[key]]),
    );
    expect(pairOf(rows, { held })).toEqual({ ...closeTo(wide, 4), ...held });
  }
  const wrong = pairOf(rows, { held: { c: 0.5, weight: -1 } });
  expect([wrong.c, wrong.weight]).toEqual([0.5, -1]);
  expect(nrmsdOf(rows, pairResponse, wrong)).toBeGreaterThan(0.01);
});

test('a fit says which parameters ended on a bound', () => {
  const rows = simulateCurve((x) => pairResponse(x, { ...PAIR, a: 0.08, c: 12 }), CLEAN);
  expect(finish(fitPair(prepare(rows, 7), 1)).atBound).toEqual(['c']);
});

test('the order of the rows changes nothing, to the last bit', () => {
  const [first, second] = simulatedCells(2);
  const rows = {
    disparity: [...first.disparity, ...second.disparity],
    response: [...first.response, ...second.response],
  };
  const reversed = { disparity: rows.disparity.toReversed(), response: rows.response.toReversed() };
  expect([pairOf(reversed), gaborOf(reversed)]).toEqual([pairOf(rows), gaborOf(rows)]);
});

test('three trials at one disparity count as their mean with three times the weight', () => {
  const [{ disparity, response }] = simulatedCells(1);
  const trials = {
    disparity: [...disparity, disparity[9], disparity[9]],
    response: [...response, response[9] + 4, response[9] - 4],
  };
  const sem = disparity.map((_, i) => (i === 9 ? 1 / Math.sqrt(3) : 1));
  const [pooled, weighted, plain] = [
    pairOf(trials),
    pairOf({ disparity, response, sem }, { weighted: true }),
    pairOf({ disparity, response }),
  ];
  const gapTo = (other) => rmsDifference(...[pooled, other].map((pair) => disparity.map((x) => pairResponse(x, pair))));
  expect(gapTo(weighted)).toBeLessThan(1e-3);
  expect(gapTo(plain)).toBeGreaterThan(1e-2);
});

test('thousands of different disparities are fitted on every row', () => {
  const rows = simulateCurve((x) => pairResponse(x, PAIR), CLEAN, 0, linspace(-2, 2, 5000));
  expect(pairOf(rows)).toEqual(closeTo(PAIR, 4));
});

test('NRMSD and AICc follow their formulas', () => {
  const rows = { disparity: linspace(0, 9, 10), response: [0, 20, 0, 20, 0, 20, 0, 20, 0, 20] };
  const off = rows.response.map((y) => y + 2);
  expect(score(rows, off, 6)).toEqual({
    nrmsd: 0.1,
    parameterCount: 6,
    aicc: expect.closeTo(10 * Math.log(4) + 14 + 56, 10),
  });
  expect(score(rows, off, 8).aicc).toBeUndefined();
  expect(flatScore(rows).nrmsd).toBeCloseTo(0.5, 12);
});

test.each([
  [{ disparity: [1, 2, 3], response: [1, 2, 3] }, /too few points: 3 different disparities.*at least 8/],
  [{ disparity: Array(20).fill(1), response: linspace(0, 1, 20) }, /too few points: 1 disparity/],
  [{ disparity: linspace(0, 1, 9), response: Array(9).fill(5) }, /constant response \(5\)/],
  [{ disparity: linspace(0, 1, 9) }, /no response column/],
  [{ disparity: linspace(0, 1, 9), response: linspace(0, 1e300, 9) }, /within ±10¹²/],
  [{ disparity: linspace(0, 1, 9), response: linspace(0, 1, 9), sem: linspace(0, 1, 9) }, /every sem to be above zero/],
])('a curve that cannot be fitted is refused with its cause: %#', (rows, cause) => {
  expect(() => prepare(rows, 7, true)).toThrow(cause);
});

describe('the two stages', () => {
  function recover(noise, given = { gap: 0.76 }) {
    const curves = simulateTable1(noise).map((rows) => ({ ...prepare(rows, 2), beta: rows.beta }));
    const fits = finish(fitTwoStage(curves, curves[7], { c: 1, offset: 59, ...given }, noise.seed));
    return fits.map(({ pair }, i) => ({ ...pair, beta: curves[i].beta }));
  }

  test('return Table 1 and the calibration from clean curves, even without being told the gap', () => {
    recover(CLEAN, {}).forEach((pair, i) => {
      const { c, z1 } = TABLE_1[i];
      expect(pair).toMatchObject(closeTo({ c, z1, a: 0.46, gap: 0.76, gain: 360, baseline: 165 }, 4));
    });
  });

  test('find the least error that a fine grid finds, where noise gives it several minima', () => {
    const noise = { size: 35, seed: 1 };
    const [fitted, curves] = [recover(noise), simulateTable1(noise)];
    for (const row of [0, 12, 15]) {
      const onGrid = logspace(0.05, 10, 40).flatMap((c) =>
        linspace(-3, 3, 121).map((z1) => nrmsdOf(curves[row], pairResponse, { ...fitted[row], c, z1 })),
      );
      expect(nrmsdOf(curves[row], pairResponse, fitted[row])).toBeLessThanOrEqual(Math.min(...onGrid));
    }
  });

  test.each([1, 2, 3, 4, 5])('recover c, z₁ and the two lines from noisy curves, with seed %d', (seed) => {
    const fitted = recover({ size: 15, seed });
    const error = (key) => rmsDifference(...[fitted, TABLE_1].map((rows) => rows.map((row) => row[key])));
    expect(error('c')).toBeLessThan(0.05);
    expect(error('z1')).toBeLessThan(0.04);
    const { lower, upper } = twoLines(fitted, 87.5);
    expect(Math.abs(lower.slope - 0.0327)).toBeLessThan(0.004);
    expect(Math.abs(upper.slope + 0.0343)).toBeLessThan(0.004);
  });
});

test.skipIf(!SAMPLES)('on every recorded cell, both fits come within 2 % of the best known, whatever the seed', () => {
  const cells = recordedCells(SAMPLES);
  expect(cells).toHaveLength(16);
  for (const { file, rows, waveletPairNrmsd, gaborNrmsd } of cells) {
    for (let seed = 0; seed < 10; seed++) {
      expect(nrmsdOf(rows, pairResponse, pairOf(rows, { seed })), file).toBeLessThan(1.02 * waveletPairNrmsd);
      expect(nrmsdOf(rows, gaborResponse, gaborOf(rows, seed)), file).toBeLessThan(1.02 * gaborNrmsd);
    }
  }
});
