import type { Context } from '../spec/model.ts';
import { respond, scene, type MapParams } from './maps.ts';

const SIZE = 320;

export async function bothLaws(params: Omit<MapParams, 'law'>, context: Context) {
  const { photograph, degPerPx } = await scene(params, context);
  const linear = await respond({ ...params, law: 'linear' }, context);
  const log = await respond({ ...params, law: 'log' }, context);
  const enlargementMm = linear.extentMm / 2.5;
  return {
    values: { degPerPx, linearExtentMm: linear.extentMm, logExtentMm: log.extentMm, enlargementMm },
    tables: {},
    rasters: {
      photograph,
      retinaLinear: linear.retina,
      retinaLog: log.retina,
      cortexLinear: await linear.cortex('disc', SIZE),
      cortexLog: await log.cortex('disc', SIZE),
      enlargement: await linear.cortex('disc', SIZE, enlargementMm),
    },
    warnings: [...new Set([...linear.warnings, ...log.warnings])],
  };
}
