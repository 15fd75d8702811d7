import { radians } from '../numerics/grid.ts';

/** `energy` is the amplitude √(even² + odd²), the usual model of a complex cell. The paper stops short of it. */
export type FieldKind = 'hat' | 'even' | 'odd' | 'energy';

export interface Field {
  kind: FieldKind;
  /** The direction in which a Gabor's stripes alternate, anticlockwise from the right. */
  thetaDeg: number;
  /** The height of the Gaussian envelope at the field's radius. */
  eps: number;
}

export const GABOR_GAIN = 3.7534;

/** The paper's σ, which is a variance, for a field of this radius (Lourens, Eqs. 16 and 23). */
export function fieldVariance(radius: number, eps: number): number {
  return -(radius * radius) / (2 * Math.log(eps));
}

/** The Mexican hat (Lourens, Eq. 10). */
export function hatWeight(x: number, y: number, variance: number): number {
  const r2 = x * x + y * y;
  return ((2 * variance - r2) / variance ** 2) * Math.exp(-r2 / (2 * variance));
}

/** The even and odd Gabor fields (Lourens, Eqs. 11–12); y points up. */
export function gaborWeights(x: number, y: number, variance: number, thetaDeg: number): { even: number; odd: number } {
  const phase =
    (Math.PI / Math.sqrt(2 * variance)) * (x * Math.cos(radians(thetaDeg)) + y * Math.sin(radians(thetaDeg)));
  const envelope = (GABOR_GAIN / (2 * variance)) * Math.exp(-(x * x + y * y) / (2 * variance));
  return { even: envelope * Math.cos(phase), odd: envelope * Math.sin(phase) };
}

/** The step Δ from pixel (x, y) to its nearer outward neighbour (Lourens, Eq. 15). */
export function radialStep(x: number, y: number): number {
  return Math.min(Math.hypot(x + 1, y), Math.hypot(x, y + 1)) - Math.hypot(x, y);
}

/** The true step from pixel (x, y) to the next larger distance that occurs on the grid. */
export function stepToNextDistance(x: number, y: number): number {
  for (let squared = x * x + y * y + 1; ; squared++) {
    for (let a = 0; a * a <= squared; a++) {
      if (Number.isInteger(Math.sqrt(squared - a * a))) return Math.sqrt(squared) - Math.hypot(x, y);
    }
  }
}
