import { waveletTransform } from '../../../core/binocular/transform.ts';
import { clamp, integers, logspace } from '../../../core/numerics/grid.ts';
import { blankImage, type GreyImage } from '../../../core/numerics/image.ts';
import { reduce } from '../../../core/numerics/reduce.ts';
import { latest } from '../../spec/drafts.ts';
import type { Context } from '../../spec/model.ts';
import { figure, type Params } from './figure.ts';

const SIDE = 512;
const WIDTHS = 43;
const PREVIEW_PX = 256;

/** Luminance along a row of each generated picture. */
const PROFILES: Record<string, (column: number) => number> = {
  edge: (column) => (column < SIDE / 2 ? 0.85 : 0.15),
  ramp: (column) => 0.85 - 0.7 * clamp((column + 0.5 - 208) / 96, 0, 1),
  bars: (column) =>
    [
      [64, 4],
      [176, 16],
      [336, 64],
    ].some(([from, width]) => column >= from && column < from + width)
      ? 0.85
      : 0.15,
};

function openSignal(name: string, context: Context): Promise<GreyImage> {
  if (!Object.hasOwn(PROFILES, name)) return context.image(name);
  return context.stage(['binocular-signal', name], () => {
    const image = blankImage(SIDE, SIDE);
    const line = integers(0, SIDE - 1).map(PROFILES[name]);
    for (let row = 0; row < SIDE; row++) image.data.set(line, row * SIDE);
    return image;
  });
}

/** One row of an image, and its transform at every width from the least of `scale` to the greatest, widest at the top. */
export default async function transform(settings: Params, context: Context) {
  const { c, scale } = settings;
  const image = await openSignal(settings.image, context);
  const { width, height } = image;
  const rowOf = (index: number) => image.data.subarray(index * width, (index + 1) * width);
  const row = Math.min(height - 1, Math.floor(settings.row * height));
  const atWidths = waveletTransform(rowOf(row), c);

  const picture = await context.stage(['binocular-preview', settings.image], () =>
    reduce(image, (index, into) => into.set(rowOf(index)), PREVIEW_PX),
  );
  const scalogram = latest(
    'binocular-scalogram',
    [settings.image, row, c],
    () => {
      const all = blankImage(width, WIDTHS);
      atWidths(logspace(figure.params.scale.max, figure.params.scale.min, WIDTHS)).forEach((line, i) =>
        all.data.set(line, i * width),
      );
      return all;
    },
    context,
  );
  return {
    values: { rowPx: row, widthPx: width, heightPx: height },
    tables: {
      model: {
        positionPx: integers(0, width - 1).map((i) => i + 0.5),
        luminance: [...rowOf(row)],
        transform: [...atWidths([scale])[0]],
      },
    },
    rasters: {
      picture: { ...picture, range: [0, 1] as const },
      transform: { ...scalogram, range: [-0.75, 0.75] as const },
    },
    warnings: [],
  };
}
