import { InputError } from '../../../core/errors.ts';
import { codesOf, lightOf } from '../../../core/numerics/colour.ts';
import { reduceImage } from '../../../core/numerics/reduce.ts';
import { analysePair } from '../../../core/observer/analyse.ts';
import { asJpeg, smudged } from '../../../core/observer/damage.ts';
import { fromFurther } from '../../../core/observer/drafts.ts';
import { percentCorrect, readerOf } from '../../../core/observer/read-out.ts';
import { atRest } from '../../spec/drafts.ts';
import type { Context } from '../../spec/model.ts';
import { isPhotograph } from '../../spec/photographs.ts';
import { ppdOf } from '../shared/geometry.ts';
import { cellsFor, evidenceOf, frontKey, openLight, shown, type Light } from '../shared/observer.ts';
import { COPIES, type Params } from './figure.ts';

const BUILT_IN_PX = 256;
const DRAFT_SITES = 110 ** 2;
const DRAFT_MAP_PX = 80;

/** The top of the map's colour scale. It is fixed, so that the map dims as the eye moves away. */
const BRIGHTEST = 6;

/** An original and a copy made from it. Both have 256 greys, so that only the damage sets them apart. */
function withCopy(light: Light, builtIn: boolean, copy: string): [Light, Light] {
  const { data, ...size } = codesOf(builtIn ? reduceImage(light, BUILT_IN_PX) : light);
  const codes = { ...size, data: data.map((value) => Math.round(255 * value) / 255) };
  const damaged = copy === 'smudge' ? smudged(codes) : asJpeg(codes, Number(copy.replace('jpeg', '')));
  return [
    { ...light, ...lightOf(codes) },
    { ...light, ...lightOf(damaged) },
  ];
}

async function openPair({ original, copy }: Params, context: Context): Promise<[Light, Light]> {
  const first = await openLight(original, context);
  if (Object.hasOwn(COPIES, copy)) return withCopy(first, isPhotograph(original), copy);
  const second = await openLight(copy, context);
  if (first.width === second.width && first.height === second.height && first.scale === second.scale)
    return [first, second];
  const sizeOf = ({ label, width, height, scale }: Light) =>
    `“${label}” is ${scale < 1 ? 'about ' : ''}${Math.round(width / scale)} × ${Math.round(height / scale)}`;
  throw new InputError(`The two images must be of one size, but ${sizeOf(first)} pixels and ${sizeOf(second)}.`);
}

export default async function difference(params: Params, context: Context) {
  const key = [params.original, params.copy];
  const [first, second] = await context.stage(['observer pair', key], (inner) => openPair(params, inner));
  const ppd = ppdOf(params) * first.scale;
  // While the viewing distance is dragged, the cells that were last found stand in.
  const foundAt = atRest(['observer distance', key, ...frontKey(params)], ppd, context);
  const analyse = () => analysePair(first, second, foundAt, params);
  const found = await cellsFor([key, foundAt, ...frontKey(params)], DRAFT_SITES, analyse, context);
  const bands = foundAt === ppd ? found : fromFurther(found, ppd / foundAt, params);

  const gaze = { xDeg: ((params.fx - 0.5) * first.width) / ppd, yDeg: ((params.fy - 0.5) * first.height) / ppd };
  const reading = readerOf(bands, gaze, params)(1);
  const { dPrime } = reading;
  const { map, channels } = evidenceOf(reading, first, ppd, context.draft ? DRAFT_MAP_PX : undefined);
  const pictures = context.memo(['observer pictures', key], () => ({ original: shown(first), copy: shown(second) }));
  return {
    values: { dPrime, percentCorrect: percentCorrect(dPrime), ppd },
    tables: { channels },
    rasters: { ...pictures, evidence: { ...map, range: [0, BRIGHTEST] as const } },
    warnings:
      bands.length === 0
        ? ['The two images have the same luminance everywhere. The observer does not see colour.']
        : [],
  };
}
