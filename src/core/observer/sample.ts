// A hundred or so sites that stand for all of a target's cells, while a curve of many thresholds is being dragged.
import { sum } from 'd3';
import { linearLaw } from '../cortical-map/magnification.ts';
import type { Band } from './bands.ts';
import { FITTED } from './constants.ts';
import { sitesIn } from './lattice.ts';
import { ORIENTATIONS } from './profiles.ts';
import { cellDensity } from './reach.ts';
import { changesOf, factorsAt, type Gaze } from './read-out.ts';
import { STANDARD, type Back } from './settings.ts';

export interface Sample {
  /** `count` is how many of its band's sites each stands for. */
  sites: { frequencyCpd: number; xDeg: number; yDeg: number; areaDeg2: number; count: number }[];
  /** The planes that a band has for one orientation, with each site's orientations in turn. */
  planes: Float32Array[];
}

const SITES = 96;
const LEAST_IN_BAND = 4;
/** A band with less than this share of the strongest one's energy is left out. */
const LEAST_SHARE = 1e-4;
/** Shifts each draw within its stratum, so that the draws do not line up with the rows. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The target's amplitude at each site. Drawing by that, and not by energy, also serves contrasts that saturate the cells. */
function amplitudesOf({ lattice, cells }: Band) {
  const amplitudes = new Float32Array(sitesIn(lattice));
  for (const [even, odd] of cells) addSquares(even, odd, amplitudes);
  let [total, energy, peakAt] = [0, 0, 0];
  for (let i = 0; i < amplitudes.length; i++) {
    energy += amplitudes[i];
    total += amplitudes[i] = Math.sqrt(amplitudes[i]);
    if (amplitudes[i] > amplitudes[peakAt]) peakAt = i;
  }
  return { amplitudes, total, energy, peakAt };
}

function addSquares(even: Float32Array, odd: Float32Array, into: Float32Array): void {
  for (let i = 0; i < into.length; i++) into[i] += even[i] * even[i] + odd[i] * odd[i];
}

/** A stratified sample, in which a site's chance grows with the target's amplitude there. */
export function sampleOf(bands: readonly Band[]): Sample {
  const measured = bands.map((band) => {
    const { amplitudes, total, energy, peakAt } = amplitudesOf(band);
    const areaDeg2 = band.lattice.across.stepDeg * band.lattice.down.stepDeg;
    return {
      band,
      amplitudes,
      total,
      peakAt,
      areaDeg2,
      strength: energy * areaDeg2 * cellDensity(band.frequencyCpd, STANDARD.x0),
    };
  });
  const strongest = Math.max(...measured.map(({ strength }) => strength));
  const kept = measured.filter(({ strength }) => strength > LEAST_SHARE * strongest);
  const allParts = sum(kept, ({ strength }) => Math.sqrt(strength));
  const drawn = kept.flatMap(({ band, amplitudes, total, peakAt, areaDeg2, strength }) => {
    const draws = Math.max(LEAST_IN_BAND, Math.round((SITES * Math.sqrt(strength)) / allParts));
    const { across, down } = band.lattice;
    const siteAt = (at: number, count: number) => ({
      band,
      at,
      site: {
        frequencyCpd: band.frequencyCpd,
        xDeg: across.firstDeg + (at % across.count) * across.stepDeg,
        yDeg: down.firstDeg + Math.floor(at / across.count) * down.stepDeg,
        areaDeg2,
        count,
      },
    });
    // The strongest site adds nothing to a sum. It is there for an observer that reads only its best.
    const found = [siteAt(peakAt, 0)];
    for (let draw = 0, at = 0, passed = amplitudes[0]; draw < draws; draw++) {
      const goal = (total * (draw + ((0.5 + draw * GOLDEN) % 1))) / draws;
      while (passed < goal && at < amplitudes.length - 1) passed += amplitudes[++at];
      found.push(siteAt(at, total / (draws * amplitudes[at])));
    }
    return found;
  });
  return {
    sites: drawn.map(({ site }) => site),
    planes: (bands[0]?.cells[0] ?? []).map((_, plane) =>
      new Float32Array(ORIENTATIONS * drawn.length).map((_, i) => {
        const { band, at } = drawn[Math.floor(i / ORIENTATIONS)];
        return band.cells[i % ORIENTATIONS][plane][at];
      }),
    ),
  };
}

/** What `readerOf` does for the whole bands, but for d′ alone. */
export function sampleReader(
  { sites, planes }: Sample,
  gaze: Gaze,
  back: Back,
): (contrast: number) => { dPrime: number } {
  const { degPerMm } = linearLaw(back);
  const weights = new Float32Array(sites.length);
  const [saturations, changes] = [0, 1].map(() => new Float32Array(ORIENTATIONS * sites.length));
  sites.forEach(({ frequencyCpd, xDeg, yDeg, areaDeg2, count }, i) => {
    const distanceDeg = back.falloff ? Math.sqrt((xDeg - gaze.xDeg) ** 2 + (yDeg - gaze.yDeg) ** 2) : 0;
    const { weight, saturation } = factorsAt(frequencyCpd, degPerMm(distanceDeg), areaDeg2, 1, back);
    weights[i] = back.population ? count * weight : weight;
    for (let k = 0; k < ORIENTATIONS; k++) saturations[ORIENTATIONS * i + k] = saturation;
  });
  return (contrast) => {
    changesOf([planes], saturations, contrast, (back.constants ?? FITTED).exponent, changes);
    let total = 0;
    for (let i = 0, at = 0; i < weights.length; i++) {
      let evidence = 0;
      for (let k = 0; k < ORIENTATIONS; k++) evidence += weights[i] * changes[at++];
      total = back.population ? total + evidence : Math.max(total, evidence);
    }
    return { dPrime: Math.sqrt(total) };
  };
}
