// Stages 3 and 4, at one fixation: the cells' normalized rates, and what their Poisson spikes tell of a change.
import { sum } from 'd3';
import { linearLaw } from '../cortical-map/magnification.ts';
import { correctRate } from '../population-code/information.ts';
import { scratchArena, type Address } from '../numerics/arena.ts';
import type { Band } from './bands.ts';
import { FITTED } from './constants.ts';
import { WASM } from './kernels.generated.js';
import { sitesIn, type Line } from './lattice.ts';
import { cellDensity, channelGain } from './reach.ts';
import { STANDARD, type Back } from './settings.ts';

interface Kernels {
  // prettier-ignore
  addChanges(
    planes: Address, stride: number, count: number, masked: boolean, contrast: number, exponent: number,
    saturations: Address, out: Address,
  ): void;
}

const withKernels = scratchArena<Kernels>(WASM);

/** The point looked at, in degrees to the right of the image's centre and below it. */
export interface Gaze {
  xDeg: number;
  yDeg: number;
}

/** What the read-out learns. Each site's evidence is its part of d′². */
export interface Reading {
  dPrime: number;
  bands: { band: Band; evidence: Float32Array; total: number }[];
}

/** In choosing which of two showings held the target. */
export const percentCorrect = (dPrime: number): number => 100 * correctRate(dPrime, 1);

/** Single precision is slow below this, and nothing that small is seen. */
const NOTHING = 1e-30;

/** Where a millimetre of cortex serves `degPerMm`: how much a site's change counts, and how strongly its pool divides it. */
export function factorsAt(frequencyCpd: number, degPerMm: number, areaDeg2: number, bandGain: number, back: Back) {
  const { normalization, c50, constants = FITTED } = back;
  // The filters hold the standard fovea's gain already.
  const gain = bandGain * channelGain(frequencyCpd, degPerMm - STANDARD.x0, constants);
  const weight =
    cellDensity(frequencyCpd, degPerMm, constants) * areaDeg2 * (constants.gain * gain) ** constants.exponent;
  return {
    weight: weight > NOTHING ? weight : 0,
    saturation: normalization && weight > NOTHING ? (gain / c50) ** 2 : 0,
  };
}

/** Those two factors at each site of a band. */
export function siteFactors({ frequencyCpd, lattice, gain = 1, sitesEach = 1 }: Band, gaze: Gaze, back: Back) {
  const { across, down } = lattice;
  const areaDeg2 = (across.stepDeg * down.stepDeg) / (back.population ? 1 : sitesEach);
  const offsets = ({ count, firstDeg, stepDeg }: Line, from: number) =>
    new Float64Array(count).map((_, i) => (firstDeg + i * stepDeg - from) ** 2);
  const [xs, ys] = [offsets(across, gaze.xDeg), offsets(down, gaze.yDeg)];
  const distance = (pick: (a: number, b: number) => number) =>
    Math.sqrt(xs.reduce((a, b) => pick(a, b)) + ys.reduce((a, b) => pick(a, b)));
  // Both factors are smooth in eccentricity, so a table with two knots to a cell spares an exponential at every site.
  const [nearest, stepDeg] = [distance(Math.min), across.stepDeg / 2];
  const knots = Math.min(1024, Math.ceil((distance(Math.max) - nearest) / stepDeg) + 1);
  const perDeg = knots / (distance(Math.max) - nearest + stepDeg);
  const [weightAt, saturationAt] = [0, 1].map(() => new Float64Array(knots + 1));
  const { degPerMm } = linearLaw(back);
  for (let i = 0; i <= knots; i++) {
    const scale = degPerMm(back.falloff ? nearest + i / perDeg : 0);
    ({ weight: weightAt[i], saturation: saturationAt[i] } = factorsAt(frequencyCpd, scale, areaDeg2, gain, back));
  }
  const [weights, saturations] = [0, 1].map(() => new Float32Array(sitesIn(lattice)));
  for (let y = 0, at = 0; y < ys.length; y++) {
    for (let x = 0; x < xs.length; x++, at++) {
      const place = (Math.sqrt(xs[x] + ys[y]) - nearest) * perDeg;
      const below = place | 0;
      const part = place - below;
      weights[at] = weightAt[below] + part * (weightAt[below + 1] - weightAt[below]);
      saturations[at] = saturationAt[below] + part * (saturationAt[below + 1] - saturationAt[below]);
    }
  }
  return { weights, saturations };
}

/** Sites go through the kernel this many at a time, which the processor's cache holds. */
const CHUNK = 2048;

/** The squared change in the root of the rate, summed over each site's cells, when the target appears at a contrast. */
export function changesOf(
  cells: Band['cells'],
  saturations: Float32Array,
  contrast: number,
  exponent: number,
  into: Float32Array,
) {
  withKernels((memory) => {
    const [planesAt, saturationsAt, out] = [7, 1, 1].map((planes) => memory.take(planes * CHUNK));
    const { floats, kernels } = memory;
    for (let start = 0; start < into.length; start += CHUNK) {
      const count = Math.min(CHUNK, into.length - start);
      const load = (plane: Float32Array, at: Address) => floats.set(plane.subarray(start, start + count), at / 4);
      load(saturations, saturationsAt);
      floats.fill(0, out / 4, out / 4 + count);
      for (const planes of cells) {
        planes.forEach((plane, i) => load(plane, planesAt + 4 * i * CHUNK));
        kernels.addChanges(planesAt, CHUNK, count, planes.length > 3, contrast, exponent, saturationsAt, out);
      }
      into.set(memory.view(out, count), start);
    }
  });
}

/**
 * The observer at one fixation, as a function of the target's contrast. The root of a Poisson count has a fixed variance,
 * so independent cells add the squares of its changes: Tajima & Okada's Eqs. 13–17, for steps of any size.
 * Each reading uses the memory of the one before.
 */
export function readerOf(bands: readonly Band[], gaze: Gaze, back: Back): (contrast: number) => Reading {
  const { exponent } = back.constants ?? FITTED;
  const sites = bands.map((band) => ({
    band,
    ...siteFactors(band, gaze, back),
    evidence: new Float32Array(sitesIn(band.lattice)),
  }));
  return (contrast) => {
    const read = sites.map(({ band, weights, saturations, evidence }) => {
      changesOf(band.cells, saturations, contrast, exponent, evidence);
      let total = 0;
      for (let i = 0; i < evidence.length; i++) total += evidence[i] *= weights[i];
      return { band, evidence, total };
    });
    if (!back.population) keepBest(read);
    return { dPrime: Math.sqrt(sum(read, ({ total }) => total)), bands: read };
  };
}

function keepBest(bands: Reading['bands']): void {
  let best = { value: 0, band: 0, site: 0 };
  bands.forEach(({ evidence }, band) => {
    for (let site = 0; site < evidence.length; site++)
      if (evidence[site] > best.value) best = { value: evidence[site], band, site };
  });
  bands.forEach((each, band) => {
    each.total = band === best.band ? best.value : 0;
    each.evidence.fill(0);
    if (each.total > 0) each.evidence[best.site] = best.value;
  });
}
