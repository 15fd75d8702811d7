import { logspace } from '../../core/numerics/grid.ts';
import { tuning, type Encoding } from '../../core/population-code/encoding.ts';
import { blurTransfer, integratedDrives } from '../../core/population-code/finite-integral.ts';
import { poolOf, type PoolAt } from '../../core/population-code/information.ts';
import { mostProminent } from '../../core/population-code/peaks.ts';
import { quadratureGroups, type Groups } from '../../core/population-code/population.ts';
import type { Values } from './params.ts';
import { ALPHAS, poolUnder, rangeOf, thresholdCurve, type Observing, type Ranges } from './populations.ts';

type Adaptation = Pick<Values, 'adaptAt' | 'adaptDepth' | 'adaptWidth'>;
type Params = Encoding & Ranges & Observing & Adaptation & Pick<Values, 'blur'>;

const EVERY_OTHER_ALPHA = ALPHAS.filter((_, i) => i % 2 === 0);

/** The share of its response that a neuron keeps. The paper gives no form, so we assume a log-Gaussian dip. */
export const adaptedGain = (preferred: number, { adaptAt, adaptDepth, adaptWidth }: Adaptation): number =>
  1 - adaptDepth * tuning(preferred, adaptAt, adaptWidth);

/** Eq. 5 for a blurred image, with each group's response scaled by its gain before any gain control. */
export function alteredPool(groups: Groups, encoding: Encoding, gains: readonly number[], blurDeg: number): PoolAt {
  const drivesAt = integratedDrives(groups.preferred, encoding, blurDeg);
  return (alpha) => {
    const { drive, logSlope } = drivesAt(alpha);
    return poolOf({ drive: drive.map((value, i) => value * gains[i]), logSlope }, groups.count);
  };
}

export function predictions(params: Params) {
  const alpha = EVERY_OTHER_ALPHA;
  const groups = quadratureGroups(rangeOf('fovea', params), Math.min(params.s, params.adaptWidth));
  const rested = groups.preferred.map(() => 1);
  const tired = groups.preferred.map((phi) => adaptedGain(phi, params));
  const curve = (poolAt: PoolAt) => thresholdCurve(alpha, poolAt, params);
  const model = {
    alpha,
    fovea: curve(alteredPool(groups, params, rested, 0)),
    foveaAdapted: curve(alteredPool(groups, params, tired, 0)),
    foveaBlurred: curve(alteredPool(groups, params, rested, params.blur)),
    parafovea: curve(poolUnder({ ...params, limits: 'finite' }, rangeOf('parafovea', params))),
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
