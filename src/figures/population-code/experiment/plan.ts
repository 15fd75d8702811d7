import type { Design } from '../../../core/psychophysics/schedule.ts';
import type { ValuesOf } from '../../spec/params.ts';
import type { runSettings } from './params.ts';
import type { Run, Stimulus } from './run.ts';

export type Settings = ValuesOf<typeof runSettings>;

/** The blank before each patch. It keeps onsets more than half a second apart, so nothing flashes thrice a second. */
export const BLANK_MS = 500;

/** A guess at how long an answer takes, for telling the reader how long a run will be. */
const ANSWER_MS = 800;

const TASTE: Design = { alphas: [0.4, 1, 1.6], places: ['fovea'], trialsPerThreshold: 24, practicePerPlace: 6 };

export function designOf(kind: Run['kind'], settings: Settings): Design {
  if (kind === 'taste') return TASTE;
  const { firstSlope, lastSlope, slopeCount, places, staircase, practice } = settings;
  const slopeAt = (i: number) => firstSlope + ((lastSlope - firstSlope) * i) / Math.max(1, slopeCount - 1);
  const alphas = Array.from({ length: slopeCount }, (_, i) => Math.round(100 * slopeAt(i)) / 100 + 0);
  return {
    alphas: [...new Set(alphas)].sort((a, b) => a - b),
    places: places === 'both' ? ['fovea', 'parafovea'] : [places],
    trialsPerThreshold: staircase,
    practicePerPlace: practice,
  };
}

export function stimulusOf({ patchSize, eccentricity, exposure, patchContrast }: Settings): Stimulus {
  return { patchDeg: patchSize, eccentricityDeg: eccentricity, exposureMs: exposure, contrast: patchContrast };
}

export function trialCount({ alphas, places, trialsPerThreshold, practicePerPlace }: Design): number {
  return places.length * (practicePerPlace + alphas.length * trialsPerThreshold);
}

export function minutesFor(trials: number, { exposureMs }: Stimulus): number {
  return Math.max(1, Math.round((trials * (2 * (BLANK_MS + exposureMs) + ANSWER_MS)) / 60_000));
}
