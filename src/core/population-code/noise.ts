import type { GreyImage } from '../numerics/image.ts';
import { seededRandom } from '../numerics/random.ts';
import { inverseRealFft2 } from '../numerics/real-fft.ts';
import { giveSpare, takeUnwiped } from '../numerics/spares.ts';

/** A square transform with random phases and amplitudes of 1, symmetric so that its image is real. */
export function randomPhases(size: number, seed: number, stream = 0): Float64Array {
  const random = seededRandom(seed, stream);
  const phases = new Float64Array(2 * size * size);
  for (let at = 0; at < size * size; at++) {
    const twin = ((size - Math.floor(at / size)) % size) * size + ((size - (at % size)) % size);
    if (twin < at) continue;
    // A frequency that is its own mirror image can only be positive or negative.
    const angle = twin === at ? Math.PI * Math.round(random()) : 2 * Math.PI * random();
    phases[2 * at] = phases[2 * twin] = Math.cos(angle);
    phases[2 * at + 1] = Math.sin(angle);
    phases[2 * twin + 1] = -phases[2 * at + 1];
  }
  return phases;
}

let knownLogs: Float64Array = new Float64Array();

/** ln f² in one octant, row after row from the first. A larger table begins with every smaller one. */
function logsFor(side: number): Float64Array {
  const count = (side * (side + 1)) / 2 - 1;
  if (knownLogs.length >= count) return knownLogs;
  knownLogs = new Float64Array(count);
  for (let row = 1, at = 0; row < side; row++)
    for (let column = 0; column <= row; column++) knownLogs[at++] = Math.log(row * row + column * column);
  return knownLogs;
}

/** The image of a square transform after multiplying it by f^−α, with a mean of 0 and an RMS of 1. */
export function tilted(transform: Float64Array, size: number, alpha: number): GreyImage {
  // The gain is the same in all eight octants, and powers are slow.
  const side = (size >> 1) + 1;
  const gains = new Float64Array(side * side);
  // The largest gain is 1, so that single precision holds any slope.
  const strongest = alpha < 0 ? Math.log(2 * (side - 1) ** 2) : 0;
  const logs = logsFor(side);
  for (let row = 1, at = 0; row < side; row++) {
    for (let column = 0; column <= row; column++) {
      const gain = Math.exp((-alpha / 2) * (logs[at++] - strongest));
      gains[row * side + column] = gains[column * side + row] = gain;
    }
  }
  const data = new Float32Array(takeUnwiped(8 * side * size));
  for (let row = 0, to = 0; row < size; row++) {
    const start = Math.min(row, size - row) * side;
    for (let column = 0, from = 2 * row * size; column < side; column++) {
      data[to++] = gains[start + column] * transform[from++];
      data[to++] = gains[start + column] * transform[from++];
    }
  }
  const image = inverseRealFft2({ width: size, height: size, data });

  let power = 0;
  for (let i = 0; i < image.data.length; i++) power += image.data[i] * image.data[i];
  const rms = Math.sqrt(power / image.data.length);
  for (let i = 0; i < image.data.length; i++) image.data[i] /= rms;
  giveSpare(data.buffer);
  return image;
}

/** A square patch whose amplitude spectrum is exactly f^−α (Eq. 1), with random phases, a mean of 0 and an RMS of 1. */
export function powerLawNoise(size: number, alpha: number, seed: number, stream = 0): GreyImage {
  return tilted(randomPhases(size, seed, stream), size, alpha);
}
