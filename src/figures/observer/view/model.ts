import { sum } from 'd3';
import { mapPlanes, toSrgb, type ColourImage, type Planes } from '../../../core/numerics/colour.ts';
import { unfilledImage } from '../../../core/numerics/image.ts';
import { foveatePlanes } from '../../../core/observer/foveation/foveate.ts';
import { finestCpd } from '../../../core/observer/reach.ts';
import { atRest } from '../../spec/drafts.ts';
import type { ColourPicture, Context, Raster } from '../../spec/model.ts';
import { ppdOf } from '../shared/geometry.ts';
import { blurOf } from './blur.ts';
import { figure, type Params } from './figure.ts';
import { detect, indexAt, readScanpath, rowsFor } from './scanpath.ts';

type Places = Parameters<typeof blurOf>[1];

/** The root mean square, over the three colours, of the change in each pixel's sRGB values. */
function lostFrom(original: Planes, { width, height, data }: ColourImage) {
  const lost = unfilledImage(width, height);
  const [red, green, blue] = original.map((plane) => plane.data);
  for (let i = 0, at = 0; i < red.length; i++, at += 3) {
    const r = red[i] - data[at];
    const g = green[i] - data[at + 1];
    const b = blue[i] - data[at + 2];
    lost.data[i] = Math.sqrt((r * r + g * g + b * b) / 3);
  }
  return lost;
}

/** What is seen, and what is lost. */
async function picturesOf(
  picture: ColourPicture,
  fixations: Places,
  params: Params,
  context: Context,
): Promise<Record<'seen' | 'lost', Omit<Raster, 'range'>>> {
  const { width, height, colour, linear, reduction: { scale = 1 } = {} } = picture;
  const original = linear
    ? context.memo(['as sRGB', params.image], () =>
        mapPlanes(colour, (plane) => ({ ...plane, data: plane.data.map(toSrgb) })),
      )
    : colour;
  // A camera's frames never come to rest, so a new image is not drafted.
  const known = atRest(['glanced at'], params.image, context, '') === params.image;
  // The front page, which has no drafts, should not have to fetch their kernels.
  const drafts = context.draft && known ? await import('./draft.ts') : undefined;
  const shrinking = drafts?.shrinkingOf(picture);
  if (!drafts || !shrinking) {
    const seen = foveatePlanes(picture, blurOf({ width, height, scale }, fixations, params));
    return { seen, lost: lostFrom(original, seen) };
  }
  const { before, after } = shrinking;
  const bytes = context.memo(['as bytes', params.image], () => drafts.shrunkBytes(original, before));
  const blur = blurOf({ ...bytes, scale: scale / before }, fixations, params);
  const { seen, lost } = drafts.draftOf(bytes, blur, after);
  return { seen: { ...seen, standsFor: { width, height } }, lost };
}

async function scanpathOn({ width, height, label, reduction }: ColourPicture, params: Params, context: Context) {
  const table = await context.table(figure.params.data, params.data);
  if (!table) return undefined;
  const [across, down] = [width, height].map((side) => Math.round(side / (reduction?.scale ?? 1)));
  const { reading, warnings: guesses } = detect(table, params);
  const own = rowsFor(table, label) ?? rowsFor(table, params.image);
  const images = own ? 1 : new Set(table.image).size;
  const { path, asWritten, warnings } = readScanpath(own ?? table, { width: across, height: down }, reading);
  if (images > 1) warnings.push(`The table has ${images} images, and “${label}” is not one. All its rows are used.`);
  return { path, editable: asWritten && !table.image, warnings: [...guesses, ...warnings] };
}

export default async function view(params: Params, context: Context) {
  const picture = await context.colourImage(params.image);
  const { path, editable = true, warnings = [] } = (await scanpathOn(picture, params, context)) ?? {};
  const index = path ? indexAt(path, params.time) : 0;
  const fixations = path?.slice(params.show === 'union' ? 0 : index, index + 1) ?? [params];
  const { seen, lost } = await picturesOf(picture, fixations, params, context);
  const finestAt = (eccentricityDeg: number) => finestCpd(eccentricityDeg, params, params.leastGain);
  return {
    values: {
      ppd: ppdOf(params) * (picture.reduction?.scale ?? 1),
      finestAtFixationCpd: finestAt(0),
      finestAt10DegCpd: finestAt(10),
      ...(path && { fixation: path[index].number, seconds: sum(path, ({ seconds }) => seconds), editable }),
    },
    tables: {
      scanpath: path && {
        number: path.map(({ number }) => number),
        fx: path.map(({ fx }) => fx),
        fy: path.map(({ fy }) => fy),
        seconds: path.map(({ seconds }) => seconds),
      },
    },
    rasters: {
      seen: { ...seen, range: [0, 1] as const },
      lost: { ...lost, range: [0, 0.25] as const },
    },
    warnings,
  };
}
