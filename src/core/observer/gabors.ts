// Small experiments on patches of stripes, each drawn with no more pixels than it needs.
import { finish } from '../numerics/steps.ts';
import { analyseAdded, analysePattern } from './analyse.ts';
import type { Band } from './bands.ts';
import { scaled } from './light.ts';
import { drawPattern } from './patterns.ts';
import { readerOf } from './read-out.ts';
import { sampleReader, type Sample } from './sample.ts';
import type { Back, Front } from './settings.ts';
import { thresholdOf } from './threshold.ts';

export interface Gabor {
  frequencyCpd: number;
  sizeDeg: number;
}

/** A second patch in the same place, of the same frequency, size and phase. */
export interface Pedestal {
  contrast: number;
  /** From the target's orientation. */
  angleDeg: number;
}

/** Pixels per degree that are enough for stripes under a Gaussian. */
const enoughPpd = ({ frequencyCpd, sizeDeg }: Gabor): number => 4 * frequencyCpd + 2 / sizeDeg;

/** The cells that horizontal stripes move, alone or on a pedestal. */
export function analyseGabor(gabor: Gabor, front: Front, pedestal?: Pedestal): Band[] {
  const ppd = enoughPpd(gabor);
  const side = 2 * Math.ceil(3.5 * gabor.sizeDeg * ppd) + 1;
  const draw = (orientationDeg: number) => drawPattern({ ...gabor, shape: 'stripes', orientationDeg }, side, ppd);
  if (!pedestal) return finish(analysePattern(draw(0), undefined, ppd, front));
  return finish(analyseAdded(draw(0), scaled(draw(pedestal.angleDeg), pedestal.contrast, 1), ppd, front));
}

/** The least visible contrast of a target that lies to the right of fixation, or Infinity if there is none. */
export function thresholdAt(bands: readonly Band[], eccentricityDeg: number, back: Back): number {
  return thresholdOf(readerOf(bands, { xDeg: -eccentricityDeg, yDeg: 0 }, back))?.contrast ?? Infinity;
}

/** The same from a sample of the cells. */
export function roughThresholdAt(sample: Sample, eccentricityDeg: number, back: Back): number {
  return thresholdOf(sampleReader(sample, { xDeg: -eccentricityDeg, yDeg: 0 }, back))?.contrast ?? Infinity;
}
