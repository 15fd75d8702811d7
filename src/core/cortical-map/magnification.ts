import { bisect } from '../numerics/roots.ts';

/** The constants of A(α) = x0 + x1·α (Lourens, Eq. 3; the paper writes x for x1). */
export interface LinearLaw {
  x0: number;
  x1: number;
}

/** How the visual field is laid out on the cortex. */
export interface MagnificationLaw {
  /** Degrees of visual field per millimetre of cortex: A or L. */
  degPerMm(eccentricityDeg: number): number;
  eccentricityDeg(radiusMm: number): number;
  radiusMm(eccentricityDeg: number): number;
  /** The receptive field's radius ρ (Eqs. 18–19). */
  fieldRadiusDeg(eccentricityDeg: number): number;
}

/** The three pieces of M(α), in mm/°, the paper's fit to Daniel & Whitteridge's data (Lourens, Eq. 1). */
export const MEASURED_PIECES = [
  { fromDeg: 0, toDeg: 3.5, mmPerDeg: (alpha: number) => 7 - 1.34 * alpha },
  { fromDeg: 3.5, toDeg: 35, mmPerDeg: (alpha: number) => 1.69 - 0.44 * Math.log(alpha - 3.25) },
  { fromDeg: 35, toDeg: 65, mmPerDeg: (alpha: number) => 0.242 - 2.3e-3 * alpha },
] as const;

/** Macaque, in °/mm (Hubel & Freeman 1977, as quoted by Lourens). */
export const hubelFreemanDegPerMm = (eccentricityDeg: number): number => 0.11 + 0.06 * eccentricityDeg;

/** Human, in °/mm (Horton & Hoyt 1991). */
export const hortonHoytDegPerMm = (eccentricityDeg: number): number => (eccentricityDeg + 0.75) / 17.3;

/** Distance from the foveal representation, in mm, of a point `eccentricityDeg` from fixation (Lourens, Eq. 6). */
export function corticalRadiusMm(eccentricityDeg: number, { x0, x1 }: LinearLaw): number {
  return Math.log1p((x1 / x0) * eccentricityDeg) / Math.log1p(x1);
}

/** The linear law A (Lourens, Eqs. 3, 4 and 6). Eq. 19 reduces to a constant for it. */
export function linearLaw({ x0, x1 }: LinearLaw): MagnificationLaw {
  const overlap = (2 + x1) / (1 + (1 + x1) ** 2);
  return {
    degPerMm: (alpha) => x0 + x1 * alpha,
    eccentricityDeg: (radiusMm) => (x0 / x1) * Math.expm1(radiusMm * Math.log1p(x1)),
    radiusMm: (alpha) => corticalRadiusMm(alpha, { x0, x1 }),
    fieldRadiusDeg: (alpha) => overlap * (x0 + x1 * alpha),
  };
}

/**
 * The logarithmic law L (Lourens, Eq. 2). Eq. 5's recursion gives the eccentricity at whole millimetres, and a monotone
 * cubic (PCHIP) joins those points.
 */
export function logLaw(maxAngleDeg: number): MagnificationLaw {
  const gain = 35 / (6 * Math.log1p(maxAngleDeg));
  const degPerMm = (alpha: number) => 1 / 6 + gain * Math.log1p(alpha);

  const knots = [0];
  function knot(mm: number): number {
    while (knots.length <= mm) knots.push(knots[knots.length - 1] + degPerMm(knots[knots.length - 1]));
    return knots[mm];
  }

  function slope(mm: number): number {
    const after = knot(mm + 1) - knot(mm);
    // PCHIP's end rule can give zero here, which would be infinite magnification at the fovea.
    if (mm === 0) return (2 * after ** 2) / knot(2);
    const before = knot(mm) - knot(mm - 1);
    return (2 * before * after) / (before + after);
  }

  function eccentricityDeg(radiusMm: number): number {
    const mm = Math.floor(radiusMm);
    const t = radiusMm - mm;
    const rise = knot(mm + 1) - knot(mm);
    return knot(mm) + t * t * (3 - 2 * t) * rise + t * (1 - t) * ((1 - t) * slope(mm) - t * slope(mm + 1));
  }

  function radiusMm(alpha: number): number {
    let mm = 0;
    while (knot(mm + 1) <= alpha) mm++;
    return alpha === knot(mm) ? mm : bisect((radius) => eccentricityDeg(radius) - alpha, mm, mm + 1);
  }

  function fieldRadiusDeg(alpha: number): number {
    const twoMmOut = eccentricityDeg(radiusMm(alpha) + 2);
    return (degPerMm(alpha) * (twoMmOut - alpha)) / (degPerMm(alpha) + degPerMm(twoMmOut));
  }

  return { degPerMm, eccentricityDeg, radiusMm, fieldRadiusDeg };
}
