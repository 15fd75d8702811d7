import { InputError } from '../../../core/errors.ts';
import { NO_GAIN_CONTROL } from '../../../core/population-code/information.ts';
import { exampleUnits } from '../../../core/population-code/population.ts';
import type { Context } from '../../spec/model.ts';
import { dataWarnings, distributionOf, noNeurons, tuningsAmong } from '../shared/distribution.ts';
import { fittedGain } from '../shared/fitting.ts';
import { PLACES } from '../shared/places.ts';
import { alphasFor, rangeOf, unitColumns, unitNames } from '../shared/populations.ts';
import type { Params } from './figure.ts';

export default async function controlledTuning(params: Params, context: Context) {
  const warnings = [...(await dataWarnings(params, context))];
  let place = params.place;
  let neurons = await distributionOf(place, params, context);
  if (!neurons) {
    place = place === 'fovea' ? 'parafovea' : 'fovea';
    neurons = await distributionOf(place, params, context);
    if (!neurons) throw new InputError(PLACES.map(noNeurons).join(' '));
    warnings.push(`${noNeurons(params.place)} The ${place} is shown instead.`);
  }

  const alpha = alphasFor(context);
  const units = exampleUnits(rangeOf(place, params));
  const [plain, controlled] = [NO_GAIN_CONTROL, fittedGain(params)].map((gain) => {
    const columns = unitColumns(tuningsAmong(units, neurons, params, gain, alpha).map(({ rate }) => rate));
    const peaks = Object.values(columns).map((rates) => Math.max(...rates));
    return { table: { alpha, ...columns }, peakRatio: Math.max(...peaks) / Math.min(...peaks) };
  });
  return {
    values: { peakRatioWithout: plain.peakRatio, peakRatioWith: controlled.peakRatio },
    tables: {
      units: { unit: unitNames(units), preferredCpd: units },
      withoutGainControl: plain.table,
      withGainControl: controlled.table,
    },
    rasters: {},
    warnings,
  };
}
