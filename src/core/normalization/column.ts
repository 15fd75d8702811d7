// Cells of every orientation at one place, whose weights follow recent input. This is our extension. Each is a quadrature
// pair of an eight-orientation steerable pyramid, and is divided by the other seven of that pyramid, as in Eq. 1. Three
// such pyramids, turned by 7.5° from each other, give a decoder enough cells to read.
import { sum } from 'd3';
import { degrees, integers, radians } from '../numerics/grid.ts';
import type { GreyImage } from '../numerics/image.ts';
import type { Steps } from '../numerics/steps.ts';
import { steerableCells } from './basis.ts';
import { nonNegativeMinimum } from './nnls.ts';
import { angularScale, noiseGain, type Filter } from './steerable/filters.ts';

export const [ORIENTATIONS, PYRAMIDS] = [8, 3];
export const CELLS = ORIENTATIONS * PYRAMIDS;

/** Anticlockwise from vertical stripes. */
export const PREFERRED_DEG = integers(0, CELLS - 1).map((cell) => (180 * cell) / CELLS - 90);

export const filterOf = (cell: number): Filter => ({
  level: 2,
  order: ORIENTATIONS - 1,
  angleRad: -radians(PREFERRED_DEG[cell]),
});

/** The variables of a pyramid's regressions are its eight energies and a one, which σ² multiplies. */
const [ONE, TERMS] = [ORIENTATIONS, ORIENTATIONS + 1];
const cellOf = (pyramid: number, term: number) => pyramid + PYRAMIDS * term;

/** For each pyramid, the sums over positions of the products of its variables, in pairs. */
export type Moments = Float64Array[];

export const positionsOf = (moments: Moments): number => moments[0][ONE * TERMS + ONE];

export const totalOf = (all: readonly Moments[]): Moments =>
  integers(0, PYRAMIDS - 1).map((pyramid) =>
    new Float64Array(TERMS ** 2).map((_, i) => sum(all, (each) => each[pyramid][i])),
  );

export function* momentsOf(image: GreyImage): Steps<Moments> {
  const moments: Moments = [];
  for (let pyramid = 0; pyramid < PYRAMIDS; pyramid++) {
    const filters = integers(0, ORIENTATIONS - 1).map((term) => filterOf(cellOf(pyramid, term)));
    const bands = steerableCells(image, [...filters, ...filters.map((filter) => ({ ...filter, quadrature: true }))]);
    const [sums, values] = [new Float64Array(TERMS ** 2), new Float64Array(TERMS).fill(1)];
    for (let at = 0; at < bands[0].data.length; at++) {
      for (let a = 0; a < ORIENTATIONS; a++) values[a] = bands[a].data[at] ** 2 + bands[ORIENTATIONS + a].data[at] ** 2;
      for (let a = 0; a < TERMS; a++) for (let b = 0; b < TERMS; b++) sums[a * TERMS + b] += values[a] * values[b];
    }
    yield moments.push(sums) / PYRAMIDS;
  }
  return moments;
}

const PEAK_GAIN = angularScale(ORIENTATIONS - 1) / noiseGain(filterOf(0));
const DIRECTIONS = PREFERRED_DEG.map(radians).map((angle) => ({ cos: Math.cos(angle), sin: Math.sin(angle) }));

/** What a wide grating of the best frequency gives each cell, at every place and phase: its filter's gain, squared. */
export function gratingEnergies(orientationDeg: number, contrast: number): number[] {
  const [cos, sin] = [Math.cos(radians(orientationDeg)), Math.sin(radians(orientationDeg))];
  return DIRECTIONS.map((preferred) => {
    const cosine = cos * preferred.cos + sin * preferred.sin;
    let gain = 0.5 * contrast * PEAK_GAIN;
    for (let power = 1; power < ORIENTATIONS; power++) gain *= cosine;
    return gain * gain;
  });
}

/** For each cell, a weight for each of its pyramid's eight, which is 0 for itself, and then σ². */
export type ColumnWeights = Float64Array[];

/** Eq. 2 with no weight below zero, over a memory of which a `share` is the adapter's `energies` and the rest the images. */
export function columnWeights(moments: Moments, energies: readonly number[] = [], share = 0): ColumnWeights {
  const perPosition = (1 - share) / positionsOf(moments);
  const grams = moments.map((sums, pyramid) => {
    const adapter = (term: number) => (term === ONE ? 1 : (energies[cellOf(pyramid, term)] ?? 0));
    return sums.map((total, i) => perPosition * total + share * adapter(Math.floor(i / TERMS)) * adapter(i % TERMS));
  });
  return PREFERRED_DEG.map((_, cell) => {
    const [entries, own] = [grams[cell % PYRAMIDS], Math.floor(cell / PYRAMIDS)];
    const gram = (a: number, b: number) => entries[a * TERMS + b];
    const others = integers(0, ONE).filter((term) => term !== own);
    const slope = entries.slice(own * TERMS, (own + 1) * TERMS);
    return nonNegativeMinimum(gram, slope, others, new Float64Array(TERMS), 1e-14 * gram(own, own));
  });
}

/** Σ wₖ Pₖ² of one cell. */
export function poolOf(weights: ColumnWeights, cell: number, energies: readonly number[]): number {
  let pool = 0;
  for (let term = 0; term < ORIENTATIONS; term++) pool += weights[cell][term] * energies[cellOf(cell % PYRAMIDS, term)];
  return pool;
}

/** Eq. 1 for one cell. Its σ² is the learned one, or its floor if that is larger. */
export function cellResponse(
  weights: ColumnWeights,
  floors: readonly number[],
  energies: readonly number[],
  cell: number,
): number {
  return energies[cell] / (poolOf(weights, cell, energies) + Math.max(weights[cell][ONE], floors[cell]));
}

export function columnResponses(
  weights: ColumnWeights,
  floors: readonly number[],
  energies: readonly number[],
): number[] {
  return energies.map((_, cell) => cellResponse(weights, floors, energies, cell));
}

/** The same stripes every 180°. */
export const wrappedDeg = (angleDeg: number): number => angleDeg - 180 * Math.round(angleDeg / 180);

/** The population vector: the mean of some orientations, each weighted by a response, on a circle of 180°. */
export function meanOrientationDeg(orientationsDeg: readonly number[], responses: readonly number[]): number {
  let [x, y] = [0, 0];
  for (let i = 0; i < responses.length; i++) {
    x += responses[i] * Math.cos(radians(2 * orientationsDeg[i]));
    y += responses[i] * Math.sin(radians(2 * orientationsDeg[i]));
  }
  return degrees(Math.atan2(y, x)) / 2;
}
