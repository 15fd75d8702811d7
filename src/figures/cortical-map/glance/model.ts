import type { Context } from '../../spec/model.ts';
import { mapsOf } from '../shared/maps.ts';
import type { Params } from './figure.ts';

export default async function glance(params: Params, context: Context) {
  const { photograph, degPerPx, retina, cortex, extentMm, mapping, rings, warnings } = await mapsOf(
    params,
    context,
    256,
  );
  return {
    values: { degPerPx, extentMm, fovealFieldRadiusPx: mapping.fieldRadiusPx[0] },
    tables: { mapping, rings },
    rasters: { photograph, retina, cortex: cortex('disc', 512) },
    warnings,
  };
}
