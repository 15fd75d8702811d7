import type { Context } from '../spec/model.ts';
import { respond, scene, type MapParams } from './maps.ts';

export async function glance(params: MapParams, context: Context) {
  const { photograph, degPerPx } = await scene(params, context);
  const { retina, cortex, extentMm, mapping, rings, warnings } = await respond(params, context);
  return {
    values: { degPerPx, extentMm, fovealFieldRadiusPx: mapping.fieldRadiusPx[0] },
    tables: { mapping, rings },
    rasters: { photograph, retina, cortex: await cortex('disc', 512) },
    warnings,
  };
}
