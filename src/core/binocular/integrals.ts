import { wavelet, waveletIntegral } from './wavelet.ts';

/** Ψ falls as exp(−2(|x| − c)), so this far beyond c nothing is left of it, even times x⁴. */
const TAIL = 28;
const STEP = 0.05;

/** Many integrals of one wavelet are asked for in a row. */
let sampled: { c: number; psi: Float64Array } | undefined;

/**
 * ∫ f(x, Ψ(x)) dx by the trapezoid rule, which for so smooth a function is exact to rounding. The grid is off centre, so
 * that an integral vanishes because Ψ makes it, not because its samples cancel in pairs.
 */
export function integrate(c: number, f: (x: number, psi: number) => number): number {
  const count = Math.ceil((c + TAIL) / STEP);
  const placeOf = (i: number) => (i - count + 0.3) * STEP;
  if (sampled?.c !== c) sampled = { c, psi: new Float64Array(2 * count + 1).map((_, i) => wavelet(placeOf(i), c)) };
  const { psi } = sampled;
  let total = 0;
  for (let i = 0; i < psi.length; i++) total += f(placeOf(i), psi[i]);
  return total * STEP;
}

/** ∫ xᵏ Ψ dx. */
export const moment = (order: number, c: number): number => integrate(c, (x, psi) => x ** order * psi);

/** A moment as a fraction of ∫ |xᵏ Ψ| dx: 0 if it vanishes, 1 if nothing cancels. */
export const relativeMoment = (order: number, c: number): number =>
  Math.abs(moment(order, c)) / integrate(c, (x, psi) => Math.abs(x ** order * psi));

/** |∫ Ψ exp(−iωx) dx|, by quadrature. */
export const fourierSize = (omega: number, c: number): number =>
  Math.hypot(
    integrate(c, (x, psi) => psi * Math.cos(omega * x)),
    integrate(c, (x, psi) => psi * Math.sin(omega * x)),
  );

/** The root of ∫(Ψ − H)² / ∫H², with H the Haar function (Eq. 1) over [−c, c]. Its jumps are integrated exactly. */
export function distanceFromHaar(c: number): number {
  const overlap = 2 * (waveletIntegral(0, c) - waveletIntegral(c, c));
  return Math.sqrt((integrate(c, (_, psi) => psi ** 2) - 2 * overlap + 2 * c) / (2 * c));
}

/** Where Ψ is greatest, for c > 0: the root of its derivative, which is a quadratic in cosh 2x. */
export function peakOf(c: number): { x: number; height: number } {
  const x = -Math.acosh((1 + Math.sqrt(5 + 4 * Math.cosh(2 * c))) / 2) / 2;
  return { x, height: wavelet(x, c) };
}
