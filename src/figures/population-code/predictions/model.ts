import { logspace } from '../../../core/numerics/grid.ts';
import { tuning, type Drives, type DrivesAt, type Encoding } from '../../../core/population-code/encoding.ts';
import { blurTransfer, integratedDrives } from '../../../core/population-code/finite-integral.ts';
import { momentsOf, type MomentsAt } from '../../../core/population-code/information.ts';
import { mostProminent } from '../../../core/population-code/peaks.ts';
import { quadratureGroups, type Groups } from '../../../core/population-code/population.ts';
import { latest } from '../../spec/drafts.ts';
import type { Context } from '../../spec/model.ts';
import { ALPHAS, alphasFor, rangeOf, thresholdCurve } from '../shared/populations.ts';
import type { Params } from './figure.ts';

type Adaptation = Pick<Params, 'adaptAt' | 'adaptDepth' | 'adaptWidth'>;
const EVERY_OTHER_ALPHA = ALPHAS.filter((_, i) => i % 2 === 0);

/** The share of its response that a neuron keeps. The paper gives no form, so we assume a log-Gaussian dip. */
export const adaptedGain = (preferred: number, { adaptAt, adaptDepth, adaptWidth }: Adaptation): number =>
  1 - adaptDepth * tuning(preferred, adaptAt, adaptWidth);

/** The moments with each group's response scaled by its gain, before any gain control. */
export function scaledMoments(drivesAt: DrivesAt, count: Groups['count'], gains: readonly number[]): MomentsAt {
  return (alpha) => {
    const { drive, logSlope } = drivesAt(alpha);
    return momentsOf({ drive: drive.map((value, i) => value * gains[i]), logSlope }, count);
  };
}

/** Eq. 5, kept for each slope once found. It is most of the work, and the depth and place of adaptation leave it unchanged. */
function drives(
  name: string,
  { preferred }: Groups,
  { c, s, fmin, fmax }: Encoding,
  blurDeg: number,
  context: Context,
) {
  const encoding = { c, s, fmin, fmax };
  function remembered(): DrivesAt {
    const [drivesAt, known] = [integratedDrives(preferred, encoding, blurDeg), new Map<number, Drives>()];
    return (alpha) => known.get(alpha) ?? (known.set(alpha, drivesAt(alpha)).get(alpha) as Drives);
  }
  return latest(`${name} drives`, [preferred, encoding, blurDeg], remembered, context);
}

export default function predictions(params: Params, context: Context) {
  const alpha = context.draft ? alphasFor(context) : EVERY_OTHER_ALPHA;
  const fovea = quadratureGroups(rangeOf('fovea', params), Math.min(params.s, params.adaptWidth));
  const parafovea = quadratureGroups(rangeOf('parafovea', params), params.s);
  function curve(name: string, groups: Groups, blurDeg = 0, gains = groups.preferred.map(() => 1)) {
    const drivesAt = drives(name, groups, params, blurDeg, context);
    return thresholdCurve(alpha, scaledMoments(drivesAt, groups.count, gains), params);
  }
  const tired = fovea.preferred.map((phi) => adaptedGain(phi, params));
  const model = {
    alpha,
    fovea: curve('fovea', fovea),
    foveaAdapted: curve('fovea', fovea, 0, tired),
    foveaBlurred: curve('blurred', fovea, params.blur),
    parafovea: curve('parafovea', parafovea),
  };
  const prominence = (threshold: number[]) => mostProminent(alpha, threshold)?.prominence;
  const frequencyCpd = logspace(0.01, 50, 149);
  return {
    values: {
      foveaPeakOverValley: prominence(model.fovea),
      adaptedPeakOverValley: prominence(model.foveaAdapted),
      blurredPeakOverValley: prominence(model.foveaBlurred),
      parafoveaPeakOverValley: prominence(model.parafovea),
    },
    tables: {
      model,
      kept: {
        frequencyCpd,
        responseAfterAdapting: frequencyCpd.map((phi) => adaptedGain(phi, params)),
        amplitudeAfterBlur: frequencyCpd.map((f) => blurTransfer(f, params.blur)),
      },
    },
    rasters: {},
    warnings: [],
  };
}
