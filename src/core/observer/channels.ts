// Stages 1 and 2: images through the optics and one scale's quadrature filters, in the Fourier domain.
import { LRUCache } from 'lru-cache';
import { integers } from '../numerics/grid.ts';
import { blankImage } from '../numerics/image.ts';
import { fastLength } from '../numerics/lane-fft.ts';
import { inverseRealFft2, realFft2 } from '../numerics/real-fft.ts';
import { giveSpare, takeSpare } from '../numerics/spares.ts';
import { FITTED, FINEST_CHANNEL_CPD, OBLIQUE_RATIO } from './constants.ts';
import { halvingGain, type Sampled } from './halving.ts';
import { sitesIn, type Lattice, type Line } from './lattice.ts';
import { opticalTransfer } from './optics.ts';
import { angularGains, ORIENTATIONS, PROFILES, radialShare } from './profiles.ts';
import { cellDensity } from './reach.ts';
import { STANDARD, type Front } from './settings.ts';

/** One scale of channels. The finest that an image has also takes what is finer still. */
export interface Scale {
  frequencyCpd: number;
  /** How many octaves of channels it stands for. */
  octaves: number;
  /** The finest frequency that it answers to. */
  reachCpd: number;
}

export interface Quadrature {
  even: Float32Array;
  odd: Float32Array;
}

/** Offers the memory of arrays that nobody will read again. */
export function release(...arrays: Float32Array[]): void {
  for (const { buffer } of arrays) giveSpare(buffer as ArrayBuffer);
}

/** Far to the side even a speck is seen by such coarse channels, so every image has them. */
const ALWAYS_CPD = 1 / 16;

/** Powers of two in c/°, coarsest first: from at least four times the image's size down to what its pixels can show. */
export function scalesFor(sidePx: number, ppd: number, { profile }: Front): Scale[] {
  const finest = Math.floor(Math.log2(Math.min(FINEST_CHANNEL_CPD, 0.6 * ppd)));
  const coarsest = Math.floor(Math.log2(Math.min(ALWAYS_CPD, ppd / (4 * sidePx))));
  return integers(coarsest, finest).map((power) => {
    const frequencyCpd = 2 ** power;
    const octaves = power === finest ? Math.min(3, 1 + Math.log2(FINEST_CHANNEL_CPD / frequencyCpd)) : 1;
    return { frequencyCpd, octaves, reachCpd: frequencyCpd * PROFILES[profile].reach * Math.min(2, octaves) };
  });
}

/** The blank border on each side, in wavelengths. A field has all but died away within it. */
const MARGIN = 4;

/** One axis of a scale's canvas: its samples, and the cells on it, about two to a wavelength. */
function axisOf({ count, firstDeg, stepDeg }: Line, frequencyCpd: number) {
  const length = fastLength(count + (2 * MARGIN) / (frequencyCpd * stepDeg));
  const [offset, spanDeg] = [(length - count) >> 1, length * stepDeg];
  const cells = fastLength(2 * frequencyCpd * spanDeg);
  const line: Line = { count: cells, firstDeg: firstDeg - offset * stepDeg, stepDeg: spanDeg / cells };
  return { length, offset, spanDeg, line };
}

const RADII = 128;
const ANGLES = 1024;

/** A scale's gain at a frequency, but for the parts that depend on orientation. */
export function radialGainAt(cpd: number, { frequencyCpd, octaves }: Scale, front: Front): number {
  const { optics, pupil, profile, constants = FITTED } = front;
  const { exponent } = constants;
  let share = 0;
  for (let octave = 0; octave < octaves; octave++)
    share += radialShare(profile, cpd / (frequencyCpd * 2 ** octave), exponent);
  // The read-out counts this scale's cells at one frequency. Tilting the filter makes up for that, so there are no steps.
  const tilt = cellDensity(cpd, STANDARD.x0, constants) / cellDensity(frequencyCpd, STANDARD.x0, constants);
  return (share * tilt) ** (1 / exponent) * (optics ? opticalTransfer(cpd, pupil) : 1);
}

/** What the standard fovea loses of a frequency, in natural logarithms. `sine` is of twice its direction, so ±1 if oblique. */
export const fovealLoss = (cpd: number, sine: number, { constants = FITTED }: Front): number =>
  ((STANDARD.x0 / constants.cyclesPerMm) * cpd) / (1 - (1 - OBLIQUE_RATIO) * sine * sine);

let angular: { exponent: number; tables: Float32Array[] } | undefined;

/** Each orientation's gains, by down / (across + |down|) from −1 to 1, which is cheaper to find than an angle. */
function angularTables(exponent: number): Float32Array[] {
  if (angular?.exponent !== exponent) {
    const rows = integers(-ANGLES, ANGLES).map((i) => angularGains(Math.atan2(i, ANGLES - Math.abs(i)), exponent));
    const tables = integers(0, ORIENTATIONS - 1).map((i) => Float32Array.from(rows, (gains) => gains[i]));
    angular = { exponent, tables };
  }
  return angular.tables;
}

/** The filters of one scale, for images that are sampled like `source`. */
class FilterBank {
  readonly lattice: Lattice;
  private readonly axes: ReturnType<typeof axisOf>[];
  private readonly angularGains: Float32Array[];
  /** The floats in the cells' half spectrum. */
  private readonly floats: number;
  // For each frequency within reach: where it lies, where it and its negative fold to (−1 in the half that is left out),
  // its angle and its gains.
  count = 0;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly toNegative: Int32Array;
  private readonly angle: Int16Array;
  private readonly gain: Float32Array;
  private readonly blurGain: Float32Array;

  constructor({ lattice, halvings }: Sampled, scale: Scale, front: Front) {
    const { frequencyCpd, reachCpd } = scale;
    const { exponent } = front.constants ?? FITTED;
    const [x, y] = (this.axes = [lattice.across, lattice.down].map((line) => axisOf(line, frequencyCpd)));
    this.lattice = { across: x.line, down: y.line };
    this.angularGains = angularTables(exponent);
    const [width, height] = [x.line.count, y.line.count];
    const columns = (width >> 1) + 1;
    this.floats = 2 * columns * height;

    const [alongX, alongY] = this.axes.map(({ length, spanDeg, line }) =>
      integers(0, Math.min(length >> 1, Math.floor(reachCpd * spanDeg))).map((cycles) => ({
        cpd: cycles / spanDeg,
        // The pixels' own limit stands for both its signs.
        gain: ((2 * cycles === length ? 0.5 : 1) * line.count) / length / halvingGain(cycles / length, halvings),
        blur: Math.exp(-0.5 * ((Math.PI * cycles) / spanDeg / frequencyCpd) ** 2),
      })),
    );
    // Every entry is added with its negative, and the first column holds both already.
    alongX[0].gain /= 2;
    const most = alongX.length * (2 * alongY.length - 1);
    [this.from, this.to, this.toNegative] = [0, 1, 2].map(() => new Int32Array(most));
    [this.gain, this.blurGain] = [0, 1].map(() => new Float32Array(most));
    this.angle = new Int16Array(most);

    const radial = new Float64Array(RADII + 2).map((_, i) => radialGainAt((reachCpd * i) / RADII, scale, front));
    const folded = (column: number, row: number) => (column < columns ? 2 * (row * columns + column) : -1);
    for (let cycles = 1 - alongY.length; cycles < alongY.length; cycles++) {
      const down = alongY[Math.abs(cycles)];
      const line = ((cycles + y.length) % y.length) * ((x.length >> 1) + 1);
      const row = ((cycles % height) + height) % height;
      const negativeRow = (height - row) % height;
      for (let k = 0, column = 0; k < alongX.length; k++, column = column + 1 < width ? column + 1 : 0) {
        const across = alongX[k];
        const squared = across.cpd * across.cpd + down.cpd * down.cpd;
        const cpd = Math.sqrt(squared);
        if (cpd > reachCpd) break;
        const place = (RADII * cpd) / reachCpd;
        const below = place | 0;
        const sine = squared && (2 * across.cpd * down.cpd) / squared;
        const loss = fovealLoss(cpd, sine, front);
        const i = this.count++;
        this.from[i] = 2 * (line + k);
        this.to[i] = folded(column, row);
        this.toNegative[i] = folded(column && width - column, negativeRow);
        this.angle[i] = ANGLES + 0.5 + (squared && (Math.sign(cycles) * ANGLES * down.cpd) / (across.cpd + down.cpd));
        const unoriented = radial[below] + (place - below) * (radial[below + 1] - radial[below]);
        this.gain[i] = unoriented && across.gain * down.gain * unoriented * Math.exp(-loss);
        this.blurGain[i] = across.gain * down.gain * across.blur * down.blur;
      }
    }
  }

  spectrumOf({ lattice, data }: Sampled): Float32Array {
    const [x, y] = this.axes;
    const canvas = blankImage(x.length, y.length);
    const width = lattice.across.count;
    for (let row = 0; row < lattice.down.count; row++)
      canvas.data.set(data.subarray(row * width, (row + 1) * width), (y.offset + row) * x.length + x.offset);
    const spectrum = realFft2(canvas).data;
    release(canvas.data);
    return spectrum;
  }

  /** The integral over the visual field of what the filters pass, squared, up to a factor that all scales share. */
  energyIn(spectrum: Float32Array): number {
    const { count, from, gain, lattice } = this;
    let sum = 0;
    for (let i = 0; i < count; i++) sum += gain[i] ** 2 * (spectrum[from[i]] ** 2 + spectrum[from[i] + 1] ** 2);
    return (sum * lattice.across.stepDeg * lattice.down.stepDeg) / sitesIn(lattice);
  }

  private atCells(data: Float32Array): Float32Array {
    const { across, down } = this.lattice;
    const cells = inverseRealFft2({ width: across.count, height: down.count, data });
    release(data);
    return cells.data;
  }

  private blankSpectrum(): Float32Array {
    return new Float32Array(takeSpare(4 * this.floats));
  }

  /** The even and odd cells of one orientation. Stripes that suit them give an amplitude of their contrast, times the gain. */
  respond(spectrum: Float32Array, orientation: number): Quadrature {
    const { count, from, to, toNegative, angle, gain } = this;
    const tuning = this.angularGains[orientation];
    const [even, odd] = [this.blankSpectrum(), this.blankSpectrum()];
    for (let i = 0; i < count; i++) {
      const signed = gain[i] * tuning[angle[i]];
      if (signed === 0) continue;
      const size = Math.abs(signed);
      const re = spectrum[from[i]];
      const im = spectrum[from[i] + 1];
      const at = to[i];
      const opposite = toNegative[i];
      if (at >= 0) {
        even[at] += size * re;
        even[at + 1] += size * im;
        odd[at] += signed * im;
        odd[at + 1] -= signed * re;
      }
      if (opposite >= 0) {
        even[opposite] += size * re;
        even[opposite + 1] -= size * im;
        odd[opposite] += signed * im;
        odd[opposite + 1] += signed * re;
      }
    }
    return { even: this.atCells(even), odd: this.atCells(odd) };
  }

  /** The mean around each cell, under a Gaussian with a standard deviation of half a wavelength. */
  blur(spectrum: Float32Array): Float32Array {
    const { count, from, to, toNegative, blurGain } = this;
    const low = this.blankSpectrum();
    for (let i = 0; i < count; i++) {
      const re = blurGain[i] * spectrum[from[i]];
      const im = blurGain[i] * spectrum[from[i] + 1];
      if (to[i] >= 0) {
        low[to[i]] += re;
        low[to[i] + 1] += im;
      }
      if (toNegative[i] >= 0) {
        low[toNegative[i]] += re;
        low[toNegative[i] + 1] -= im;
      }
    }
    return this.atCells(low);
  }
}

const banks = new LRUCache<string, FilterBank>({
  maxSize: 32 * 2 ** 20,
  sizeCalculation: ({ count }) => 32 * count + 4096,
});

/** The same filters serve every image of one size and distance. */
export function bankFor(source: Sampled, scale: Scale, front: Front): FilterBank {
  const { optics, pupil, profile, constants } = front;
  const key = JSON.stringify([source.lattice, source.halvings, scale, optics && pupil, profile, constants]);
  const bank = banks.get(key) ?? new FilterBank(source, scale, front);
  banks.set(key, bank);
  return bank;
}
