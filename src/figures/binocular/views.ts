import type { ViewsOf } from '../plot/index.ts';
import type { chapter } from './chapter.ts';
import { Coefficients, ShapeByOrientation } from './Coefficients.tsx';
import { Conditions } from './Conditions.tsx';
import { Detector } from './Detector.tsx';
import { Centres, Shapes, Widths } from './Family.tsx';
import { Fit, Recovery } from './Fit.tsx';
import type { models } from './models.ts';
import { Stereo } from './Stereo.tsx';
import { Transform } from './Transform.tsx';
import { Tuning } from './Tuning.tsx';

export const views: ViewsOf<typeof chapter, typeof models> = {
  stereo: {
    View: Stereo,
    caption:
      'Drag the middle of the blue line to move it, and its tip to turn it. The dashed line marks where the left eye’s line lies. The response is the paper’s model (Eq. 5 with Table 1, interpolated between its rows), not a recording; the lines’ length and the direction in which angles are counted are ours.',
    summary:
      'Each eye sees one nearly upright line. The model cell fires most when the right line is at 86° and close to the left line’s position, less than its baseline when it is about 0.8° to either side, and ever less as the line is turned either way.',
  },
  fig1: {
    View: Shapes,
    caption:
      'The wavelet at a width of 0.2°. The paper draws five values of $\\p{c}$ without saying which; the grey ones are our choice. The distance is the root of $\\int (\\Psi - H)^2 / \\int H^2$, with $H$ the dashed function.',
    summary:
      'A positive lobe to the left of zero and a negative lobe to the right. As c grows the lobes rise to a height of 1, and then lengthen into the two boxes of the Haar function.',
  },
  fig2: {
    View: Widths,
    caption:
      'At $c = 7$, with the paper’s four values of $\\p{a}$ in grey. Each lobe is $\\p{a} c$ long. The height does not change, because we take the paper’s undefined $N$ to be 1.',
    summary: 'Wavelets of one shape and height, stretched sideways in proportion to a.',
  },
  fig3: {
    View: Centres,
    caption: 'At $a = 0.4$ and $c = 6$, with the paper’s five centres in grey. The wavelet crosses zero at $\\p{z}$.',
    summary: 'Five copies of one wavelet, centred at 0, 10, 20, 30 and 40, and a sixth that you can move.',
  },
  properties: {
    View: Conditions,
    caption:
      'Positive areas are orange and negative ones blue; $F$ is the Fourier transform of $\\Psi$. A condition counts as met if under $10^{-12}$ of the integral of the absolute value is left, so the tiny values in the table are zero with rounding error.',
    summary:
      'The wavelet’s two lobes have equal areas, its spectrum is zero at zero frequency, and its even moments vanish. Its first moment does not: x times the wavelet is negative on both sides.',
  },
  fig4: {
    View: Detector,
    caption:
      'Drag either centre. The paper draws the two wavelets in separate panels, and adds them with equal weights.',
    summary:
      'Two mirror-image wavelets whose positive lobes overlap. Their sum has a tall central peak with a trough on each side.',
  },
  fig5: {
    View: Tuning,
    caption:
      'Eq. 5 with the coefficients of Table 1. In (a) and (b) each curve is drawn with its baseline $\\p{baseline}$ on the line of its own angle; click one to choose it. The paper also plots Bishop’s measurements, which it does not list, so they are not here. A table of your own is drawn over the curves: at its own angles if it has a beta column, and otherwise at the chosen one.',
    summary:
      'Sixteen tuning curves. The peak is tallest at 86° and shrinks to either side, while it drifts from a disparity of −0.7° at 65° to about 0.5° at 110°. The left trough is gone by 104°.',
  },
  table1: {
    View: Coefficients,
    caption: 'The NRMSD values are the paper’s own, for its fit to Bishop’s points; we cannot recompute them.',
    summary:
      'From 65° to 110°, z₁ rises from −1.14° to about zero, with one stray positive value at 104°. The error is 0.04 at 86°, and rises to 0.26 and 0.43 at the two ends.',
  },
  fig6: {
    View: ShapeByOrientation,
    caption:
      'The $c$ of Table 1, with a least-squares line on each side of the split. $R^2$ is the share of the variation that a line explains. The paper gives neither the lines’ equations nor the split.',
    summary:
      'c rises along a line from 0.35 at 65° to 1 at 86°, and falls along another from 1 at 89° to 0.32 at 110°.',
  },
  recovery: {
    View: Recovery,
    caption:
      'Simulated data: Eq. 5 with Table 1, sampled every 0.1°, plus Gaussian noise. The fit is given the angles, Eq. 6, $c = 1$ for the calibration curve and, unless you free it, the gap of 0.76°. It is told nothing else of the table.',
    summary:
      'The c and z₁ fitted to sixteen noisy simulated curves lie close to the values of Table 1 that generated them, and give the same two regression lines.',
  },
  fit: {
    View: Fit,
    caption:
      'Least-squares fits of both models; for either score, lower is better. A parameter “at its bound” would have gone further if allowed, so do not read meaning into its value. Rows with the same disparity are fitted as single trials, and drawn as their mean. With several angles in a beta column, the fit follows the paper’s two stages and is compared with one Gabor per curve.',
    summary:
      'A tuning curve with the best-fitting wavelet pair and Gabor, their residuals, their parameters, and a sentence that says which of the two the data favour.',
  },
  transform: {
    View: Transform,
    caption:
      'Drag the yellow rings to choose the row and the width. Orange marks a fall in brightness from left to right, and blue a rise. The paper mentions this transform without drawing it; the scaling, which gives a step the same value at every width, is ours.',
    summary:
      'One row of a picture and its wavelet transform. Every edge in the row makes a cone that is sharp at small widths and spreads at large ones.',
  },
};
