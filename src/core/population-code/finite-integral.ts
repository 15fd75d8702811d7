import { spectrumScale, tuningInLogs, type DrivesAt, type Encoding } from './encoding.ts';
import { logQuadrature } from './quadrature.ts';

/** Sensitivities below this add nothing that a double could hold beside the peak's. */
const NEGLIGIBLE = 1e-20;

/** The share of the amplitude at `f` c/° that survives a Gaussian blur with a standard deviation of `blurDeg`. */
export function blurTransfer(f: number, blurDeg: number): number {
  return Math.exp(-2 * (Math.PI * blurDeg * f) ** 2);
}

/**
 * Eq. 5 as printed, from fmin to fmax, for an image that may be blurred. All units share one set of points, so each
 * value of α costs one exponential per point and a banded matrix product.
 */
export function integratedDrives(preferred: readonly number[], encoding: Encoding, blurDeg = 0): DrivesAt {
  const scaleAt = spectrumScale(encoding);
  const { x, weight } = logQuadrature(encoding.fmin, encoding.fmax, Math.min(1.5 * encoding.s, 0.75));
  const logF = Float64Array.from(x, Math.log);
  const passed = x.map((f) => blurTransfer(f, blurDeg));
  const filters = preferred.map((phi) => {
    const logPhi = Math.log(phi);
    const all = passed.map((share, k) => share * tuningInLogs(logF[k] - logPhi, encoding.s));
    const matters = (value: number) => value > NEGLIGIBLE;
    const first = Math.max(0, all.findIndex(matters));
    const band = all.slice(first, all.findLastIndex(matters) + 1);
    return { first, weights: new Float64Array(band.map((value, i) => value * weight[first + i])) };
  });
  const spectrum = new Float64Array(x.length);

  return (alpha) => {
    const scale = scaleAt(alpha);
    for (let k = 0; k < spectrum.length; k++) spectrum[k] = Math.exp(scale.log + (1 - alpha) * logF[k]);
    const drive = [];
    const logSlope = [];
    for (const { first, weights } of filters) {
      let total = 0;
      let moment = 0;
      for (let i = 0; i < weights.length; i++) {
        const term = weights[i] * spectrum[first + i];
        total += term;
        moment += term * logF[first + i];
      }
      drive.push(total);
      logSlope.push(total > 0 ? scale.logSlope - moment / total : 0);
    }
    return { drive, logSlope };
  };
}
