import { BlurPyramid } from '../../core/cortical-map/blur-pyramid.ts';
import { fieldVariance, type Field } from '../../core/cortical-map/fields.ts';
import { discLayout, rearrange, rectangleLayout } from '../../core/cortical-map/layouts.ts';
import { linearLaw, logLaw } from '../../core/cortical-map/magnification.ts';
import { exactRetinalMap } from '../../core/cortical-map/plain-sum.ts';
import { fieldRadiusPx } from '../../core/cortical-map/retina.ts';
import { retinalMap, sizeTable } from '../../core/cortical-map/retinal-map.ts';
import { ScaleStack } from '../../core/cortical-map/scale-stack.ts';
import { spotCheck } from '../../core/cortical-map/spot-check.ts';
import { linspace } from '../../core/numerics/grid.ts';
import { standardDeviation } from '../../core/numerics/statistics.ts';
import type { FigureParams } from '../spec/outline.ts';
import { formatNumber } from '../spec/format.ts';
import type { Context, Raster } from '../spec/model.ts';
import type { chapter } from './chapter.ts';
import { params as declared } from './params.ts';

export type MapParams = FigureParams<typeof chapter, 'look'>;

const LAW_NAMES = { linear: 'linear law', log: 'logarithmic law' };
const RINGS_DEG = [1, 2, 5, 10, 20, 50];
const LAYOUTS = { disc: discLayout, rectangle: rectangleLayout };
/** The ends of the colour scale, in standard deviations of the image. A field's gain does not depend on its size. */
const CONTRAST = { hat: 4.5, even: 6, odd: 3, energy: 6 };
/** The spot check is an estimate, so it warns a little short of the 2 % that the fast path promises. */
const WARN_ABOVE = 0.013;

/** In px². Below this the pixel grid leaves a hat's surround too weak for its centre. */
const LEAST_VARIANCE = 0.4;

/** The image and the point looked at, which every map figure shows. */
export async function scene({ image: name, fx, fy, fov, frame }: Omit<MapParams, 'law'>, context: Context) {
  const image = await context.image(name);
  const photograph: Raster = { ...image, range: [0, 1] };
  return { image, photograph, fixation: { column: fx * image.width, row: fy * image.height }, degPerPx: fov / frame };
}

/** The responses of one law's cells to the scene, and the means to lay them out as cortex. */
export async function respond(params: MapParams, context: Context) {
  const { image, fixation, degPerPx } = await scene(params, context);
  const law = params.law === 'linear' ? linearLaw(params) : logLaw(params.maxAngle);
  const lawKey = [params.law === 'linear' ? [params.x0, params.x1] : params.maxAngle, degPerPx];
  const radius = fieldRadiusPx(law, degPerPx);
  const field: Field = { kind: params.field, thetaDeg: params.field === 'hat' ? 0 : params.theta, eps: params.eps };
  const { stack, spread } = await context.stage(['scale stack', params.image], () => ({
    stack: new ScaleStack(new BlurPyramid(image), field),
    spread: standardDeviation(image.data),
  }));
  const sizes = await context.stage(['field sizes', lawKey, image.width, image.height], () => sizeTable(radius, image));

  const map = params.exact
    ? await context.stage(['exact map', params.image, lawKey, field, fixation], (inner) =>
        inner.run(`Summing every field, ${LAW_NAMES[params.law]}`, exactRetinalMap(image, fixation, radius, field)),
      )
    : retinalMap(stack.use(field), fixation, sizes);

  const warnings: string[] = [];
  const error =
    !params.exact && params.eps > declared.eps.default ? spotCheck(map, image, fixation, radius, field, 300) : 0;
  if (error > WARN_ABOVE) {
    warnings.push(
      `At this ε the fields end abruptly, and the fast map for the ${LAW_NAMES[params.law]} is about ${formatNumber(100 * error, 2)} % from the exact sum. Tick “Exact sum” for the true values.`,
    );
  }
  if (fieldVariance(radius(0), params.eps) < LEAST_VARIANCE) {
    warnings.push(
      `Under the ${LAW_NAMES[params.law]}, the fields at the fovea are too small for pixels to balance, so they answer to plain brightness (see Fig. 7).`,
    );
  }
  const diagonalDeg = Math.hypot(image.width, image.height) * degPerPx;
  if (diagonalDeg / 2 > params.maxAngle)
    warnings.push('The image reaches beyond the maximum angle, where the law is simply continued.');

  const limit = Number((CONTRAST[params.field] * Math.max(spread, 0.01)).toPrecision(2));
  const range = [params.field === 'energy' ? 0 : -limit, limit] as const;
  // Wide enough for any fixation, so that the cortical pictures keep their scale during a drag.
  const extentMm = law.radiusMm(Math.max(image.width, image.height) * degPerPx);
  const farthestMm = law.radiusMm(diagonalDeg);
  const radiusMm = linspace(0, farthestMm, 97);
  const distancePx = radiusMm.map((mm) => law.eccentricityDeg(mm) / degPerPx);

  async function cortex(shape: keyof typeof LAYOUTS, size: number, reachMm = extentMm): Promise<Raster> {
    const layout = await context.stage([shape, lawKey, reachMm, size], () =>
      LAYOUTS[shape](law, degPerPx, reachMm, size),
    );
    return { ...rearrange(map, fixation, layout), range };
  }
  const retina: Raster = { ...map, range };
  const ringsDeg = RINGS_DEG.filter((alpha) => law.radiusMm(alpha) < extentMm);
  const rings = { eccentricityDeg: ringsDeg, radiusMm: ringsDeg.map(law.radiusMm) };
  return {
    retina,
    cortex,
    extentMm,
    farthestMm,
    rings,
    warnings,
    mapping: { radiusMm, distancePx, fieldRadiusPx: distancePx.map(radius) },
  };
}
