import { quantile } from 'd3';
import { TOLERANCE_PX } from '../../../core/binocular/stereo/pair.ts';
import { resizeMap } from '../../../core/binocular/stereo/resize.ts';
import type { GreyImage } from '../../../core/numerics/image.ts';
import type { Context, Raster } from '../../spec/model.ts';
import { isChanging, latest } from '../../spec/drafts.ts';
import { BANK_SIDE, decodersFor, type Decoder, type Decoders } from './decoders.ts';
import { DECODERS, type Params } from './figure.ts';
import { pixelAt, tuningTable } from './probe.ts';
import { isBuiltIn, viewsKey } from './views.ts';

const UNIT = [0, 1] as const;
/** A sound pair has about 80 % matched. */
const FEW_MATCHED_PERCENT = 50;

/** Whole disparities between which nearly all of a map lies. */
function rangeOf({ data }: GreyImage): [number, number] {
  const stride = Math.ceil(data.length / 5000);
  const sample = data.filter((d, i) => i % stride === 0 && !Number.isNaN(d));
  const [low, high] = [0.005, 0.995].map((share) => quantile(sample, share) ?? 0);
  return [Math.floor(low) - 1, Math.ceil(high) + 1];
}

function maskOf({ data }: GreyImage, isShown: (value: number, at: number) => boolean): Uint8Array {
  const mask = new Uint8Array(data.length);
  for (let at = 0; at < mask.length; at++) mask[at] = isShown(data[at], at) ? 1 : 0;
  return mask;
}

/** All that follows from the pair alone, whichever decoder is shown and wherever the probe is. */
async function outcomeOf({ views: { truth, size }, best, wrong }: Decoders, isScored: boolean) {
  const { disparity: map, matched } = await best();
  const disparity = resizeMap(map, size);
  const range = rangeOf(truth ?? disparity);
  const wrongPercent: number[] = [];
  if (truth && isScored)
    for (const name of Object.keys(DECODERS)) wrongPercent.push((await wrong(name as Decoder)) as number);
  return {
    matchedPercent: (100 * matched.reduce((count, one) => count + one, 0)) / matched.length,
    wrongPercent,
    disparity: { ...disparity, range },
    matched: { ...map, data: Float32Array.from(matched), range: UNIT },
    truth: truth && {
      ...truth,
      data: truth.data.map((d) => d || 0),
      mask: maskOf(truth, (d) => !Number.isNaN(d)),
      range,
    },
  };
}

/** One decoder's map at the working size, but in the pixels of the image as given, and its errors. */
async function shownBy({ views: { truth, size }, map }: Decoders, name: Decoder) {
  const found = await map(name);
  const scale = size.width / found.width;
  const mask = truth && maskOf(truth, (d, at) => Math.abs(found.data[at] - d) > TOLERANCE_PX);
  return {
    shown: scale === 1 ? found : { ...found, data: found.data.map((d) => scale * d) },
    wrong: mask && ({ ...found, data: Float32Array.from(mask), mask, range: UNIT } satisfies Raster),
  };
}

export default async function depth(settings: Params, context: Context) {
  // While the dots are dragged their own range is used, and only the map is decoded.
  const hurried = isChanging('depth', viewsKey(settings), context) && isBuiltIn(settings) && settings.scene === 'dots';
  const [leastDisparity, mostDisparity] = [
    Math.min(0, 2 * settings.dotShift) - 3,
    Math.max(0, 2 * settings.dotShift) + 3,
  ];
  const params = hurried ? { ...settings, findRange: false, leastDisparity, mostDisparity } : settings;
  const decoders = await decodersFor(params, context);
  const { views, key, span, isGuess } = decoders;
  const { left, right, size } = views;
  const { matchedPercent, wrongPercent, disparity, matched, truth } = await context.stage(
    ['stereo outcome', key, hurried],
    async (inner) => outcomeOf(await decodersFor(params, inner), !hurried),
  );
  const { shown, wrong } = await context.stage(['stereo shown', key, params.decoder], async (inner) =>
    shownBy(await decodersFor(params, inner), params.decoder),
  );

  const scale = size.width / left.width;
  const { at } = pixelAt(left, params);
  const warnings = [
    isGuess && 'Nothing in one image was found in the other, so the range of disparities is a guess.',
    matchedPercent < FEW_MATCHED_PERCENT &&
      `The eyes agree on only ${Math.round(matchedPercent)} % of the pixels, and the rest are filled in. A point of the scene must look alike in both images, and lie on the same row.`,
    scale > 1 &&
      `The disparities were found at ${left.width} × ${left.height} pixels, and enlarged to the images’ own size.`,
    params.decoder !== 'best' &&
      Math.max(left.width, left.height) > BANK_SIDE &&
      `The decoder that is shown saw the images reduced to ${BANK_SIDE} pixels.`,
  ].filter((warning) => warning !== false);
  return {
    values: {
      leastSearchedPx: scale * span.least,
      mostSearchedPx: scale * span.most,
      matchedPercent,
      wrongPercent: wrongPercent.at(-1),
      shownAtProbePx: shown.data[at],
      trueAtProbePx: truth?.mask[at] ? truth.data[at] : undefined,
    },
    tables: {
      errors: wrongPercent.length > 0 ? { decoder: Object.keys(DECODERS), wrongPercent } : undefined,
      tuning: hurried
        ? undefined
        : latest('stereo tuning', [key, params.probeX, params.probeY], () => tuningTable(decoders, params), context),
    },
    rasters: {
      disparity,
      matched,
      shown: { ...shown, range: disparity.range },
      wrong,
      truth,
      left: { ...left, range: UNIT },
      right: { ...right, range: UNIT },
    },
    warnings,
  };
}
