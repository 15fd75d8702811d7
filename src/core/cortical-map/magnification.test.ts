import { describe, expect, test } from 'vitest';
import { linspace } from '../numerics/grid.ts';
import reference from './fixtures/reference.json';
import { linearLaw, logLaw } from './magnification.ts';
import { ringAt } from './tiling.ts';

const laws = { linear: linearLaw({ x0: 0.14, x1: 0.11 }), log: logLaw(70) };

test('70° needs the reference radius under the linear law', () => {
  expect(laws.linear.radiusMm(70)).toBeCloseTo(reference.linearRadiusMm, 5);
});

test('the log law passes through the reference recursion', () => {
  reference.logEccentricityAtWholeMm.forEach((alpha, mm) => expect(laws.log.eccentricityDeg(mm)).toBeCloseTo(alpha, 5));
});

describe.each(Object.entries(laws))('the %s law', (_, law) => {
  const radii = linspace(0, 25, 252);

  test('rises monotonically and inverts', () => {
    radii.slice(1).forEach((mm, i) => expect(law.eccentricityDeg(mm)).toBeGreaterThan(law.eccentricityDeg(radii[i])));
    radii.forEach((mm) => expect(law.radiusMm(law.eccentricityDeg(mm))).toBeCloseTo(mm, 9));
  });

  test('obeys Eq. 5', () => {
    for (let mm = 0; mm < 20; mm++) {
      const alpha = law.eccentricityDeg(mm);
      expect(law.eccentricityDeg(mm + 1)).toBeCloseTo(alpha + law.degPerMm(alpha), 9);
    }
  });
});

test('linear-law fields 2 mm apart just touch (Eq. 19)', () => {
  const [inner, outer] = [ringAt(7, laws.linear), ringAt(9, laws.linear)];
  expect(inner.eccentricityDeg + inner.fieldRadiusDeg).toBeCloseTo(outer.eccentricityDeg - outer.fieldRadiusDeg, 12);
});

test('Eq. 20 is reported as undefined on the two innermost rings only', () => {
  expect([0, 1, 2].map((mm) => ringAt(mm, laws.linear).spacingRad === null)).toEqual([true, true, false]);
});
