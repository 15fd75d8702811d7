import { fieldVariance, hatWeight, radialStep, stepToNextDistance } from '../../core/cortical-map/fields.ts';
import { linearLaw, logLaw, MEASURED_PIECES } from '../../core/cortical-map/magnification.ts';
import { localResponse } from '../../core/cortical-map/plain-sum.ts';
import { ringAt } from '../../core/cortical-map/tiling.ts';
import { integers, linspace } from '../../core/numerics/grid.ts';
import { bisect } from '../../core/numerics/roots.ts';
import { atMost, near, type Ledger } from '../spec/ledger.ts';
import type { ValuesOf } from '../spec/params.ts';
import { corticalRadius } from './cortical-radius.model.ts';
import { lens } from './lens.model.ts';
import type { params } from './params.ts';

type Params = ValuesOf<typeof params>;

/** The largest gap between M and 1/A from `fromDeg` to `toDeg`, in mm/°. */
function largestGap(constants: Params, fromDeg: number, toDeg: number): number {
  const gaps = MEASURED_PIECES.flatMap((piece) =>
    linspace(piece.fromDeg, piece.toDeg, 701)
      .filter((alpha) => alpha >= fromDeg && alpha <= toDeg)
      .map((alpha) => Math.abs(piece.mmPerDeg(alpha) - 1 / linearLaw(constants).degPerMm(alpha))),
  );
  return Math.max(...gaps);
}

function gapAcrossTwoMm(constants: Params): number {
  const law = linearLaw(constants);
  const gaps = integers(0, 36).map((mm) => {
    const [inner, outer] = [ringAt(mm, law), ringAt(mm + 2, law)];
    return Math.abs(outer.eccentricityDeg - outer.fieldRadiusDeg - inner.eccentricityDeg - inner.fieldRadiusDeg);
  });
  return Math.max(...gaps);
}

export const ledger: Ledger<Params> = {
  claims: [
    {
      where: 'Section 2',
      says: 'At the fovea, 1 mm of cortex covers 1/7°.',
      figure: 'fig3',
      measure: {
        label: '$A(0)$',
        unit: '°/mm',
        compute: (p) => linearLaw(p).degPerMm(0),
        tolerance: near(1 / 7, 0.005),
      },
    },
    {
      where: 'Section 2',
      says: 'In the far periphery, 1 mm covers 8°.',
      figure: 'fig2',
      measure: {
        label: '$A$ at 70°',
        unit: '°/mm',
        compute: (p) => linearLaw(p).degPerMm(p.maxAngle),
        tolerance: near(8, 0.5),
      },
    },
    {
      where: 'Figs. 2–3',
      says: '$M$ and $1/A$ differ near the fovea rather than in the periphery.',
      figure: 'fig3',
      measure: {
        label: 'largest gap beyond 25°, over the largest within 5°',
        compute: (p) => largestGap(p, 25, 65) / largestGap(p, 0, 5),
        tolerance: atMost(0.25),
      },
      note: 'True of the gap in mm/°. As a ratio, $1/A$ is about 1.5 times $M$ at 35°.',
    },
    {
      where: 'Fig. 4a',
      says: 'Under the linear law, 70° needs a radius of about 38 mm.',
      figure: 'fig4',
      measure: {
        label: 'Eq. 6 at 70°',
        unit: 'mm',
        compute: (p) => corticalRadius(p).values.linearRadiusMm,
        tolerance: near(38, 1),
      },
    },
    {
      where: 'Section 2',
      says: 'That is a surface of about 4600 mm².',
      figure: 'fig4',
      measure: {
        label: 'area of that disc',
        unit: 'mm²',
        compute: (p) => corticalRadius(p).values.linearAreaMm2,
        tolerance: near(4600, 100),
      },
    },
    {
      where: 'Fig. 4b',
      says: 'Under the logarithmic law, 19 mm is enough.',
      figure: 'fig4',
      measure: {
        label: 'Eq. 5 with $L$, to 70°',
        unit: 'mm',
        compute: (p) => logLaw(p.maxAngle).radiusMm(p.maxAngle),
        tolerance: near(19, 0.5),
      },
    },
    {
      where: 'Eq. 7',
      says: 'A pixel spans the same angle across and down: 579 rows cover 17°03′.',
      figure: 'fig5',
      measure: {
        label: '579 rows at 22°37′ per 768',
        unit: '°',
        compute: (p) => lens(p).values.frameHeightDeg,
        tolerance: near(17.05, 1 / 120),
      },
    },
    {
      where: 'Eq. 14',
      says: 'The next larger distance on the pixel grid is that of a neighbouring pixel.',
      figure: 'fig7',
      params: { gridRadius: 3 },
      measure: {
        label: 'largest excess of Eq. 15 over the true step, for $x, y \\le 3$',
        unit: 'px',
        compute: () =>
          Math.max(
            ...integers(0, 3).flatMap((x) => integers(0, 3).map((y) => radialStep(x, y) - stepToNextDistance(x, y))),
          ),
        tolerance: atMost(1e-9),
      },
      note: 'It holds on the axes, but after (2, 2) comes (3, 0), not (3, 2). The maps are unaffected: Eq. 23 sets $\\Delta = 0$.',
    },
    {
      where: 'Eq. 17',
      says: 'The radii of centre and surround are as $1 : \\sqrt{-\\log \\varepsilon}$.',
      figure: 'fig6',
      measure: {
        label: '$R$ over the hat’s zero crossing, divided by $\\sqrt{-\\log \\varepsilon}$',
        compute: ({ radius, eps }) =>
          radius / bisect((r) => hatWeight(r, 0, fieldVariance(radius, eps)), 0, radius) / Math.sqrt(-Math.log(eps)),
        tolerance: near(1, 1e-9),
      },
    },
    {
      where: 'Eq. 19',
      says: 'With one constant $c$, fields 2 mm apart on the cortex just touch.',
      figure: 'fig8',
      measure: {
        label: 'largest gap or overlap under the linear law, in degrees',
        compute: gapAcrossTwoMm,
        tolerance: atMost(1e-9),
      },
      note: 'Under the logarithmic law $c$ has to vary with the radius.',
    },
    {
      where: 'Eq. 11',
      says: 'The Gabor’s gain is $\\gamma = 3.7534/2\\sigma$.',
      figure: 'fig6',
      measure: {
        label: 'even field’s response to uniform white',
        compute: ({ radius, eps }) =>
          localResponse({ width: 1, height: 1, data: Float32Array.of(1) }, 0, 0, radius, {
            kind: 'even',
            thetaDeg: 0,
            eps,
          }),
        tolerance: near(1, 1e-3),
      },
      assumes: '$\\varepsilon = 10^{-4}$, and that the unexplained constant is meant to give a gain of 1',
      note: 'It equals $e^{\\pi^2/4}/\\pi$. So the even field is not zero-mean.',
    },
    {
      where: 'Section 6',
      says: 'The face fills an effective radius of about 17 mm of cortex.',
      figure: 'fig5',
      measure: {
        label: 'Eq. 6 at the edge of a 512 px image',
        unit: 'mm',
        compute: (p) => lens(p).values.effectiveRadiusMm,
        tolerance: near(17, 0.5),
      },
      lacks: 'the size of the face image',
    },
  ],
  misprints: [
    {
      where: 'Eq. 1',
      figure: 'fig2',
      says: 'Three pieces of $M$, ending at 65°.',
      reading: 'They jump a little at 3.5° and 35°, and stop short of the 70° field. Drawn as printed.',
    },
    { where: 'Eq. 4', figure: 'fig4', says: '$x_0/r$, twice.', reading: '$x_0/x$, as in the line after Eq. 5.' },
    {
      where: 'Eq. 13',
      figure: 'fig6',
      says: '$\\varepsilon$ is “a constant near 0”.',
      reading: 'We assume $10^{-4}$. Larger values leave the hat a response to uniform light.',
    },
    {
      where: 'Eq. 20',
      figure: 'fig8',
      params: { ring: 1 },
      says: '$\\phi = \\arcsin(\\rho/\\alpha)$.',
      reading:
        'Undefined below 0.148°, where $\\rho > \\alpha$. We draw one field at the centre and four on the first ring.',
    },
    {
      where: 'Eq. 22',
      figure: 'fig9',
      says: 'One integral sign over two variables.',
      reading: 'The sum over the square of pixels within $R$ of the centre, with the image mirrored at its edges.',
    },
  ],
};
