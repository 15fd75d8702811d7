// A quick stand-in for the retinal map: all of it from few pixels, and again in finer windows around the fixation point.
import { clamp } from '../numerics/grid.ts';
import { crop, type Fixation, type GreyImage } from '../numerics/image.ts';
import { BlurPyramid } from './blur-pyramid.ts';
import type { Field } from './fields.ts';
import type { Layer } from './layouts.ts';
import type { FieldRadius } from './retina.ts';
import { sizeTable, smallestRadius } from './retinal-map.ts';
import { ScaleStack } from './scale-stack.ts';
import type { Sheet } from './sheet.ts';

/** In a window's own pixels. */
const WIDEST = 128;
/** Reduced pixels serve fields that are this many times the smallest that they can hold. */
const AMPLE = 1.5;
/** Of a field's radius. Cells nearer than this to a window's edge see too much of its mirror image, and are dropped. */
const RIM = 0.6;

/** The layers of a map, coarsest first. `reduced` gives the image with so many of its pixels to one. */
export function sketchMap(
  reduced: (step: number) => GreyImage,
  coarsestStep: number,
  fixation: Fixation,
  radius: FieldRadius,
  field: Field,
  { fast, recipe, quickRecipe = recipe }: Sheet,
): Layer[] {
  const smallest = smallestRadius(field.eps);
  function layerOf(step: number, side = Infinity, rim = 0): Layer {
    const whole = reduced(step);
    const x = span((fixation.column + 0.5) / step - 0.5, whole.width, side, rim);
    const y = span((fixation.row + 0.5) / step - 0.5, whole.height, side, rim);
    const image = rim ? crop(whole, x.start, y.start, x.length, y.length) : whole;
    // Fields too small for the reduced pixels are made larger. A finer window covers most of those.
    const least = step === 1 ? 0 : 1.01 * smallest;
    const sizes = sizeTable((distance) => Math.max(least, radius(step * distance) / step), image, quickRecipe);
    const stack = new ScaleStack(new BlurPyramid(image), field).use(field, quickRecipe);
    const map = fast(stack, { column: x.centre, row: y.centre }, sizes);
    return {
      map: rim ? crop(map, x.before, y.before, x.kept, y.kept) : map,
      fixation: { column: x.centre - x.before, row: y.centre - y.before },
      step,
    };
  }
  const layers = [layerOf(coarsestStep)];
  for (let coarser = coarsestStep; coarser > 1 && radius(0) < AMPLE * smallest * coarser;) {
    const step = Math.ceil(coarser / 3);
    const rimAt = (reach: number) => Math.ceil((RIM * radius(step * reach)) / step);
    let reach = 1;
    while (reach + rimAt(reach) < WIDEST / 2 && radius(step * reach) < AMPLE * smallest * coarser) reach++;
    layers.push(layerOf(step, 2 * (reach + rimAt(reach)), rimAt(reach)));
    coarser = step;
  }
  return layers;
}

/** One axis of a window about `centre`, which keeps its rim where that is the image's own. */
function span(centre: number, whole: number, side: number, rim: number) {
  const length = Math.min(whole, side);
  const start = clamp(Math.round(centre - length / 2), 0, whole - length);
  const [before, after] = [start > 0 ? rim : 0, start + length < whole ? rim : 0];
  return { start, length, centre: centre - start, before, kept: length - before - after };
}
