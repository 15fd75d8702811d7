import type { MagnificationLaw } from './magnification.ts';

export interface Ring {
  eccentricityDeg: number;
  fieldRadiusDeg: number;
  /** The angle φ between neighbouring fields, or null where ρ > α leaves Eq. 20 undefined. */
  spacingRad: number | null;
  /** Whole fields drawn around the ring. */
  count: number;
}

/** The receptive fields of the cells that lie `radiusMm` from the foveal representation (Lourens, Eqs. 18–21). */
export function ringAt(radiusMm: number, law: MagnificationLaw): Ring {
  const eccentricityDeg = law.eccentricityDeg(radiusMm);
  const fieldRadiusDeg = law.fieldRadiusDeg(eccentricityDeg);
  if (fieldRadiusDeg > eccentricityDeg) {
    // Four is Eq. 21's limit as ρ → α.
    return { eccentricityDeg, fieldRadiusDeg, spacingRad: null, count: radiusMm === 0 ? 1 : 4 };
  }
  const spacingRad = Math.asin(fieldRadiusDeg / eccentricityDeg);
  return { eccentricityDeg, fieldRadiusDeg, spacingRad, count: Math.round((2 * Math.PI) / spacingRad) };
}
