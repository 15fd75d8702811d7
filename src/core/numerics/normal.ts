import { bisect } from './roots.ts';

/** Φ, the standard normal distribution function, by its Taylor series. The absolute error is near 1e-15. */
export function normalCdf(x: number): number {
  if (!(Math.abs(x) <= 8)) return (1 + Math.sign(x)) / 2;
  let series = 0;
  for (let term = x, odd = 3; series + term !== series; term *= (x * x) / odd, odd += 2) series += term;
  return 0.5 + (series * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
}

export function normalQuantile(probability: number): number {
  return bisect((x) => normalCdf(x) - probability, -8, 8);
}
