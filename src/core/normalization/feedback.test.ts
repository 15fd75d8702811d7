import { extent, range, sum } from 'd3';
import { expect, test } from 'vitest';
import { INPUT_MS, simulate, steadyStates, swingOf } from './feedback.ts';

/** In a uniform field every cell is alike, so one unit that feeds back on itself stands for them all. */
const WEIGHT = 0.9;
const uniform = [{ to: 0, from: 0, weight: WEIGHT, distancePx: 0 }];

/** Cardano's root of G (1 + G)² = ½ w x. */
function conductance(drive) {
  const half = (WEIGHT * drive) / 4;
  const root = Math.cbrt(1 / 27 + half + Math.sqrt(half * half + (2 * half) / 27));
  return root + 1 / (9 * root) - 2 / 3;
}

const traceOf = (links, drive, timing, durationMs) =>
  simulate(
    links,
    drive.length,
    { speedPxPerMs: 2, ...timing },
    [[{ atMs: 0, drive: Float64Array.from(drive) }]],
    durationMs,
  )[0];

/** The equations, a step at a time. */
function plainTrace(links, onsets, { tauMs, delayMs, speedPxPerMs }, durationMs) {
  const kept = Math.exp(-1 / tauMs);
  const rates = [];
  let conductances = Array.from(onsets[0].drive, () => 0);
  for (let t = 0; t <= durationMs; t++) {
    const driveOf = (unit) =>
      sum(onsets, ({ atMs, drive }) => drive[unit] * Math.expm1(-Math.max(0, t - atMs) / INPUT_MS) ** 2);
    rates.push(conductances.map((conductance, unit) => driveOf(unit) / (1 + conductance) ** 2));
    const heard = ({ from, weight, distancePx }) =>
      weight * (rates[t - Math.round(delayMs + distancePx / speedPxPerMs)]?.[from] ?? 0);
    conductances = conductances.map(
      (conductance, unit) =>
        kept * conductance + ((1 - kept) / 2) * sum(links, (link) => (link.to === unit ? heard(link) : 0)),
    );
  }
  return rates.map(([rate]) => rate);
}

test.each([0, 10])('with a delay of %d ms, four trials abreast follow the plain steps', (delayMs) => {
  const links = [
    { to: 2, from: 0, weight: 0.7, distancePx: 9 },
    { to: 0, from: 2, weight: 0.4, distancePx: 6 },
    { to: 0, from: 0, weight: 0.2, distancePx: 0 },
    { to: 0, from: 1, weight: 1.1, distancePx: 3 },
  ];
  const timing = { tauMs: 15, delayMs, speedPxPerMs: 2 };
  const trials = [1, 30, 0.2, 4].map((size) => [
    { atMs: 0, drive: Float64Array.of(size, 1, 2) },
    { atMs: 40, drive: Float64Array.of(0, size, 3) },
  ]);
  simulate(links, 3, timing, trials, 300).forEach((trace, i) =>
    expect([...trace]).toEqual(plainTrace(links, trials[i], timing, 300).map((rate) => expect.closeTo(rate, 10))),
  );
});

test.each([0.01, 1, 30, 1e4])('a uniform field of drive %d settles to the closed form', (drive) => {
  const expected = drive / (1 + conductance(drive)) ** 2;
  expect(traceOf(uniform, [drive], { tauMs: 15, delayMs: 4 }, 1000).at(-1) / expected).toBeCloseTo(1, 9);
  expect(steadyStates(uniform, 1).feedback(Float64Array.of(drive))[0] / expected).toBeCloseTo(1, 6);
});

test('it agrees with Eq. 1 to first order, and then grows as the cube root of the drive', () => {
  const { instant, feedback } = steadyStates(uniform, 1);
  const at = (solve, drive) => solve(Float64Array.of(drive))[0];
  expect(at(instant, 3)).toBeCloseTo(3 / (1 + 3 * WEIGHT), 12);
  expect((0.001 - at(feedback, 0.001)) / (0.001 - at(instant, 0.001))).toBeCloseTo(1, 2);
  expect(at(feedback, 8e9) / at(feedback, 1e9)).toBeCloseTo(2, 2);
});

test('it oscillates just above the delay that linear theory gives, and not just below', () => {
  const [drive, tauMs] = [100, 40];
  const gain = (2 * conductance(drive)) / (1 + conductance(drive));
  const criticalMs = (tauMs * Math.acos(-1 / gain)) / Math.sqrt(gain ** 2 - 1);
  const [below, above] = [0.95, 1.05].map((share) => {
    const [low, high] = extent(traceOf(uniform, [drive], { tauMs, delayMs: share * criticalMs }, 60_000).slice(-1000));
    return high / low - 1;
  });
  expect(below).toBeLessThan(1e-3);
  expect(above).toBeGreaterThan(0.3);
});

test('a drift is not a swing', () => {
  expect(swingOf(Float64Array.of(9, 5, 3, 2))).toBe(0);
  expect(swingOf(Float64Array.of(9, 5, 7, 2, 3))).toBe(2);
});

test('in a chain, each link adds its delay, and the second neighbour disinhibits', () => {
  const chain = range(2).map((to) => ({ to, from: to + 1, weight: 1, distancePx: 12 }));
  const [alone, near, far] = [
    [4, 0, 0],
    [4, 4, 0],
    [4, 4, 4],
  ].map((drive) => traceOf(chain, drive, { tauMs: 10, delayMs: 5 }, 500));
  // The input first shows at 1 ms, and each link takes 5 ms, 12 px at 2 px/ms, and one step.
  expect(near.findIndex((rate, t) => rate !== alone[t])).toBe(1 + 12);
  expect(far.findIndex((rate, t) => rate !== near[t])).toBe(1 + 2 * 12);
  expect(near.at(-1)).toBeCloseTo(4 / 3 ** 2, 9);
  expect(far.at(-1)).toBeCloseTo(4 / (1 + 2 / 9) ** 2, 9);
});
