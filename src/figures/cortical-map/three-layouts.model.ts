import type { Context } from '../spec/model.ts';
import { respond, scene, type MapParams } from './maps.ts';

export async function threeLayouts(params: MapParams, context: Context) {
  const { degPerPx } = await scene(params, context);
  const { retina, cortex, extentMm, farthestMm, mapping, warnings } = await respond(params, context);
  return {
    values: { degPerPx, extentMm, farthestMm },
    tables: { mapping },
    rasters: { retina, cortex: await cortex('disc', 320), rectangle: await cortex('rectangle', 320, farthestMm) },
    warnings,
  };
}
