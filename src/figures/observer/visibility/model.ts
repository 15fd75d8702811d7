import { InputError } from '../../../core/errors.ts';
import type { GreyImage } from '../../../core/numerics/image.ts';
import { analysePattern } from '../../../core/observer/analyse.ts';
import { middleOf, peakOf, scaled } from '../../../core/observer/light.ts';
import { drawPattern, isSmooth, type Pattern } from '../../../core/observer/patterns.ts';
import { canSketch, sketchPattern } from '../../../core/observer/sketch.ts';
import { isChanging, latest } from '../../spec/drafts.ts';
import { formatNumber } from '../../spec/format.ts';
import type { Context } from '../../spec/model.ts';
import { params as declared, patternIsImage } from '../params.ts';
import { ppdOf } from '../shared/geometry.ts';
import { cellsFor, frontKey, openLight, shown } from '../shared/observer.ts';
import { judgePattern, patternIn, type Target } from '../shared/pattern.ts';
import type { Params } from './figure.ts';

const SIDE_PX = 256;
const DRAFT_SITES = 70 ** 2;

/** A Gaussian that the picture's edge cuts nearer than this many standard deviations has a visible step. */
const WHOLE_AT = 2.5;

function builtIn({ pattern, frequency, size, orientation, contrast }: Params, ppd: number, context: Context) {
  const shape = pattern === 'auto' || pattern === 'image' ? 'stripes' : pattern;
  if ((shape === 'stripes' || shape === 'plaid') && frequency >= ppd / 2) {
    throw new InputError(
      `Stripes of ${frequency} c/° need more than ${2 * frequency} pixels per degree, and there are ${formatNumber(ppd)}.`,
    );
  }
  const spec: Pattern = { shape, frequencyCpd: frequency, sizeDeg: size, orientationDeg: orientation };
  if (size * ppd < 0.5)
    throw new InputError(`A size of ${size}° is under half a pixel at ${formatNumber(ppd)} pixels per degree.`);
  const cut = size * ppd * (shape === 'disc' ? 1 : WHOLE_AT) > SIDE_PX / 2;
  const key = ['observer pattern', spec, ppd];
  function draw(): GreyImage {
    const image = drawPattern(spec, SIDE_PX, ppd);
    // The smooth ones reach 1 at their middle.
    return isSmooth(shape) ? image : scaled(image, 1 / peakOf(image));
  }
  const drawn = latest('observer pattern', key, draw, context);
  const warnings = cut ? [`The picture is ${formatNumber(SIDE_PX / ppd)}° wide, and cuts the pattern off.`] : [];
  return { key, spec, pattern: drawn, ppd, contrast, warnings };
}

async function fromImage({ image, background }: Params, ppd: number, context: Context) {
  const key = ['observer pattern', image, background];
  const { scale, ...found } = await context.stage(key, async (inner) => {
    const light = await openLight(image, inner);
    return { ...patternIn(light, background), scale: light.scale };
  });
  return { key, spec: undefined, ...found, ppd: ppd * scale };
}

function stimulusOf({ pattern, contrast }: Target, scene: GreyImage | undefined, field: number) {
  if (!scene) return shown(pattern, field * contrast, field);
  const light = scaled(pattern, contrast, 1);
  for (let i = 0; i < light.data.length; i++) light.data[i] *= scene.data[i];
  return shown(light);
}

export default async function visibility(params: Params, context: Context) {
  const isImage = patternIsImage(params);
  const { key, spec, ...target } = await (isImage ? fromImage : builtIn)(params, ppdOf(params), context);
  const { pattern, ppd, contrast } = target;
  const ground = params.scene === 'image' ? params.image : params.scene;
  const scene =
    ground === 'plain'
      ? undefined
      : await context.stage(['observer scene', ground, pattern.width, pattern.height], async (inner) =>
          middleOf(await openLight(ground, inner), pattern),
        );
  const analyse = () => analysePattern(pattern, scene, ppd, params);
  const cellsKey = [key, ground, ppd, ...frontKey(params)];
  const reshaped = isChanging('observer cells', cellsKey, context);
  const bands =
    reshaped && !scene && spec && canSketch(spec, SIDE_PX, ppd)
      ? sketchPattern(spec, SIDE_PX, ppd, params)
      : await cellsFor(cellsKey, DRAFT_SITES, analyse, context);
  const { values, map, channels, warnings } = judgePattern(bands, target, params);
  if (params.pattern === 'auto' && !isImage && params.scene !== 'image' && params.image !== declared.image.default)
    warnings.push('The chosen photograph is not used here, unless you make it the pattern or what that is shown on.');
  // Half of white leaves room for a contrast of 1. A pattern that adds more light needs a darker field.
  const stimulus = latest(
    'observer stimulus',
    [key, ground, contrast],
    () => stimulusOf(target, scene, 1 / Math.max(2, 1 + contrast)),
    context,
  );
  return { values: { ...values, ppd }, tables: { channels }, rasters: { stimulus, evidence: map }, warnings };
}
