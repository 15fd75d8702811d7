// A field at every pixel of a picture, by multiplying spectra.
import { frequencyOf } from '../../numerics/fft.ts';
import { crop, mirror, unfilledImage, type GreyImage } from '../../numerics/image.ts';
import { fastLength } from '../../numerics/lane-fft.ts';
import { inverseRealFft2, realFft2, type HalfSpectrum } from '../../numerics/real-fft.ts';
import { giveSpare } from '../../numerics/spares.ts';
import { RADII, SHARES, type partsOf } from './fields.ts';

/** Bessel's J₀, as the mean of cos(x sin θ) over a quarter turn. Good to 1e-9 for x up to 100. */
function besselJ0(x: number): number {
  const count = 8 + Math.ceil(x / 3);
  let total = 0;
  for (let i = 0; i < count; i++) total += Math.cos(x * Math.sin((Math.PI * (i + 0.5)) / (2 * count)));
  return total / count;
}

/** In radians per width a. Above the last the lobes pass under 1 %, and are taken to pass nothing. */
const [FREQUENCY_STEP, FREQUENCIES] = [0.04, 300];
let transfers: Float64Array[] | undefined;

/** Entries to a cycle per pixel, in the table of a field's gains. */
const STEPS = 1024;

/** How much of each wave a field passes from its first signal and from its second, in turn. */
function gainsOf(parts: ReturnType<typeof partsOf>, aPx: number): Float64Array {
  const [centres, surrounds] = (transfers ??= SHARES.map((shares) =>
    Float64Array.from({ length: FREQUENCIES + 1 }, (_, k) =>
      shares.reduce((total, share, ring) => total + share * besselJ0(k * FREQUENCY_STEP * RADII[ring]), 0),
    ),
  ));
  const gains = new Float64Array(2 * Math.ceil(STEPS * Math.SQRT1_2 + 2));
  for (const { weight, swapped, size } of parts) {
    const inner = Number(swapped);
    for (let k = 0; 2 * k < gains.length; k++) {
      const place = (((2 * Math.PI * aPx * k) / STEPS) * size) / FREQUENCY_STEP;
      const below = Math.floor(place);
      if (below >= FREQUENCIES) break;
      const beyond = place - below;
      gains[2 * k + inner] += weight * (centres[below] + beyond * (centres[below + 1] - centres[below]));
      gains[2 * k + 1 - inner] -= weight * (surrounds[below] + beyond * (surrounds[below + 1] - surrounds[below]));
    }
  }
  return gains;
}

/** The spectra of a picture's two signals, which are mirrored at its edges for at least `margin` pixels. */
export interface Spectra {
  width: number;
  height: number;
  signals: HalfSpectrum[];
}

export function spectraOf(signals: readonly GreyImage[], margin: number): Spectra {
  const { width, height } = signals[0];
  // The padding wraps round: its first half continues the far edge, and its second leads up to the near one.
  const [columns, rows] = [width, height].map((length) => {
    const padded = fastLength(length + 2 * margin);
    return Int32Array.from({ length: padded }, (_, i) => mirror(i < (length + padded) / 2 ? i : i - padded, length));
  });
  const padded = unfilledImage(columns.length, rows.length);
  const spectra = signals.map(({ data }) => {
    rows.forEach((row, y) => {
      const [from, to] = [row * width, y * columns.length];
      padded.data.set(data.subarray(from, from + width), to);
      for (let x = width; x < columns.length; x++) padded.data[to + x] = data[from + columns[x]];
    });
    return realFft2(padded);
  });
  giveSpare(padded.data.buffer as ArrayBuffer);
  return { width, height, signals: spectra };
}

/** The response of a field of width `aPx` at every pixel. */
export function responseMap(spectra: Spectra, parts: ReturnType<typeof partsOf>, aPx: number): GreyImage {
  const [{ width, height, data: first }, { data: second }] = spectra.signals;
  const gains = new Float32Array(gainsOf(parts, aPx));
  const data = unfilledImage(first.length, 1).data;
  const [columns, across] = [(width >> 1) + 1, STEPS / width];
  for (let y = 0, at = 0; y < height; y++) {
    const down = (STEPS * frequencyOf(y, height)) ** 2;
    for (let x = 0; x < columns; x++, at += 2) {
      const place = Math.sqrt(x * x * across * across + down);
      const k = 2 * (place | 0);
      const beyond = place - (place | 0);
      const p = gains[k] + beyond * (gains[k + 2] - gains[k]);
      const q = gains[k + 1] + beyond * (gains[k + 3] - gains[k + 1]);
      data[at] = p * first[at] + q * second[at];
      data[at + 1] = p * first[at + 1] + q * second[at + 1];
    }
  }
  const padded = inverseRealFft2({ width, height, data });
  const map = crop(padded, 0, 0, spectra.width, spectra.height);
  for (const spent of [data, padded.data]) giveSpare(spent.buffer as ArrayBuffer);
  return map;
}
