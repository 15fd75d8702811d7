// What the figures and the library share in running the observer.
import { codesOf, linearPlanes } from '../../../core/numerics/colour.ts';
import type { GreyImage } from '../../../core/numerics/image.ts';
import type { Steps } from '../../../core/numerics/steps.ts';
import type { Band } from '../../../core/observer/bands.ts';
import { thinned } from '../../../core/observer/drafts.ts';
import { evidenceMap } from '../../../core/observer/evidence.ts';
import {
  analyseGabor,
  roughThresholdAt,
  thresholdAt,
  type Gabor,
  type Pedestal,
} from '../../../core/observer/gabors.ts';
import { luminanceOf, peakOf } from '../../../core/observer/light.ts';
import type { Reading } from '../../../core/observer/read-out.ts';
import { sampleOf } from '../../../core/observer/sample.ts';
import type { Front, Observer } from '../../../core/observer/settings.ts';
import type { ColourPicture, Context, Raster } from '../../spec/model.ts';

/** Names the first two stages in a cache's key. */
export const frontKey = ({ optics, pupil, profile }: Front) => [optics && pupil, profile];

/** An image as light. `scale` is under 1 if it was reduced in reading, which leaves fewer pixels to a degree. */
export interface Light extends GreyImage, Pick<ColourPicture, 'label' | 'linear'> {
  scale: number;
}

export function lightIn(picture: ColourPicture): Light {
  const { label, linear, reduction } = picture;
  const { width, height, data } = luminanceOf(linearPlanes(picture));
  return { width, height, data, label, linear, scale: reduction?.scale ?? 1 };
}

export const openLight = (name: string, context: Context): Promise<Light> =>
  context.stage(['observer light', name], async (inner) => lightIn(await inner.colourImage(name)));

/** `gain` × light + `offset`, as a screen would show it. */
export const shown = (light: GreyImage, gain = 1, offset = 0): Raster => ({
  ...codesOf(light, gain, offset),
  range: [0, 1],
});

/** A target's cells. A draft gets a sample of them, which is quick to read and stays cached however large the image. */
export async function cellsFor(
  key: readonly unknown[],
  mostInDraft: number,
  analyse: () => Steps<Band[]>,
  context: Context,
) {
  const thin = (bands: Band[]) => thinned(bands, mostInDraft);
  const all = (from: Context) => from.stage(['observer cells', key], (inner) => inner.run('Filtering', analyse()));
  if (context.draft) return context.stage(['observer sample', key], async (inner) => thin(await all(inner)));
  const bands = await all(context);
  context.memo(['observer sample', key], () => thin(bands));
  return bands;
}

/** Where a reading's evidence comes from: the root of its density as a map, and each scale's share. */
export function evidenceOf(reading: Reading, size: Omit<GreyImage, 'data'>, ppd: number, longestSide?: number) {
  const map = evidenceMap(reading, size, ppd, longestSide);
  for (let i = 0; i < map.data.length; i++) map.data[i] = Math.sqrt(map.data[i]);
  const { bands, dPrime } = reading;
  return {
    map: { ...map, range: [0, peakOf(map) || 1] as const },
    channels: {
      frequencyCpd: bands.map(({ band }) => band.frequencyCpd),
      sharePercent: bands.map(({ total }) => (dPrime > 0 ? (100 * total) / dPrime ** 2 : 0)),
    },
  };
}

/** The least visible contrast of a patch of stripes, or Infinity. */
export function gaborThreshold(
  gabor: Gabor,
  observer: Observer,
  { memo, draft }: Context,
  eccentricityDeg = 0,
  pedestal?: Pedestal,
) {
  const key = ['observer gabor', gabor.frequencyCpd, gabor.sizeDeg, pedestal, ...frontKey(observer)];
  const bands = memo(key, () => analyseGabor(gabor, observer, pedestal));
  // Drawn at rest too, so that the first step of a drag finds it.
  const sample = memo([...key, 'sample'], () => sampleOf(bands));
  return draft ? roughThresholdAt(sample, eccentricityDeg, observer) : thresholdAt(bands, eccentricityDeg, observer);
}
