import { BlurPyramid } from '../../../core/cortical-map/blur-pyramid.ts';
import { fieldVariance, type Field } from '../../../core/cortical-map/fields.ts';
import { discLayout, rearrangeLayers, rectangleLayout, type Layer } from '../../../core/cortical-map/layouts.ts';
import { linearLaw, logLaw } from '../../../core/cortical-map/magnification.ts';
import { fieldRadiusPx } from '../../../core/cortical-map/retina.ts';
import { sizeTable } from '../../../core/cortical-map/retinal-map.ts';
import { ScaleStack } from '../../../core/cortical-map/scale-stack.ts';
import type { Sheet } from '../../../core/cortical-map/sheet.ts';
import { linspace } from '../../../core/numerics/grid.ts';
import { sketchMap } from '../../../core/cortical-map/sketch.ts';
import { blockMeans, type GreyImage } from '../../../core/numerics/image.ts';
import { standardDeviation } from '../../../core/numerics/statistics.ts';
import { finish } from '../../../core/numerics/steps.ts';
import { formatNumber } from '../../spec/format.ts';
import type { Memo, Raster } from '../../spec/model.ts';
import type { ValuesOf } from '../../spec/params.ts';
import { MAP_SETTINGS, params } from '../params.ts';

export const FILTER_KEYS = ['law', 'x0', 'x1', 'field', 'theta', 'fx', 'fy', ...MAP_SETTINGS] as const;
export type FilterSettings = Pick<ValuesOf<typeof params>, (typeof FILTER_KEYS)[number]>;

export const LAW_NAMES = { linear: 'linear law', log: 'logarithmic law' };
const RINGS_DEG = [1, 2, 5, 10, 20, 50];
const LAYOUTS = { disc: discLayout, rectangle: rectangleLayout };
/** The ends of the colour scale, in standard deviations of the image. A field's gain does not depend on its size. */
const CONTRAST = { hat: 4.5, even: 6, odd: 3, energy: 6, endstopped: 1.5 };
/** The spot check is an estimate, so it warns a little short of the 2 % that the fast path promises. */
const WARN_ABOVE = 0.013;
/** In px². Below this the pixel grid leaves a hat's surround too weak for its centre. */
const LEAST_VARIANCE = 0.4;

/** Where to keep the slow steps, and the name of the image there. */
interface Cache {
  memo: Memo;
  name: string;
}

/**
 * One law's cells, looking at an image. The figures and the library both make their maps with this. `sheet` must be the
 * end-stopped one for that field, and the plain one for any other.
 */
export function corticalFilter(
  image: GreyImage,
  settings: FilterSettings,
  sheet: Sheet,
  { memo, name }: Cache = { memo: (_, compute) => compute(), name: '' },
) {
  const { x0, x1, maxAngle, eps } = settings;
  const degPerPx = settings.fov / settings.frame;
  const fixation = { column: settings.fx * image.width, row: settings.fy * image.height };
  const law = settings.law === 'linear' ? linearLaw(settings) : logLaw(maxAngle);
  const lawKey = [settings.law === 'linear' ? [x0, x1] : maxAngle, degPerPx];
  const radius = memo(['field radius', lawKey], () => fieldRadiusPx(law, degPerPx));
  const kind = settings.field;
  const field: Field = {
    kind: kind === 'endstopped' ? 'even' : kind,
    thetaDeg: kind === 'hat' ? 0 : settings.theta,
    eps,
  };
  const diagonalDeg = Math.hypot(image.width, image.height) * degPerPx;

  const sum = () => sheet.exact(image, fixation, radius, field);

  function interpolate(): GreyImage {
    const stack = memo(['scale stack', name], () => new ScaleStack(new BlurPyramid(image), field));
    const sizes = memo(['field sizes', lawKey, image.width, image.height, sheet.recipe.sizesPerOctave], () =>
      sizeTable(radius, image, sheet.recipe),
    );
    return sheet.fast(stack.use(field, sheet.recipe), fixation, sizes);
  }

  function warningsFor(map: GreyImage): string[] {
    const lawName = LAW_NAMES[settings.law];
    const error =
      !settings.exact && eps > params.eps.default ? sheet.check(map, image, fixation, radius, field, 300) : 0;
    // The odd field's two halves cancel at any size, and an end-stopped cell's fields are balanced.
    const unbalanced = kind !== 'odd' && kind !== 'endstopped' && fieldVariance(radius(0), eps) < LEAST_VARIANCE;
    return [
      error > WARN_ABOVE &&
        `At this ε the fields end abruptly, and the fast map for the ${lawName} is about ${formatNumber(100 * error, 2)} % from the exact sum. Tick “Exact sum” for the true values.`,
      unbalanced &&
        `Under the ${lawName}, the fields at the fovea are too small for pixels to balance, so they answer to plain brightness (see Fig. 7).`,
      diagonalDeg / 2 > maxAngle && 'The image reaches beyond the maximum angle, where the law is simply continued.',
    ].filter((warning) => warning !== false);
  }

  function measure() {
    // Wide enough for any fixation, so that the cortical pictures keep their scale during a drag.
    const extentMm = law.radiusMm(Math.max(image.width, image.height) * degPerPx);
    const farthestMm = law.radiusMm(diagonalDeg);
    const radiusMm = linspace(0, farthestMm, 97);
    const distancePx = radiusMm.map((mm) => law.eccentricityDeg(mm) / degPerPx);
    const ringsDeg = RINGS_DEG.filter((alpha) => law.radiusMm(alpha) < extentMm);
    return {
      extentMm,
      farthestMm,
      rings: { eccentricityDeg: ringsDeg, radiusMm: ringsDeg.map(law.radiusMm) },
      mapping: { radiusMm, distancePx, fieldRadiusPx: distancePx.map(radius) },
    };
  }

  /** The responses, and the means to lay them out as cortex, with `zoom` times the pixels to a side that are asked for. */
  function present(layers: Layer[], zoom: number) {
    const { spread } = memo(['spread', name], () => ({ spread: standardDeviation(image.data) }));
    const limit = Number((CONTRAST[kind] * Math.max(spread, 0.01)).toPrecision(2));
    const range = [kind === 'energy' || kind === 'endstopped' ? 0 : -limit, limit] as const;
    const geometry = memo(['map geometry', lawKey, image.width, image.height], measure);

    function cortex(shape: keyof typeof LAYOUTS, size: number, reachMm = geometry.extentMm) {
      const side = zoom * size;
      const layout = memo([shape, lawKey, reachMm, side], () => LAYOUTS[shape](law, degPerPx, reachMm, side));
      return { ...rearrangeLayers(layers, layout), range };
    }
    return {
      retina: { ...layers[0].map, range } satisfies Raster,
      cortex,
      degPerPx,
      ...geometry,
    };
  }

  /** A caller that has run `sum` itself passes the map. */
  function respond(map = settings.exact ? finish(sum()) : interpolate()) {
    return { ...present([{ map, fixation, step: 1 }], 1), warnings: warningsFor(map) };
  }

  /** The same in haste, with at most `side` pixels to a side of the retinal map, and half as many as usual in the others. */
  function sketch(side: number) {
    const { width, height } = image;
    const reduced = (step: number) =>
      step === 1 ? image : memo(['block means', name, step], () => blockMeans(image, step));
    const layers = sketchMap(reduced, Math.ceil(Math.max(width, height) / side), fixation, radius, field, sheet);
    const maps = present(layers, 1 / 2);
    return { ...maps, retina: { ...maps.retina, standsFor: { width, height } }, warnings: [] };
  }
  return { sum, sumKey: ['exact map', name, lawKey, kind, field, fixation], respond, sketch };
}
