import { clamp } from '../numerics/grid.ts';

/** Far beyond what a screen can show. */
export const MOST_CONTRAST = 1e6;

/** In natural logarithms of contrast. A last step this small is taken on trust, which leaves an error under 0.01 dB. */
const LAST_STEP = 0.005;
/** The same where the slope was found close by. */
const LAST_STEP_FROM_ESTIMATE = 0.025;
const NARROWEST = 2e-4;

/** A contrast, and the slope there of d′ on log axes. */
export interface Estimate {
  contrast: number;
  slope: number;
}

/**
 * The contrast at which d′ is 1, with a reading from close by, or undefined if none is enough. On log axes d′ is nearly
 * straight, so secants find it in a few readings; where they falter, the interval known to hold it is halved.
 */
export function thresholdOf<Reading extends { dPrime: number }>(
  read: (contrast: number) => Reading,
  estimate?: Estimate,
): (Reading & Estimate) | undefined {
  const start = estimate ?? { contrast: 0.03, slope: 1.2 };
  const most = Math.log(MOST_CONTRAST);
  let [low, high, at, slope] = [-Infinity, Infinity, Math.log(start.contrast), start.slope];
  let last: { at: number; miss: number } | undefined;
  for (;;) {
    const reading = read(Math.exp(at));
    const miss = Math.log(reading.dPrime);
    if (miss > 0) high = at;
    else low = at;
    if (last && Number.isFinite(miss - last.miss)) slope = clamp((miss - last.miss) / (at - last.at), 0.05, 20);
    const step = clamp(-miss / slope, -4, 4);
    if (high - low < NARROWEST) return { ...reading, contrast: Math.exp(at), slope };
    const trusted = last ? LAST_STEP : estimate ? LAST_STEP_FROM_ESTIMATE : NARROWEST;
    if (Math.abs(step) < trusted) return { ...reading, contrast: Math.exp(at + step), slope };
    if (low >= most || Number.isNaN(miss)) return undefined;
    const slow = last && Math.abs(miss) > Math.abs(last.miss) / 2 && high - low < Infinity;
    last = { at, miss };
    at = !slow && at + step > low && at + step < high ? Math.min(most, at + step) : (low + high) / 2;
  }
}
