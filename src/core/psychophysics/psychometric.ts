import { normalCdf, normalQuantile } from '../numerics/normal.ts';

/** An observer in two-alternative forced choice, for whom d′ = (Δ / scale)^exponent. */
export interface Observer {
  /** The difference at which d′ = 1. */
  scale: number;
  /** 1 for the population code (Tajima & Okada, Eq. 19); people are often steeper. */
  exponent: number;
  /** The share of trials that are answered at random, whatever was shown. */
  lapseRate: number;
}

/** One forced choice: the difference that was shown, and whether the answer was right. */
export interface Answer {
  delta: number;
  correct: boolean;
}

/** The chance of a right answer (Tajima & Okada, Eq. 17, with lapses). */
export function chanceCorrect(delta: number, { scale, exponent, lapseRate }: Observer): number {
  return lapseRate / 2 + (1 - lapseRate) * normalCdf((delta / scale) ** exponent / Math.SQRT2);
}

/**
 * Threshold over scale, at a criterion between 0.5 and 1 (Eq. 20). Lapses are left out, because the model that the
 * threshold is compared with has none.
 */
export function thresholdPerScale(criterion: number, exponent: number): number {
  return (Math.SQRT2 * normalQuantile(criterion)) ** (1 / exponent);
}
