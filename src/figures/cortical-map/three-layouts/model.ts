import type { Context } from '../../spec/model.ts';
import { mapsOf } from '../shared/maps.ts';
import type { Params } from './figure.ts';

export default async function threeLayouts(params: Params, context: Context) {
  const { degPerPx, retina, cortex, extentMm, farthestMm, mapping, warnings } = await mapsOf(params, context, 256);
  return {
    values: { degPerPx, extentMm, farthestMm },
    tables: { mapping },
    rasters: { retina, cortex: cortex('disc', 320), rectangle: cortex('rectangle', 320, farthestMm) },
    warnings,
  };
}
