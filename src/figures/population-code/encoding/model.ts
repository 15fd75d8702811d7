import { transpose } from 'd3';
import { linspace, logspace } from '../../../core/numerics/grid.ts';
import { amplitude, tuning } from '../../../core/population-code/encoding.ts';
import { exampleUnits, uniform } from '../../../core/population-code/population.ts';
import type { Context } from '../../spec/model.ts';
import { alphasFor, drivesUnder, unitColumns, unitNames } from '../shared/populations.ts';
import type { Params } from './figure.ts';

/** The slopes of the paper's family of curves. */
const FAMILY = linspace(-1, 2, 7);

const familyOf = (curve: (alpha: number) => number[]): Record<`alpha=${number}`, number[]> =>
  Object.fromEntries(FAMILY.map((alpha) => [`alpha=${alpha}`, curve(alpha)]));

export default function encoding(params: Params, context: Context) {
  const alphas = alphasFor(context);
  const { alpha, s, fmin, fmax, lowest, foveaMax } = params;
  const units = exampleUnits(uniform(lowest, foveaMax, params.spacing));
  const unitDrives = drivesUnder(params, units);

  const inImage = logspace(fmin, fmax, 41);
  const spectrumAt = (slope: number) => inImage.map((f) => amplitude(f, slope, params));
  // In a draft, three points to a tuning curve's standard deviation.
  const points = context.draft ? Math.min(281, Math.ceil(3 * (Math.log(foveaMax / lowest) / s + 7))) : 281;
  const everywhere = logspace(lowest / Math.exp(3.5 * s), foveaMax * Math.exp(3.5 * s), points);
  const preferredCpd = logspace(lowest, foveaMax, 46);
  const activity = {
    infinite: drivesUnder({ ...params, limits: 'infinite' }, preferredCpd),
    finite: drivesUnder({ ...params, limits: 'finite' }, preferredCpd),
  };

  return {
    values: {},
    tables: {
      units: { unit: unitNames(units), preferredCpd: units, spikesPerS: unitDrives(alpha).drive },
      spectra: { frequencyCpd: inImage, amplitude: spectrumAt(alpha), ...familyOf(spectrumAt) },
      frequencyTuning: {
        frequencyCpd: everywhere,
        ...unitColumns(units.map((phi) => everywhere.map((f) => tuning(f, phi, s)))),
      },
      activity: {
        preferredCpd,
        infiniteLimits: activity.infinite(alpha).drive,
        finiteLimits: activity.finite(alpha).drive,
        ...familyOf((slope) => activity[params.limits](slope).drive),
      },
      alphaTuning: { alpha: alphas, ...unitColumns(transpose<number>(alphas.map((slope) => unitDrives(slope).drive))) },
    },
    rasters: {},
    warnings: [],
  };
}
