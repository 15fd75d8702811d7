import { InputError } from '../../../core/errors.ts';
import { seededRandom } from '../../../core/numerics/random.ts';
import { draftFit, fitDistribution, type Fit } from '../../../core/population-code/fit.ts';
import { NO_GAIN_CONTROL, type Gain } from '../../../core/population-code/information.ts';
import {
  clustered,
  simulateMeasurements,
  type Measurements,
  type ThresholdSettings,
} from '../../../core/population-code/observer.ts';
import { binCentres, binned, uniform, type Groups } from '../../../core/population-code/population.ts';
import type { Context } from '../../spec/model.ts';
import type { FIT_CONTROLS, FIT_SETTINGS, Values } from '../params.ts';
import { readMeasured, type ThresholdsByPlace } from './measurements.ts';
import { BIN_RANGES, byPlace, PLACES, type Place } from './places.ts';

export type FitParams = Pick<Values, (typeof FIT_CONTROLS | typeof FIT_SETTINGS)[number]>;

/**
 * Made-up observers, to fit while the reader gives no data. Under gain control only clusters make an N-shaped curve;
 * these are sized for thresholds near 0.1, like those of the paper's uniform populations without it.
 */
export const OBSERVERS: Record<Values['observer'], { gain: Gain; neurons: Record<Place, Groups> }> = {
  gain: {
    gain: { p: 0.9, rate: 20 },
    neurons: {
      fovea: clustered([
        [0.02, 3],
        [0.3, 3],
        [5, 12],
      ]),
      parafovea: clustered([
        [0.012, 3],
        [0.35, 9],
        [8, 0.1],
      ]),
    },
  },
  plain: {
    gain: NO_GAIN_CONTROL,
    neurons: byPlace((place) => binned(uniform(0.01, place === 'fovea' ? 10 : 1, 'linear'), 1000, BIN_RANGES.text)),
  },
};

export const binsOf = ({ bins }: FitParams): number[] => binCentres(BIN_RANGES[bins].low, BIN_RANGES[bins].high);

export const fittedGain = ({ fitP, fitRate }: FitParams): Gain => ({ p: fitP, rate: fitRate });

export function thresholdSettings(
  { c, s, fmin, fmax, duration, correct }: FitParams,
  { p, rate }: Gain,
): ThresholdSettings {
  return { c, s, fmin, fmax, duration, correct, p, rate };
}

/** The reader's thresholds, or else a simulated observer's. */
export async function thresholdsToFit(params: FitParams, context: Context): Promise<ThresholdsByPlace> {
  const own = await readMeasured(params.data, context);
  if (own && !own.places.fovea && !own.places.parafovea) {
    throw new InputError(`None of your thresholds can be fitted. ${own.warnings.join(' ')}`);
  }
  const { gain, neurons } = OBSERVERS[params.observer];
  const simulate = (place: Place) =>
    simulateMeasurements(
      neurons[place],
      thresholdSettings(params, gain),
      params.observerError / 100,
      seededRandom(params.seed, PLACES.indexOf(place)),
    );
  return own ?? { places: byPlace(simulate), warnings: [] };
}

/** The fits from every start, best first. Figs. 4–6 share them. A draft has one, carried on from the last. */
export async function fitsOf(place: Place, points: Measurements, gain: Gain, params: FitParams, context: Context) {
  const settings = thresholdSettings(params, gain);
  const options = { smoothness: params.smoothness, starts: params.starts, seed: params.seed };
  const key = ['fit', points, params.bins, settings, options];
  const plain = gain === NO_GAIN_CONTROL;
  const last = context.memo(['last fit', place, plain], (): { key?: string; fits: Fit[] } => ({ fits: [] }));
  if (context.draft && last.key === JSON.stringify(key)) return last.fits;
  const label = `Fitting the ${place} ${plain ? 'without' : 'with'} gain control`;
  const fits = context.draft
    ? [draftFit(points, binsOf(params), settings, { ...options, earlier: last.fits[0], iterations: plain ? 2 : 4 })]
    : await context.stage<Fit[]>(key, (inner) =>
        inner.run(label, fitDistribution(points, binsOf(params), settings, options)),
      );
  Object.assign(last, { key: JSON.stringify(key), fits });
  return fits;
}
