/** The usual description of a disparity tuning curve: a cosine under a Gaussian. Lengths are degrees of disparity. */
export interface Gabor {
  centre: number;
  sigma: number;
  /** Cycles per degree. */
  frequency: number;
  /** At the centre: 0° is a peak, 180° a trough. */
  phaseDeg: number;
  amplitude: number;
  baseline: number;
}

export function gaborResponse(x: number, { centre, sigma, frequency, phaseDeg, amplitude, baseline }: Gabor): number {
  const angle = 2 * Math.PI * (frequency * (x - centre) + phaseDeg / 360);
  return amplitude * Math.exp(-0.5 * ((x - centre) / sigma) ** 2) * Math.cos(angle) + baseline;
}
