import type { MagnificationLaw } from './magnification.ts';

/** A receptive field's radius at a distance from fixation, both in pixels. */
export type FieldRadius = (distancePx: number) => number;

/** Joins the law to the camera (Lourens, Eqs. 7, 8 and 18). No field is smaller than one pixel (Fig. 7). */
export function fieldRadiusPx(law: MagnificationLaw, degPerPx: number): FieldRadius {
  const radiusAt = (distancePx: number) => Math.max(1, law.fieldRadiusDeg(distancePx * degPerPx) / degPerPx);
  // The logarithmic law is slow to invert, and every table of sizes asks for it at whole pixels.
  const known: number[] = [];
  return (distancePx) =>
    Number.isInteger(distancePx) ? (known[distancePx] ??= radiusAt(distancePx)) : radiusAt(distancePx);
}
