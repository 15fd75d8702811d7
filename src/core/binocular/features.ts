import { linspace } from '../numerics/grid.ts';
import { pairResponse, type Pair } from './pair.ts';

/** The response of the pair's highest point, and how far it dips below B to the left of z₁ and to the right of z₂. */
export function featuresOf(pair: Pair) {
  const reach = pair.a * (pair.c + 4);
  const features = { peak: -Infinity, peakDisparity: 0, leftDip: 0, rightDip: 0 };
  for (const x of linspace(pair.z1 - reach, pair.z1 + pair.gap + reach, 2001)) {
    const response = pairResponse(x, pair);
    if (response > features.peak) [features.peak, features.peakDisparity] = [response, x];
    if (x < pair.z1) features.leftDip = Math.max(features.leftDip, pair.baseline - response);
    if (x > pair.z1 + pair.gap) features.rightDip = Math.max(features.rightDip, pair.baseline - response);
  }
  return features;
}
