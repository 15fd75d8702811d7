// The cells of a smooth pattern on a plain field, without pixels or transforms, while its shape is being dragged. The pattern's
// spectrum is a few Gaussians, so each channel's energy at the middle, and over the whole field, are two small integrals.
// The energy is then taken to fall off as the round Gaussian that has both.
import { sum } from 'd3';
import { integers, radians } from '../numerics/grid.ts';
import type { Band } from './bands.ts';
import { fovealLoss, radialGainAt, scalesFor, type Scale } from './channels.ts';
import { FITTED } from './constants.ts';
import { pixelLattice } from './lattice.ts';
import { isSmooth, type Pattern } from './patterns.ts';
import { LEARNED_WEIGHTS } from './pool.ts';
import { angularGains, ORIENTATIONS } from './profiles.ts';
import { cellDensity } from './reach.ts';
import { STANDARD, type Front } from './settings.ts';

/** Seven standard deviations hold all of a Gaussian that matters. */
const SPAN = 7;

export const canSketch = ({ shape, sizeDeg }: Pattern, sidePx: number, ppd: number): boolean =>
  isSmooth(shape) && SPAN * sizeDeg * ppd <= sidePx;

/** The integrals' points, for each scale and each part of the spectrum. */
const [RADII, ANGLES] = [8, 16];
/** In the spectrum's standard deviations. */
const SPECTRUM_REACH = 4;
/** A band's sites to a side, and how many of its widest Gaussian's widths they span. */
const [SIDE, WIDTHS] = [25, 6.4];
/** A band with less than this share of the strongest one's energy is left out. */
const LEAST_SHARE = 1e-6;

/** A sector of half of the frequency plane, with the waves whose Gaussians count there. */
function partsOf({ shape, frequencyCpd, sizeDeg, orientationDeg }: Pattern, front: Front) {
  const cpd = shape === 'blob' ? 0 : frequencyCpd;
  const waves = (shape === 'plaid' ? [90, 0] : [90]).map((turn) => radians(turn - orientationDeg));
  const reach = SPECTRUM_REACH / (2 * Math.PI * sizeDeg);
  const apart = reach < cpd * Math.SQRT1_2;
  const { exponent } = front.constants ?? FITTED;
  return (apart ? waves.map((wave) => [wave]) : [waves]).map((own) => {
    const angleStep = (apart ? 2 * Math.asin(reach / cpd) : Math.PI) / ANGLES;
    const directions = integers(0, ANGLES - 1).map((i) => {
      const angle = own[0] + (i + 0.5 - ANGLES / 2) * angleStep;
      const cosines = own.map((wave) => Math.cos(angle - wave));
      return { cosines, sine: Math.sin(2 * angle), gains: angularGains(angle, exponent).map(Math.abs) };
    });
    /** Twice the pattern's transform, since a quadrature pair takes one half of the plane. */
    function spectrum(radius: number, cosines: number[]): number {
      const gaussian = (cosine: number) =>
        Math.exp(-2 * (Math.PI * sizeDeg) ** 2 * (radius * radius + cpd * cpd - 2 * radius * cpd * cosine));
      let total = 0;
      for (const cosine of cosines) total += gaussian(cosine) + gaussian(-cosine);
      return (2 * Math.PI * sizeDeg ** 2 * total) / waves.length;
    }
    return { least: cpd - reach, most: cpd + reach, angleStep, directions, spectrum };
  });
}

/** For each orientation, the energy at the middle and its integral over the field. */
function energiesOf(parts: ReturnType<typeof partsOf>, scale: Scale, finestCpd: number, front: Front) {
  const [peaks, totals] = [0, 1].map(() => new Float64Array(ORIENTATIONS));
  for (const { least, most, angleStep, directions, spectrum } of parts) {
    const from = Math.max(least, front.profile === 'steerable' ? scale.frequencyCpd / 2 : 0);
    const step = (Math.min(most, scale.reachCpd, finestCpd) - from) / RADII;
    const middles = new Float64Array(ORIENTATIONS);
    for (let i = 0; i < RADII && step > 0; i++) {
      const radius = from + (i + 0.5) * step;
      const [radial, area] = [radialGainAt(radius, scale, front), radius * step * angleStep];
      for (const { cosines, sine, gains } of directions) {
        const passed = radial * Math.exp(-fovealLoss(radius, sine, front)) * spectrum(radius, cosines);
        for (let k = 0; k < ORIENTATIONS; k++) {
          middles[k] += area * passed * gains[k];
          totals[k] += area * (passed * gains[k]) ** 2;
        }
      }
    }
    middles.forEach((middle, k) => (peaks[k] += middle * middle));
  }
  return { peaks, totals };
}

/** Adds `peak` × exp(−r² / `widthSquared`). */
function addGaussian(plane: Float32Array, stepDeg: number, peak: number, widthSquared: number): Float32Array {
  const line = new Float64Array(SIDE).map((_, i) => Math.exp(-(((i - (SIDE - 1) / 2) * stepDeg) ** 2) / widthSquared));
  for (let y = 0, at = 0; y < SIDE; y++) for (let x = 0; x < SIDE; x++) plane[at++] += peak * line[y] * line[x];
  return plane;
}

function bandOf(frequencyCpd: number, peaks: Float64Array, totals: Float64Array): Band {
  const widthsSquared = totals.map((total, k) => (peaks[k] > 1e-30 ? total / (Math.PI * peaks[k]) : 1));
  const stepDeg = (WIDTHS * Math.sqrt(widthsSquared[totals.indexOf(Math.max(...totals))])) / SIDE;
  const cellDeg = 1 / (2 * frequencyCpd);
  const blank = () => new Float32Array(SIDE * SIDE);
  const cells = Array.from(peaks, (peak, k) => {
    const pool = blank();
    for (const { turn, across, along, weight } of LEARNED_WEIGHTS) {
      for (const source of new Set([(k + turn) % ORIENTATIONS, (k + ORIENTATIONS - turn) % ORIENTATIONS])) {
        // A pair of neighbours on opposite sides is like one wider Gaussian.
        const wider = widthsSquared[source] + (across ** 2 + along ** 2) * cellDeg ** 2;
        addGaussian(pool, stepDeg, ((turn ? 1 : 2) * weight * totals[source]) / (Math.PI * wider), wider);
      }
    }
    // On a plain field the phase does not matter, so the even cells take all of the energy.
    return [addGaussian(blank(), stepDeg, Math.sqrt(peak), 2 * widthsSquared[k]), blank(), pool];
  });
  const lattice = pixelLattice({ width: SIDE, height: SIDE }, 1 / stepDeg);
  return { frequencyCpd, lattice, cells, sitesEach: (stepDeg / cellDeg) ** 2 };
}

/** Stands in for `analysePattern`, for a pattern that `canSketch`. */
export function sketchPattern(pattern: Pattern, sidePx: number, ppd: number, front: Front): Band[] {
  const parts = partsOf(pattern, front);
  const scales = scalesFor(sidePx, ppd, front).map((scale) => {
    const { peaks, totals } = energiesOf(parts, scale, ppd / 2, front);
    return { scale, peaks, totals, strength: sum(totals) * cellDensity(scale.frequencyCpd, STANDARD.x0) };
  });
  const strongest = Math.max(...scales.map(({ strength }) => strength));
  return scales
    .filter(({ strength }) => strength > LEAST_SHARE * strongest)
    .map(({ scale, peaks, totals }) => bandOf(scale.frequencyCpd, peaks, totals));
}
