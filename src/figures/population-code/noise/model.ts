import { InputError } from '../../../core/errors.ts';
import { logspace } from '../../../core/numerics/grid.ts';
import { unfilledImage, type GreyImage } from '../../../core/numerics/image.ts';
import { randomPhases, tilted } from '../../../core/population-code/noise.ts';
import { prepareForTilting } from '../../../core/population-code/reslope.ts';
import { latest } from '../../spec/drafts.ts';
import type { Context, Raster } from '../../spec/model.ts';
import type { Params } from './figure.ts';

const SIZE = 256;
/** The spectrum is drawn relative to its amplitude at this many cycles per image. */
const PIVOT = 10;

/** A unit-RMS patch as contrast, where −1 is black and 1 white. Its range widens past those rather than clip. */
function stimulus(patch: GreyImage, rms: number): { raster: Raster; clippedPercent: number } {
  const scaled = unfilledImage(patch.width, patch.height);
  const [unit, data] = [patch.data, scaled.data];
  let peak = 1;
  let beyond = 0;
  for (let i = 0; i < data.length; i++) {
    data[i] = unit[i] * rms;
    const size = Math.abs(data[i]);
    if (size > 1) beyond++;
    if (size > peak) peak = size;
  }
  const reach = Math.ceil(4 * peak) / 4;
  return {
    raster: { ...scaled, range: [-reach, reach], stimulus: true },
    clippedPercent: (100 * beyond) / data.length,
  };
}

export default async function noise({ alpha, image, rms, seed }: Params, context: Context) {
  const phases = latest('phases', [seed], () => randomPhases(SIZE, seed), context);
  const picture = await context.image(image);
  const warnings: string[] = [];
  const prepared = await context
    .stage(['tilting', image], () => prepareForTilting(picture, SIZE))
    .catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`${picture.label} cannot be given a slope: ${error.message}.`);
    });

  function shown(name: string, inputs: unknown[], tilt: () => GreyImage) {
    const scaled = () => stimulus(latest(`tilted ${name}`, inputs, tilt, context), rms);
    return latest(`shown ${name}`, [inputs, rms], scaled, context);
  }
  const random = shown('noise', [seed, alpha], () => tilted(phases, SIZE, alpha));
  const photograph = prepared
    ? shown('photograph', [image, alpha], () => tilted(prepared.transform, prepared.size, alpha - prepared.ownAlpha))
    : undefined;
  const cyclesPerImage = logspace(1, SIZE / 2, 29);
  const line = (slope: number) => cyclesPerImage.map((f) => (f / PIVOT) ** -slope);
  return {
    values: {
      photographAlpha: prepared?.ownAlpha,
      noiseBeyondScreenPercent: random.clippedPercent,
      photographBeyondScreenPercent: photograph?.clippedPercent,
    },
    tables: {
      spectrum: {
        cyclesPerImage,
        relativeAmplitude: line(alpha),
        ...(prepared ? { asTaken: line(prepared.ownAlpha) } : {}),
      },
    },
    rasters: { noise: random.raster, photograph: photograph?.raster },
    warnings,
  };
}
