import { closedDrivesAlong } from '../../../core/population-code/encoding.ts';
import { informationAlong, tuningsOf, type Tuning } from '../../../core/population-code/information.ts';
import { exampleUnits } from '../../../core/population-code/population.ts';
import { byPlace, namedByPlace } from '../shared/places.ts';
import type { Context } from '../../spec/model.ts';
import { alphasFor, drivesUnder, momentsUnder, rangeOf, unitColumns, unitNames } from '../shared/populations.ts';
import type { Params } from './figure.ts';

export default function information(params: Params, context: Pick<Context, 'draft'> = {}) {
  const alphas = alphasFor(context);
  const places = byPlace((place) => {
    const range = rangeOf(place, params);
    const units = exampleUnits(range);
    const momentsByAlpha = alphas.map(momentsUnder(params, range));
    const drives =
      params.limits === 'finite' ? alphas.map(drivesUnder(params, units)) : closedDrivesAlong(alphas, units, params);
    const tunings = tuningsOf(drives, momentsByAlpha, params);
    const table = (name: keyof Tuning) => ({ alpha: alphas, ...unitColumns(tunings.map((tuning) => tuning[name])) });
    return { units, momentsByAlpha, table };
  });
  return {
    values: {},
    tables: {
      units: { unit: unitNames(places.fovea.units), ...namedByPlace('PreferredCpd', (place) => places[place].units) },
      ...namedByPlace('Rate', (place) => places[place].table('rate')),
      ...namedByPlace('Derivative', (place) => places[place].table('derivative')),
      ...namedByPlace('Information', (place) => ({
        ...places[place].table('information'),
        ...informationAlong(places[place].momentsByAlpha, params),
      })),
    },
    rasters: {},
    warnings: [],
  };
}
