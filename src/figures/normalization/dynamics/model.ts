import { max } from 'd3';
import { simulate, steadyStates, swingOf } from '../../../core/normalization/feedback.ts';
import { integers, logspace } from '../../../core/numerics/grid.ts';
import { latest } from '../../spec/drafts.ts';
import { formatNumber } from '../../spec/format.ts';
import type { Context } from '../../spec/model.ts';
import { runSweep } from '../shared/sweeps.ts';
import { trainingKey } from '../shared/neuron.ts';
import type { Params } from './figure.ts';
import { FAR_DIAMETERS, networkOf } from './network.ts';

const [FAR_ONSET_MS, SHOWN_MS] = [200, 400];
/** The run is judged over its last part, which is longer than the slowest swing. */
const [JUDGED_FROM_MS, RUN_MS] = [700, 1000];
const SETTLED_PERCENT = 1;
const CONTRASTS = logspace(0.01, 1, 17);

const PLAIN_WARNING = 'A conductance cannot be negative, so this figure uses the least-squares weights that are not.';

/** How far the end of each run swings, and how far it stays from its steady state, in per cent of that. */
function settling(runs: readonly { trace: Float64Array; steady: number }[]) {
  const ends = runs.map(({ trace, steady }) => {
    return {
      swing: (100 * swingOf(trace.subarray(JUDGED_FROM_MS))) / steady,
      miss: 100 * Math.abs(trace[RUN_MS] / steady - 1),
    };
  });
  const [swingPercent, missPercent] = [max(ends, ({ swing }) => swing) ?? 0, max(ends, ({ miss }) => miss) ?? 0];
  const oscillates = swingPercent > SETTLED_PERCENT;
  const warnings = oscillates
    ? [
        `The network oscillates: ${JUDGED_FROM_MS} ms after the onset, the response still swings by ${formatNumber(swingPercent, 2)}\u00a0% of its steady state. The lower panels show that state, which it has not reached. Shorten the delay, lengthen the time constant, or lower the contrasts.`,
      ]
    : missPercent > SETTLED_PERCENT
      ? [
          `After a second the network is still ${formatNumber(missPercent, 2)}\u00a0% away from the steady state in the lower panels.`,
        ]
      : [];
  return { swingPercent, missPercent, oscillates, warnings };
}

/** The neuron's response in time, within a population that normalizes itself by delayed feedback. */
export default async function dynamics(params: Params, context: Context) {
  const plain = params.objective === 'plain';
  const training: Params = plain ? { ...params, objective: 'nonnegative' } : params;
  const { sigmaSquared, warnings } = await runSweep('parallel', training, context);
  const { links, units, centre, annuli, ownShare } = await networkOf(training, context);
  const { instant, feedback } = steadyStates(links, units, context.draft ? 1e-3 : undefined);

  const driveOf = (energies: Float64Array, contrast: number) =>
    energies.map((energy) => (energy * contrast ** 2) / sigmaSquared);
  const plus = (a: Float64Array, b: Float64Array) => a.map((value, i) => value + b[i]);
  const alone = driveOf(centre, params.centre);
  const stimuli = annuli.map((annulus) => {
    const [near, far] = [plus(alone, driveOf(annulus.near, params.surround)), driveOf(annulus.far, params.farSurround)];
    return { near, far, both: plus(near, far) };
  });
  const chosen = FAR_DIAMETERS.indexOf(4 * Math.round(params.farDiameter / 4));
  const { near, far, both } = stimuli[chosen];

  const timing = { tauMs: params.tau, delayMs: params.delay, speedPxPerMs: params.speed };
  const nearOnset = { atMs: 0, drive: near };
  const trials = [[{ atMs: 0, drive: alone }], [nearOnset], [nearOnset, { atMs: FAR_ONSET_MS, drive: far }]] as const;
  const traces = simulate(links, units, timing, trials, RUN_MS);
  const runs = [alone, near, both].map((drive, i) => ({ trace: traces[i], steady: feedback(drive)[0] }));
  const { warnings: unsettled, ...settled } = settling(runs);
  const reference = runs[0].steady;
  const [centreAlone, withNear, withFar] = runs.map(({ trace }) =>
    Array.from(trace.subarray(0, SHOWN_MS + 1), (rate) => (100 * rate) / reference),
  );
  const peakPercent = Math.max(...centreAlone);
  const suppression = 1 - runs[1].steady / reference;
  const responseMs = centreAlone.findIndex((value) => value >= peakPercent / 2);
  const suppressionMs = withNear.findIndex((value, t) => t > 0 && value <= (1 - suppression / 2) * centreAlone[t]);

  const farEffect = (solve: typeof instant) =>
    stimuli.map((each) => 100 * (solve(each.both)[0] / solve(each.near)[0] - 1));
  const byContrast = (solve: typeof instant) => CONTRASTS.map((contrast) => solve(driveOf(centre, contrast))[0]);
  const bothWays = (curve: typeof farEffect) => () => ({ feedback: curve(feedback), instant: curve(instant) });
  const network = [trainingKey(training), sigmaSquared, context.draft];
  const contrasts = [params.centre, params.surround, params.farSurround];
  const farEffects = latest('far effects', [network, contrasts], bothWays(farEffect), context);
  const steady = latest('steady responses', network, bothWays(byContrast), context);
  return {
    values: {
      steadyResponse: reference,
      peakPercent,
      suppressionPercent: 100 * suppression,
      instantSuppressionPercent: 100 * (1 - instant(near)[0] / instant(alone)[0]),
      suppressionLagMs: suppression > 0.001 && suppressionMs > 0 ? suppressionMs - responseMs : undefined,
      farDiameterPx: FAR_DIAMETERS[chosen],
      farOnsetMs: FAR_ONSET_MS,
      farEffectPercent: farEffects.feedback[chosen],
      instantFarEffectPercent: farEffects.instant[chosen],
      ownBandPercent: 100 * ownShare,
      ...settled,
    },
    tables: {
      time: { timeMs: integers(0, SHOWN_MS), centreAlone, withNear, withFar },
      farEffect: { farDiameter: FAR_DIAMETERS, ...farEffects },
      steady: { centreContrast: CONTRASTS, ...steady },
    },
    rasters: {},
    warnings: [...warnings, ...(plain ? [PLAIN_WARNING] : []), ...unsettled],
  };
}
