import { radians } from '../numerics/grid.ts';
import { wavelet } from './wavelet.ts';

/** Everything in Eq. 5. Lengths are degrees of disparity. */
export interface Pair {
  a: number;
  c: number;
  z1: number;
  /** z₂ − z₁. */
  gap: number;
  /** What multiplies Ψ₁. */
  weight: number;
  /** A. */
  gain: number;
  /** B. */
  baseline: number;
}

/** What the paper fixes once, at β = 86°, and keeps for every other orientation (Section 3, Eqs. 6 and 7). */
export interface Calibration extends Pick<Pair, 'a' | 'gap' | 'gain' | 'baseline'> {
  /** β − α, in degrees. */
  offset: number;
}

export const PAPER_CALIBRATION: Calibration = { a: 0.46, gap: 0.76, gain: 360, baseline: 165, offset: 59 };

/** The weight of Ψ₁ when the right eye's line stands at `betaDeg` (Eqs. 5 and 6). */
export function orientationWeight(betaDeg: number, offsetDeg: number): number {
  return Math.sin(radians(4 * (betaDeg - offsetDeg)));
}

/** The pair at one orientation, from the calibration and that orientation's row of Table 1. */
export function pairAt(row: { beta: number; c: number; z1: number }, calibration: Calibration): Pair {
  const { a, gap, gain, baseline, offset } = calibration;
  return { a, c: row.c, z1: row.z1, gap, weight: orientationWeight(row.beta, offset), gain, baseline };
}

/** Ψ₁ (Eq. 4), which is upside down. */
export const firstWavelet = (x: number, { a, c, z1 }: Pick<Pair, 'a' | 'c' | 'z1'>): number => wavelet((z1 - x) / a, c);

/** Ψ₂ (Eqs. 4 and 7). */
export const secondWavelet = (x: number, { a, c, z1, gap }: Pick<Pair, 'a' | 'c' | 'z1' | 'gap'>): number =>
  wavelet((x - z1 - gap) / a, c);

/** The binocular response to a position disparity of `x` degrees (Gaudart & Gaudart, Eq. 5). */
export function pairResponse(x: number, pair: Pair): number {
  return pair.gain * (pair.weight * firstWavelet(x, pair) + secondWavelet(x, pair)) + pair.baseline;
}
