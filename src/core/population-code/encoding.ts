import { InputError } from '../errors.ts';
import { powerIntegral } from './power-integral.ts';

/** The images and the filters: contrast, tuning width in natural-log units, and the spectrum's limits in c/°. */
export interface Encoding {
  c: number;
  s: number;
  fmin: number;
  fmax: number;
}

/** A positive function of α, as its logarithm and the derivative of that logarithm. */
export interface LogValue {
  log: number;
  logSlope: number;
}

/** The scale c/z(α) of the spectrum (Eqs. 1–3). */
export function spectrumScale({ c, fmin, fmax }: Encoding): (alpha: number) => LogValue {
  if (!(fmin < fmax)) {
    throw new InputError(`The image’s lowest frequency (${fmin} c/°) must be below its highest (${fmax} c/°).`);
  }
  const power = powerIntegral(fmin, fmax);
  const constant = Math.log(c * Math.sqrt(fmax - fmin));
  return (alpha) => {
    const { logIntegral, mean } = power(1 - 2 * alpha);
    return { log: constant - logIntegral / 2, logSlope: mean };
  };
}

/** The image's amplitude at frequency `f` (Eq. 1). */
export function amplitude(f: number, alpha: number, encoding: Encoding): number {
  return Math.exp(spectrumScale(encoding)(alpha).log) * f ** -alpha;
}

/** The sensitivity to frequency `f` of a unit that prefers `preferred` (Eq. 4). */
export function tuning(f: number, preferred: number, s: number): number {
  return tuningInLogs(Math.log(f / preferred), s);
}

export const tuningInLogs = (logRatio: number, s: number): number => Math.exp(-0.5 * (logRatio / s) ** 2);

/** The factor of Eq. 6 that all units share: the drive of a unit that prefers 1 c/°. */
export function sharedDrive(encoding: Encoding): (alpha: number) => LogValue {
  const { s } = encoding;
  const scaleAt = spectrumScale(encoding);
  const logWidth = Math.log(s * Math.sqrt(2 * Math.PI));
  return (alpha) => {
    const scale = scaleAt(alpha);
    const shift = (1 - alpha) * s * s;
    return { log: scale.log + logWidth + ((1 - alpha) * shift) / 2, logSlope: scale.logSlope - shift };
  };
}

/** Several units' responses to one image before gain control, and the derivatives by α of their logarithms. */
export interface Drives {
  drive: number[];
  logSlope: number[];
}

export type DrivesAt = (alpha: number) => Drives;

/** Eq. 6, which is Eq. 5 with its limits at zero and infinity. */
export function closedDrives(preferred: readonly number[], encoding: Encoding): DrivesAt {
  const logPreferred = preferred.map(Math.log);
  const sharedAt = sharedDrive(encoding);
  return (alpha) => {
    const shared = sharedAt(alpha);
    const drives = { drive: logPreferred.slice(), logSlope: logPreferred.slice() };
    for (let i = 0; i < logPreferred.length; i++) {
      drives.drive[i] = Math.exp(shared.log + (1 - alpha) * logPreferred[i]);
      drives.logSlope[i] = shared.logSlope - logPreferred[i];
    }
    return drives;
  };
}

/** Eq. 6 at evenly spaced slopes. From one to the next each unit's own factor grows by a constant, which saves its exponentials. */
export function closedDrivesAlong(
  alphas: readonly number[],
  preferred: readonly number[],
  encoding: Encoding,
): Drives[] {
  const logPreferred = preferred.map(Math.log);
  const sharedAt = sharedDrive(encoding);
  const step = (alphas[alphas.length - 1] - alphas[0]) / (alphas.length - 1);
  const [own, growth] = [1 - alphas[0], -step].map((power) => preferred.map((frequency) => frequency ** power));
  return alphas.map((alpha) => {
    const shared = sharedAt(alpha);
    const scale = Math.exp(shared.log);
    const drives = { drive: logPreferred.slice(), logSlope: logPreferred.slice() };
    for (let i = 0; i < logPreferred.length; i++) {
      drives.drive[i] = scale * own[i];
      drives.logSlope[i] = shared.logSlope - logPreferred[i];
      own[i] *= growth[i];
    }
    return drives;
  });
}
