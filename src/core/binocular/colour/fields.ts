// Our reading of the chromatic fields that Gaudart & Gaudart sketch. Lengths are in units of the wavelet's width a.
import { clamp } from '../../numerics/grid.ts';
import { PAPER_CALIBRATION } from '../pair.ts';
import { wavelet } from '../wavelet.ts';

/** Half the gap between the two wavelets of the paper's Fig. 4. */
export const HALF_GAP = PAPER_CALIBRATION.gap / PAPER_CALIBRATION.a / 2;
/** Beyond this lies under a thousandth of a surround's volume. */
export const REACH = 6.5;
const RINGS = 130;
const RING_WIDTH = REACH / RINGS;
export const RADII = Array.from({ length: RINGS }, (_, i) => (i + 0.5) * RING_WIDTH);

/** The pair of Fig. 4, back to back, spun about its middle: the two positive lobes are the centre, a negative one the surround. */
const LOBES = [
  (r: number) => Math.max(0, wavelet(r - HALF_GAP, 1)) - wavelet(r + HALF_GAP, 1),
  (r: number) => Math.max(0, -wavelet(r - HALF_GAP, 1)),
];
const ringsOf = (lobe: (r: number) => number) => RADII.map((r) => 2 * Math.PI * r * RING_WIDTH * lobe(r));
const VOLUMES = LOBES.map((lobe) => ringsOf(lobe).reduce((total, ring) => total + ring));

/** The share of the centre, and of the surround, that lies in each ring. Spinning unbalances them, so each is scaled to 1. */
export const SHARES = LOBES.map((lobe, i) => ringsOf(lobe).map((ring) => ring / VOLUMES[i]));

/** One such pair: `weight` × (centre · one signal − surround · the other). It is `swapped` if the second signal has the centre. */
interface Part {
  weight: number;
  swapped: boolean;
  size: number;
}

export const CELL_TYPES = ['type1', 'type2', 'type3', 'doubleOpponent'] as const;
export type CellType = (typeof CELL_TYPES)[number];

/** A double-opponent cell is a type 2 cell less one that is `surroundSize` times as large. */
export function partsOf(type: CellType, surroundSize: number): Part[] {
  const both = (weight: number, swappedWeight: number, size = 1) => [
    { weight, swapped: false, size },
    { weight: swappedWeight, swapped: true, size },
  ];
  return {
    type1: [{ weight: 1, swapped: false, size: 1 }],
    type2: both(0.5, -0.5),
    type3: both(0.5, 0.5),
    doubleOpponent: [...both(0.5, -0.5), ...both(-0.5, 0.5, surroundSize)],
  }[type];
}

/** Something linear that is known of a centre and a surround of any size, such as their height at a place. */
export type Measure = (size: number) => readonly number[];

/** The same of a field's weights on its first signal and on its second. */
export function weightsOf(parts: readonly Part[], measure: Measure): [number, number] {
  const weights: [number, number] = [0, 0];
  for (const { weight, swapped, size } of parts) {
    const [centre, surround] = measure(size);
    weights[swapped ? 1 : 0] += weight * centre;
    weights[swapped ? 0 : 1] -= weight * surround;
  }
  return weights;
}

export const heightAt =
  (position: number): Measure =>
  (size) =>
    LOBES.map((lobe, i) => lobe(Math.abs(position) / size) / (VOLUMES[i] * size ** 2));

/** The share of a ring of radius `r` that a spot covers. */
function covered(r: number, width: number, radius: number, offset: number): number {
  if (offset < width / 2) return clamp((radius - offset - r) / width + 0.5, 0, 1);
  const cosine = (r * r + offset * offset - radius * radius) / (2 * r * offset);
  return cosine >= 1 ? 0 : cosine <= -1 ? 1 : Math.acos(cosine) / Math.PI;
}

/** The volume under a round spot whose middle is `offset` from the field's. */
export const underSpot =
  (radius: number, offset: number): Measure =>
  (size) => {
    let centre = 0;
    let surround = 0;
    for (let ring = 0; ring < RINGS; ring++) {
      const cover = covered(RADII[ring] * size, RING_WIDTH * size, radius, Math.abs(offset));
      centre += SHARES[0][ring] * cover;
      surround += SHARES[1][ring] * cover;
    }
    return [centre, surround];
  };
