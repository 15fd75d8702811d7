import { linspace, logspace } from '../../core/numerics/grid.ts';
import { mean, sum } from '../../core/numerics/statistics.ts';
import { closedDrives } from '../../core/population-code/encoding.ts';
import { integratedDrives } from '../../core/population-code/finite-integral.ts';
import { meanInformation } from '../../core/population-code/information.ts';
import { mostProminent, peaksOf } from '../../core/population-code/peaks.ts';
import { quadratureGroups } from '../../core/population-code/population.ts';
import { atLeast, atMost, near, type Ledger } from '../spec/ledger.ts';
import { PHOTOGRAPHS } from '../spec/photographs.ts';
import { decode } from './decode.model.ts';
import { controlledTuning, shares } from './gain-control.model.ts';
import type { Values } from './params.ts';
import type { Place } from './places.ts';
import { ALPHAS, poolUnder, rangeOf } from './populations.ts';
import { adaptedGain, alteredPool, predictions } from './predictions.model.ts';
import { slope } from './slope.model.ts';
import { thresholds } from './thresholds.model.ts';

const CALIBRATED = '$s$, $f_{\\mathrm{min}}$, $f_{\\mathrm{max}}$ and a linear spacing';
const CALIBRATION = 'Those were chosen to match this, so it is a calibration and not a test.';
const FOLLOWS = 'It follows from the calibrated peaks.';
const HUMAN_DATA = 'the thresholds of Hansen and Hess';

/** The peaks of a population's mean information, highest first. */
function informationPeaks(place: Place, params: Values) {
  const information = ALPHAS.map(poolUnder(params, rangeOf(place, params))).map((pool) =>
    meanInformation(pool, params),
  );
  return peaksOf(ALPHAS, information).sort((a, b) => b.height - a.height);
}

/** The largest gap between Eq. 6 and Eq. 5, in percent, over the foveal range and the paper's slopes. */
function largestGap(params: Values): number {
  const preferred = logspace(params.lowest, params.foveaMax, 13);
  const [closed, finite] = [closedDrives(preferred, params), integratedDrives(preferred, params)];
  const gaps = linspace(-1, 2, 7).flatMap((alpha) => {
    const { drive } = finite(alpha);
    return closed(alpha).drive.map((value, i) => Math.abs(value / drive[i] - 1));
  });
  return 100 * Math.max(...gaps);
}

/** The largest relative gap in information between adapting some neurons and removing as large a share of them. */
function adaptingAgainstRemoving(params: Values): number {
  const groups = quadratureGroups(rangeOf('fovea', params), params.s);
  const gains = groups.preferred.map((phi) => adaptedGain(phi, params));
  const count = groups.count.map((size, i) => size * gains[i]);
  const left = sum(count);
  const drivesAt = integratedDrives(groups.preferred, params);
  const adapted = alteredPool(drivesAt, groups.count, gains);
  const thinned = alteredPool(drivesAt, count, Array<number>(count.length).fill(1));
  const ratio = (alpha: number) => meanInformation(adapted(alpha), params) / meanInformation(thinned(alpha), params);
  return Math.max(...linspace(-1, 2, 13).map((alpha) => Math.abs(ratio(alpha) / left - 1)));
}

export const ledger: Ledger<Values> = {
  claims: [
    {
      where: 'Introduction',
      says: 'Natural scenes typically have slopes from 0.9 to 1.2.',
      figure: 'slope',
      params: { images: Object.keys(PHOTOGRAPHS) },
      measure: {
        label: 'mean $\\alpha$ of our eight photographs',
        compute: async (p, context) => {
          const { alpha } = (await slope(p, context)).tables.images;
          return mean(alpha);
        },
        tolerance: near(1.05, 0.15),
      },
      lacks: 'calibrated natural scenes, to which the quoted range refers',
      note: 'Ours are ordinary pictures, mostly of people and things, and are steeper.',
    },
    {
      where: 'Eq. 6',
      says: 'The closed form follows from the integral of Eq. 5.',
      figure: 'fig1',
      params: { fmin: 0.0001, fmax: 1000, limits: 'finite' },
      measure: { label: 'largest gap, with wide limits', unit: '%', compute: largestGap, tolerance: atMost(0.001) },
      assumes: 'that the image’s frequencies reach far beyond the neurons’',
      note: 'At our default limits the two part at both ends of the population.',
    },
    {
      where: 'Fig. 1c',
      says: 'At $\\alpha = 1$ all neurons respond equally.',
      figure: 'fig1',
      measure: {
        label: 'highest rate over lowest',
        compute: (p) => {
          const { drive } = closedDrives(logspace(p.lowest, p.foveaMax, 50), p)(1);
          return Math.max(...drive) / Math.min(...drive);
        },
        tolerance: near(1, 1e-6),
      },
    },
    {
      where: 'Fig. 1d',
      says: 'The neuron that prefers the lowest frequency fires most near $\\alpha = 1$.',
      figure: 'fig1',
      measure: {
        label: 'its peak',
        compute: (p) => {
          const drivesAt = closedDrives([p.lowest], p);
          const rates = ALPHAS.map((alpha) => drivesAt(alpha).drive[0]);
          return mostProminent(ALPHAS, rates)?.at ?? 2;
        },
        tolerance: near(1, 0.15),
      },
      assumes: '$s$, $f_{\\mathrm{min}}$ and $f_{\\mathrm{max}}$',
      note: CALIBRATION,
    },
    {
      where: 'Fig. 3f',
      says: 'Information in the parafovea has its main peak near $\\alpha = 0.8$.',
      figure: 'fig3',
      measure: {
        label: 'the higher peak',
        compute: (p) => informationPeaks('parafovea', p)[0].at,
        tolerance: near(0.8, 0.05),
      },
      assumes: CALIBRATED,
      note: CALIBRATION,
    },
    {
      where: 'Fig. 3f',
      says: 'It has a second peak near $\\alpha = 0.1$.',
      figure: 'fig3',
      measure: {
        label: 'the lower peak',
        compute: (p) => informationPeaks('parafovea', p)[1].at,
        tolerance: near(0.1, 0.05),
      },
      assumes: CALIBRATED,
      note: CALIBRATION,
    },
    {
      where: 'Fig. 3c',
      says: 'In the fovea the second peak is almost negligible.',
      figure: 'fig3',
      measure: {
        label: 'its height over the main peak’s',
        compute: (p) => {
          const [main, second] = informationPeaks('fovea', p);
          return (second?.height ?? 0) / main.height;
        },
        tolerance: atMost(0.1),
      },
      assumes: CALIBRATED,
      note: CALIBRATION,
    },
    {
      where: 'Fig. 2',
      says: 'The parafovea’s threshold is N-shaped, with a peak between two minima.',
      figure: 'fig2',
      measure: {
        label: 'the peak over the higher minimum',
        compute: async (p, context) => (await thresholds(p, context)).values.parafoveaPeakOverValley ?? 1,
        tolerance: atLeast(1.5),
      },
      assumes: CALIBRATED,
      note: FOLLOWS,
    },
    {
      where: 'Fig. 2',
      says: 'The fovea’s threshold has only a faint peak.',
      figure: 'fig2',
      measure: {
        label: 'the peak over the higher minimum',
        compute: async (p, context) => (await thresholds(p, context)).values.foveaPeakOverValley ?? 1,
        tolerance: atMost(1.5),
      },
      assumes: CALIBRATED,
      note: FOLLOWS,
    },
    {
      where: 'Fig. 2',
      says: 'These shapes are those of human observers.',
      figure: 'fig2',
      lacks: HUMAN_DATA,
    },
    {
      where: 'Eq. 12',
      says: 'In a large population, the variance of the estimates reaches $1/\\mathcal J$.',
      figure: 'decode',
      params: { units: 200_000, trials: 5000 },
      measure: {
        label: 'variance over the bound, with 200,000 simulated neurons',
        compute: async (p, context) => (await decode(p, context)).values.varianceOverBound,
        tolerance: near(1, 0.1),
      },
      note: 'It is spikes that must be many: our default 1000 neurons fire about five, and miss the bound.',
    },
    {
      where: 'Eqs. 17, 19',
      says: 'Fisher information then gives the share of correct choices.',
      figure: 'decode',
      params: { units: 200_000, trials: 5000 },
      measure: {
        label: 'largest gap to the simulation, in points',
        unit: '%',
        compute: async (p, context) => {
          const { percentCorrect, predictedPercent } = (await decode(p, context)).tables.choices;
          return Math.max(...percentCorrect.map((percent, i) => Math.abs(percent - predictedPercent[i])));
        },
        tolerance: atMost(2),
      },
    },
    {
      where: 'Fig. 4a, b',
      says: 'The model with gain control fits people better.',
      figure: 'fig4',
      lacks: HUMAN_DATA,
      note: 'On a simulated observer, the model that made the data wins.',
    },
    {
      where: 'Fig. 4d',
      says: 'The fitted neurons prefer higher frequencies in the fovea than in the parafovea.',
      figure: 'fig4',
      lacks: HUMAN_DATA,
    },
    {
      where: 'Fig. 5',
      says: 'Gain control makes the neurons’ ranges of response more alike.',
      figure: 'fig5',
      params: { distribution: 'uniform' },
      measure: {
        label: 'highest peak rate over lowest, relative to the same without gain control, in a uniform fovea',
        compute: async (p, context) => {
          const { peakRatioWith, peakRatioWithout } = (await controlledTuning(p, context)).values;
          return peakRatioWith / peakRatioWithout;
        },
        tolerance: atMost(1),
      },
      lacks: 'the paper’s fitted distribution',
      note: 'It is not true of every distribution: in a uniform fovea the ranges grow less alike.',
    },
    {
      where: 'Fig. 6',
      says: 'Without gain control, 20 of the 50 neurons carry most of the information.',
      figure: 'fig6',
      params: { distribution: 'uniform' },
      measure: {
        label: 'their share',
        unit: '%',
        compute: async (p, context) => (await shares(p, context)).values.withoutTopTwentyPercent,
        tolerance: atLeast(200 / 3),
      },
      assumes: '$s$, $f_{\\mathrm{min}}$, $f_{\\mathrm{max}}$ and bins from 0.01 to 10 c/°',
    },
    {
      where: 'Fig. 6',
      says: 'Gain control evens out the neurons’ shares of the information.',
      figure: 'fig6',
      params: { distribution: 'uniform' },
      measure: {
        label: 'share of the top 20 with gain control, over that without, in a uniform fovea',
        compute: async (p, context) => {
          const { foveaTopTwentyPercent = NaN, withoutTopTwentyPercent } = (await shares(p, context)).values;
          return foveaTopTwentyPercent / withoutTopTwentyPercent;
        },
        tolerance: atMost(1),
      },
      lacks: 'the paper’s fitted distributions',
      note: 'It is not true of every distribution: it fails for a uniform fovea, and holds for one that is uniform in log frequency.',
    },
    {
      where: 'Predictions',
      says: 'Adapting some neurons acts like having fewer of them.',
      figure: 'predictions',
      measure: {
        label: 'largest relative gap in information',
        compute: adaptingAgainstRemoving,
        tolerance: atMost(1e-9),
      },
      note: 'Exact without gain control, whatever the shape of the adaptation.',
    },
    {
      where: 'Predictions',
      says: 'Blur may give the fovea a peak like the parafovea’s.',
      figure: 'predictions',
      measure: {
        label: 'the peak over the higher minimum',
        compute: async (p, context) => (await predictions(p, context)).values.blurredPeakOverValley ?? 1,
        tolerance: atLeast(1.5),
      },
      assumes: `a blur of 0.2°, and ${CALIBRATED}`,
      note: 'This checks that the model predicts it, not that people show it.',
    },
  ],
  misprints: [
    {
      where: 'Methods',
      says: 'No values are given for $s$, $f_{\\mathrm{min}}$, $f_{\\mathrm{max}}$, $N$, $T$ or the criterion.',
      reading: 'We assume 0.5, 0.004 c/°, 30 c/°, 1000, 0.25 s and 75 %. The last three only scale the thresholds.',
      figure: 'fig2',
    },
    {
      where: 'Eq. 5',
      says: 'The spectrum is $\\xi$ here, and $\\zeta$ in Eq. 1.',
      reading: 'They are the same spectrum.',
      figure: 'fig1',
    },
    {
      where: 'Eqs. 8, 16',
      says: 'Eq. 8 divides the integral over $v$ by $N$, and Eq. 16 multiplies it by $N$.',
      reading: 'Here $v$ integrates to 1, as in Eq. 16, and $Z$ is the population’s mean response.',
      figure: 'fig3',
    },
    {
      where: 'Results',
      says: 'The preferred frequencies are “uniform” and “spaced evenly”, on no stated axis.',
      reading: 'We take a linear axis. A logarithmic one changes the peaks’ heights.',
      figure: 'fig3',
      params: { spacing: 'log' },
    },
    {
      where: 'Results',
      says: 'The text points to Figs. 5c and 5d, and Fig. 6’s caption to the fit in Fig. 5.',
      reading: 'They mean Fig. 4.',
      figure: 'fig4',
    },
    {
      where: 'Results',
      says: 'High frequencies are once called red and low ones indigo.',
      reading: 'The captions have it the other way round.',
      figure: 'fig1',
    },
    {
      where: 'Fig. 6',
      says: 'The caption has $0.1 < \\phi < 100$; the text has 0.01 to 10 c/°.',
      reading: 'We follow the text, and offer the caption’s range as a setting.',
      figure: 'fig6',
      params: { bins: 'caption' },
    },
  ],
};
