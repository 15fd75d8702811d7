import { atLeast, atMost, near, type Ledger } from '../spec/ledger.ts';
import type { Context } from '../spec/model.ts';
import type { ValuesOf } from '../spec/params.ts';
import { bowTie } from './bow-tie.model.ts';
import { parallelSurround, perpendicularSurround } from './contrast.model.ts';
import type { params } from './params.ts';
import { distanceTuning, frequencyTuning, orientationTuning } from './tuning.model.ts';
import { upbringing } from './upbringing.model.ts';
import { learnedWeights } from './weights.model.ts';

type Params = ValuesOf<typeof params>;
type Neighbour = Params['neighbour'];
type Dependence = Awaited<ReturnType<typeof bowTie>>['values'];

const OTHER_BANDS: Neighbour[] = ['coarser', 'horizontal', 'diagonal'];
const ADJACENT: Neighbour[] = ['right', 'below'];
const NEAREST = [...OTHER_BANDS, ...ADJACENT];

const NON_NEGATIVE = 'that no weight is negative';
const WITH_SIGMA = `${NON_NEGATIVE}, and a $\\sigma$ set by $\\p{c50}$`;

/** A statistic of Fig. 1 for each of several neighbours. */
function overNeighbours(
  neighbours: Neighbour[],
  statistic: (values: Required<Dependence>) => number | undefined,
  p: Params,
  context: Context,
) {
  return Promise.all(
    neighbours.map(async (neighbour) => statistic((await bowTie({ ...p, neighbour }, context)).values) ?? NaN),
  );
}

const largestCorrelation = (neighbours: Neighbour[]) => async (p: Params, context: Context) =>
  Math.max(...(await overNeighbours(neighbours, (values) => values.correlationBefore, p, context)).map(Math.abs));

/** How much the response falls, as a share of the centre's alone, where the varied property is `at`. */
function suppressionAt(
  at: number,
  varied: readonly number[],
  { values, tables }: { values: { centreAlone: number }; tables: { model: { response: number[] } } },
): number {
  return 1 - tables.model.response[varied.indexOf(at)] / values.centreAlone;
}

export const ledger: Ledger<Params> = {
  claims: [
    {
      where: 'Fig. 1',
      says: 'Neighbouring coefficients are nearly uncorrelated: across scales and orientations.',
      figure: 'fig1',
      measure: {
        label: 'largest $|r|$ with the three neighbours in other bands',
        compute: largestCorrelation(OTHER_BANDS),
        tolerance: atMost(0.2),
      },
    },
    {
      where: 'Fig. 1',
      says: 'Neighbouring coefficients are nearly uncorrelated: across positions.',
      figure: 'fig1',
      params: { neighbour: 'right' },
      measure: {
        label: 'largest $|r|$ with the next cell to the right or below',
        compute: largestCorrelation(ADJACENT),
        tolerance: atMost(0.2),
      },
      note: 'Immediate neighbours in one band are correlated; eight cells apart they are not. The paper does not say which pair it drew.',
    },
    {
      where: 'Fig. 1',
      says: 'Their magnitudes are strongly correlated, across positions, orientations and scales.',
      figure: 'fig1',
      measure: {
        label: 'smallest rank correlation of magnitudes, of those five neighbours',
        compute: async (p, context) =>
          Math.min(...(await overNeighbours(NEAREST, (values) => values.magnitudeCorrelationBefore, p, context))),
        tolerance: atLeast(0.4),
      },
    },
    {
      where: 'Fig. 1',
      says: 'Normalization reduces that dependence.',
      figure: 'fig1',
      measure: {
        label: 'largest share of that correlation which remains',
        compute: async (p, context) =>
          Math.max(
            ...(await overNeighbours(
              NEAREST,
              ({ magnitudeCorrelationAfter = NaN, magnitudeCorrelationBefore = NaN }) =>
                magnitudeCorrelationAfter / magnitudeCorrelationBefore,
              p,
              context,
            )),
          ),
        tolerance: atMost(0.5),
      },
      assumes: NON_NEGATIVE,
    },
    {
      where: 'Fig. 1',
      says: 'The normalized responses are nearly independent.',
      figure: 'fig1',
      params: { image: 'astronaut' },
      measure: {
        label: 'largest rank correlation of magnitudes that remains, on the astronaut',
        compute: async (p, context) =>
          Math.max(...(await overNeighbours(NEAREST, (values) => values.magnitudeCorrelationAfter, p, context))),
        tolerance: atMost(0.2),
      },
      assumes: NON_NEGATIVE,
      note: 'Reduced, not removed. The camera photograph comes closer, at 0.23. The paper judges by eye; the threshold is ours.',
    },
    {
      where: 'Eq. 2',
      says: 'The weights of least squared error give the denominator of a firing rate.',
      figure: 'weights',
      params: { objective: 'plain' },
      measure: {
        label: 'training positions with a negative denominator',
        unit: '%',
        compute: async (p, context) => (await learnedWeights(p, context)).values.negativeDenominatorPercent,
        tolerance: atMost(1),
      },
      note: 'Taken literally, with weights of either sign. The authors may well have constrained theirs without saying so.',
    },
    {
      where: 'Figs. 2–3',
      says: 'All the parameters, $\\sigma$ included, come from the statistics of images.',
      figure: 'fig2',
      params: { c50: 0 },
      measure: {
        label: 'rise of the centre-alone response from contrast 0.03 to 1, with the learned $\\sigma$',
        unit: '×',
        async compute(p, context) {
          const { centreContrast, response } = (await parallelSurround(p, context)).tables.model;
          return response[centreContrast.indexOf(1)] / response[centreContrast.indexOf(0.03)];
        },
        tolerance: atLeast(2),
      },
      note: 'The weights do. But our photographs give $\\sigma^2 = 0$, and then the response ignores contrast. The paper’s images differ from ours.',
    },
    {
      where: 'Fig. 2',
      says: 'A surround shifts the contrast response to the right.',
      figure: 'fig2',
      measure: {
        label: 'fitted $c_{50}$ with a parallel surround of 0.5, over that with none',
        compute: async (p, context) => (await parallelSurround(p, context)).values.c50Ratio ?? NaN,
        tolerance: atLeast(1.5),
      },
      assumes: WITH_SIGMA,
    },
    {
      where: 'Figs. 2–3',
      says: 'A parallel surround shifts it much further than a perpendicular one.',
      figure: 'fig3',
      measure: {
        label: 'the parallel shift over the perpendicular one, on the logarithmic axis',
        async compute(p, context) {
          const [parallel, perpendicular] = [
            await parallelSurround(p, context),
            await perpendicularSurround(p, context),
          ];
          return Math.log(parallel.values.c50Ratio ?? NaN) / Math.log(perpendicular.values.c50Ratio ?? NaN);
        },
        tolerance: atLeast(2),
      },
      assumes: WITH_SIGMA,
    },
    {
      where: 'Figs. 2–3',
      says: 'The model’s curves are less steep than the cell’s, because its exponent is fixed at 2.',
      figure: 'fig2',
      measure: {
        label: 'the model’s fitted $p$ with no surround',
        compute: async (p, context) => (await parallelSurround(p, context)).tables.fits.exponent[0],
        tolerance: near(2, 0.1),
      },
      lacks: 'the cell’s responses as numbers',
      note: 'Load your own into the figure, and it fits their $p$ too.',
    },
    {
      where: 'Fig. 4',
      says: 'Suppression is greatest when the surround has the centre’s orientation.',
      figure: 'fig4',
      measure: {
        label: 'suppression at 0°, as a share of the greatest at any orientation',
        async compute(p, context) {
          const result = await orientationTuning(p, context);
          return (
            (100 * suppressionAt(0, result.tables.model.orientation, result)) /
            (result.values.strongestSuppressionPercent ?? NaN)
          );
        },
        tolerance: atLeast(0.95),
      },
      assumes: WITH_SIGMA,
      note: 'The trough has a flat floor, about 50° wide. At 90° a tenth of the suppression is left.',
    },
    {
      where: 'Fig. 5',
      says: 'Suppression is greatest when the surround has the centre’s spatial frequency.',
      figure: 'fig5',
      measure: {
        label: 'distance from the centre’s frequency to the most suppressive one',
        unit: 'octaves',
        compute: async (p, context) => Math.log2((await frequencyTuning(p, context)).values.strongestSuppressionAt),
        tolerance: near(0, 0.25),
      },
      assumes: WITH_SIGMA,
    },
    {
      where: 'Fig. 6',
      says: 'Suppression fades as the surround moves away.',
      figure: 'fig6',
      measure: {
        label: 'suppression at an inner diameter of 48 px, over that at 16 px',
        async compute(p, context) {
          const result = await distanceTuning(p, context);
          const [close, distant] = [16, 48].map((px) => suppressionAt(px, result.tables.model.innerDiameter, result));
          return distant / close;
        },
        tolerance: atMost(0.5),
      },
      assumes: WITH_SIGMA,
      note: 'Measured well inside the pool: beyond its edge, suppression ends by construction.',
    },
    {
      where: 'Figs. 2–4',
      says: 'The surround’s preference for parallel stripes is a consequence of the statistics of natural images.',
      figure: 'upbringing',
      measure: {
        label: 'pool at 0° over pool at 90° after photographs, over the same after white noise',
        async compute(p, context) {
          const { values } = await upbringing(p, context);
          return (values.tickedParallelOverPerpendicular ?? NaN) / (values.noiseParallelOverPerpendicular ?? NaN);
        },
        tolerance: atLeast(3),
      },
      assumes: NON_NEGATIVE,
      note: 'The comparison with noise is ours.',
    },
    {
      where: 'Figs. 2–6',
      says: 'The model mimics the suppression recorded in macaque V1.',
      figure: 'fig4',
      lacks: 'the recordings, which the paper shows only as plots',
      note: 'The authors call the comparison anecdotal. Each of these figures takes your own recordings.',
    },
  ],
  misprints: [
    {
      where: 'Eq. 2',
      says: 'The weights minimise the squared error, with no constraint stated.',
      reading: 'No weight, and no $\\sigma^2$, may be negative.',
      figure: 'weights',
      params: { objective: 'plain' },
    },
    {
      where: 'Figs. 2–3',
      says: '$\\sigma$ is learned with the weights. Its value is not given.',
      reading: 'For gratings, $\\sigma^2$ is at least the mean pool of the centre alone at contrast $\\p{c50}$ = 0.15.',
      figure: 'fig2',
      params: { c50: 0 },
    },
    {
      where: 'Figs. 2–6',
      says: 'An optimal grating fills the receptive field. Its size and frequency in pixels are not given.',
      reading:
        'A disc 16 px across at 3/16 cycle per pixel, the middle of the band’s octave, with the surround right up against it.',
      figure: 'fig4',
    },
  ],
};
