import type { Context } from '../../spec/model.ts';
import { mapsOf } from '../shared/maps.ts';
import type { Params } from './figure.ts';

const SIZE = 320;
const DRAFT_SIDE = 171;

export default async function bothLaws(params: Params, context: Context) {
  const linear = await mapsOf({ ...params, law: 'linear' }, context, DRAFT_SIDE);
  const log = await mapsOf({ ...params, law: 'log' }, context, DRAFT_SIDE);
  const { photograph, degPerPx } = linear;
  const enlargementMm = linear.extentMm / 2.5;
  return {
    values: { degPerPx, linearExtentMm: linear.extentMm, logExtentMm: log.extentMm, enlargementMm },
    tables: {},
    rasters: {
      photograph,
      retinaLinear: linear.retina,
      retinaLog: log.retina,
      cortexLinear: linear.cortex('disc', SIZE),
      cortexLog: log.cortex('disc', SIZE),
      enlargement: linear.cortex('disc', SIZE, enlargementMm),
    },
    warnings: [...new Set([...linear.warnings, ...log.warnings])],
  };
}
