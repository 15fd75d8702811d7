import { blankImage, mirror, type GreyImage } from '../image/image.ts';
import { PIXELS, type Sampling } from './profiles.ts';

export interface Octave extends GreyImage {
  x: Sampling;
  y: Sampling;
}

/** Blur before subsampling, as a variance in squared new spacings. It keeps aliases near 0.1 % where the fields pass. */
const BLUR = 0.55;
const TAPS = 12;

/**
 * Halves one axis. The new samples span the same two end pixels, even if that makes their spacing fractional, so
 * mirroring about the edge sample means the same thing in every octave.
 */
function halveAxis(length: number, from: Sampling) {
  if (length < 5) return { length, sampling: from, taps: 1, sources: Int32Array.of(0, 1, 2, 3), weights: [1, 1, 1, 1] };
  const halved = Math.ceil((length - 1) / 2) + 1;
  const ratio = (length - 1) / (halved - 1);
  const spacing = from.spacing * ratio;
  const sampling = { spacing, blur: BLUR * spacing ** 2 };
  const variance = (sampling.blur - from.blur) / from.spacing ** 2;
  const sources = new Int32Array(halved * TAPS);
  const weights = new Array<number>(halved * TAPS).fill(0);
  for (let i = 0; i < halved; i++) {
    const firstSource = Math.floor(i * ratio) - TAPS / 2 + 1;
    let total = 0;
    for (let k = 0; k < TAPS; k++) {
      sources[i * TAPS + k] = mirror(firstSource + k, length);
      total += weights[i * TAPS + k] = Math.exp(-((firstSource + k - i * ratio) ** 2) / (2 * variance));
    }
    for (let k = 0; k < TAPS; k++) weights[i * TAPS + k] /= total;
  }
  return { length: halved, sampling, taps: TAPS, sources, weights };
}

/** Halves the rows and transposes, so that calling it twice halves both axes. */
function halveAndTranspose(octave: Octave): Octave {
  const { length, sampling, taps, sources, weights } = halveAxis(octave.width, octave.x);
  const result = blankImage(octave.height, length);
  for (let row = 0; row < octave.height; row++) {
    const start = row * octave.width;
    for (let i = 0; i < length; i++) {
      let total = 0;
      for (let k = i * taps; k < (i + 1) * taps; k++) total += weights[k] * octave.data[start + sources[k]];
      result.data[i * octave.height + row] = total;
    }
  }
  return { ...result, x: octave.y, y: sampling };
}

/** Ever smaller, ever more blurred copies of an image, each made when first asked for. */
export class BlurPyramid {
  private readonly octaves: Octave[];

  constructor(readonly image: GreyImage) {
    this.octaves = [{ ...image, x: PIXELS, y: PIXELS }];
  }

  octave(index: number): Octave {
    return (this.octaves[index] ??= halveAndTranspose(halveAndTranspose(this.octave(index - 1))));
  }
}
