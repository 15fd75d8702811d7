import { channelsOf, FITTED_BANK, sensitivityLimits } from '../../../core/binocular/contrast-sensitivity.ts';
import {
  boostsOf,
  brightnessOf,
  equalisingGains,
  fixedBoosts,
  lightBand,
  shapeOf,
} from '../../../core/binocular/mach-bands.ts';
import type { Context } from '../../spec/model.ts';
import type { Params } from './figure.ts';

/** The bank of wavelets, and what it makes of a ramp of any width with fixed and with equalised gains. */
export function accountsOf({ c, widerWavelets, rampContrast, equalising }: Params, { memo }: Context) {
  const channels = channelsOf(FITTED_BANK, widerWavelets);
  const shape = memo(['ramp tables', c], () => shapeOf(c));
  const limits = memo(['sensitivity limits', c, widerWavelets], () => sensitivityLimits(channels, c));

  function account(widthDeg: number, boosts: number[]) {
    const brightness = brightnessOf(widthDeg, channels, boosts, shape);
    const { overshoot, pastKneeDeg } = lightBand(brightness, widthDeg);
    return { brightness, bandPercent: 100 * overshoot, pastKneeDeg };
  }
  const gainsAt = (widthDeg: number, contrast: number) =>
    equalisingGains({ widthDeg, contrast }, channels, shape, equalising);
  const fixedAt = (widthDeg: number) => account(widthDeg, fixedBoosts(channels, limits.bestSensitivity));
  const equalisedAt = (widthDeg: number, contrast = rampContrast) =>
    account(widthDeg, boostsOf(gainsAt(widthDeg, contrast), shape));
  const ofRamp = (widthDeg: number, contrast = rampContrast) => ({
    gains: gainsAt(widthDeg, contrast),
    fixed: fixedAt(widthDeg),
    equalised: equalisedAt(widthDeg, contrast),
  });
  return { channels, shape, limits, ofRamp, fixedAt, equalisedAt };
}
