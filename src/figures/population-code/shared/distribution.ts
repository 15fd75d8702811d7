// The neurons that Figs. 5 and 6 take over from Fig. 4.
import { closedDrivesAlong, type Encoding } from '../../../core/population-code/encoding.ts';
import { momentsOf, tuningsOf, type Gain } from '../../../core/population-code/information.ts';
import { binned, type Groups } from '../../../core/population-code/population.ts';
import type { Context } from '../../spec/model.ts';
import type { Values } from '../params.ts';
import { binsOf, fitsOf, fittedGain, thresholdsToFit, type FitParams } from './fitting.ts';
import type { Place } from './places.ts';
import { ALPHAS, rangeOf, type RangeParams } from './populations.ts';

type DistributionParams = FitParams & RangeParams & Pick<Values, 'distribution'>;

/** The neurons behind Figs. 5 and 6: uniform, or as Fig. 4 shows them. Undefined where it shows none. */
export async function distributionOf(
  place: Place,
  params: DistributionParams,
  context: Context,
): Promise<Groups | undefined> {
  if (params.distribution === 'uniform') return binned(rangeOf(place, params), 1);
  const points = (await thresholdsToFit(params, context)).places[place];
  if (!points) return undefined;
  const bars = params[`${place}Bars`];
  if (bars.length > 0) return bars.some(Boolean) ? { preferred: binsOf(params), count: bars } : undefined;
  const [best] = await fitsOf(place, points, fittedGain(params), params, context);
  return { preferred: binsOf(params), count: best.count };
}

export const noNeurons = (place: Place): string =>
  `Fig. 4 has no neurons in the ${place}, because it has no thresholds from there or all its bars are at zero.`;

/** What Figs. 5 and 6 must say about the table that their distributions were fitted to. */
export async function dataWarnings(params: DistributionParams, context: Context): Promise<string[]> {
  return params.distribution === 'uniform' ? [] : (await thresholdsToFit(params, context)).warnings;
}

/** The tuning of some units, with their gain set by the neurons around them. */
export function tuningsAmong(
  units: readonly number[],
  { preferred, count }: Groups,
  encoding: Encoding,
  gain: Gain,
  alphas = ALPHAS,
) {
  const momentsByAlpha = closedDrivesAlong(alphas, preferred, encoding).map((drives) => momentsOf(drives, count));
  return tuningsOf(closedDrivesAlong(alphas, units, encoding), momentsByAlpha, gain);
}
