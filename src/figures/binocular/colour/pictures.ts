import { coneSignals, lampOf } from '../../../core/binocular/colour/cones.ts';
import { CELL_TYPES, partsOf, type CellType } from '../../../core/binocular/colour/fields.ts';
import { responseMap, spectraOf } from '../../../core/binocular/colour/maps.ts';
import { colourImage, linearPlanes, mapPlanes, type Planes } from '../../../core/numerics/colour.ts';
import { blockMeans, unfilledImage, type GreyImage } from '../../../core/numerics/image.ts';
import type { Context } from '../../spec/model.ts';
import { isChanging, latest } from '../../spec/drafts.ts';
import type { Params } from './figure.ts';

const DRAFT_SIDE = 144;

/** The photograph as light. */
const planesOf = (photograph: string, context: Context) =>
  context.stage(['colour planes', photograph], async (inner) => {
    const picture = await inner.colourImage(photograph);
    const { width, height, label, colour } = picture;
    return { whole: linearPlanes(picture), width, height, label, isGrey: colour[0].data === colour[1].data };
  });

function lit(planes: Planes, lamp: number) {
  const [red, green, blue] = lampOf(lamp).map((gain, i) => {
    const { width, height, data } = planes[i];
    const plane = unfilledImage(width, height);
    for (let at = 0; at < data.length; at++) plane.data[at] = gain * data[at];
    return plane;
  });
  return colourImage({ colour: [red, green, blue], linear: true });
}

/** The photograph under the lamp, and each cell's response at every pixel. */
export async function picturesOf(params: Params, context: Context) {
  const { photograph, opponents, lamp, fieldWidth, surroundSize } = params;
  const key = [photograph, opponents, lamp, fieldWidth, surroundSize];
  const small = isChanging('colour', key, context);
  const relit = isChanging('colour lamp', [photograph, lamp], context);

  const { whole, ...about } = await planesOf(photograph, context);
  const step = small ? Math.ceil(Math.max(about.width, about.height) / DRAFT_SIDE) : 1;
  const reduced = () => mapPlanes(whole, (plane) => blockMeans(plane, step));
  const planes = small ? context.memo(['colour planes', photograph, step], reduced) : whole;
  const aPx = fieldWidth / step;
  // Mirrored out to where a surround has almost ended, in steps so that a drag can reuse the spectra.
  const margin = 16 * Math.ceil((4 * aPx * surroundSize) / 16);
  const mapsOf = () => {
    const transform = () => spectraOf(coneSignals(planes, opponents, lampOf(lamp)), margin);
    const inputs = [photograph, opponents, lamp, margin];
    const spectra = small
      ? latest('small colour spectra', inputs, transform, context)
      : context.memo(['colour spectra', inputs], transform);
    const maps = CELL_TYPES.map((type) => [type, responseMap(spectra, partsOf(type, surroundSize), aPx)]);
    return Object.fromEntries(maps) as Record<CellType, GreyImage>;
  };
  return {
    ...about,
    maps: small ? mapsOf() : context.memo(['colour maps', key], mapsOf),
    picture: relit ? lit(planes, lamp) : context.memo(['colour lit', photograph, lamp], () => lit(whole, lamp)),
  };
}
