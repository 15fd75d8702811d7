import type { GreyImage } from '../numerics/image.ts';

/** Evenly spaced places along one axis, in degrees from the image's centre: to the right, or down. */
export interface Line {
  count: number;
  firstDeg: number;
  stepDeg: number;
}

export interface Lattice {
  across: Line;
  down: Line;
}

const centred = (count: number, stepDeg: number): Line => ({ count, stepDeg, firstDeg: (-(count - 1) * stepDeg) / 2 });

/** The centres of an image's pixels. */
export const pixelLattice = ({ width, height }: Omit<GreyImage, 'data'>, ppd: number): Lattice => ({
  across: centred(width, 1 / ppd),
  down: centred(height, 1 / ppd),
});

export const part = ({ firstDeg, stepDeg }: Line, from: number, count: number): Line => ({
  count,
  stepDeg,
  firstDeg: firstDeg + from * stepDeg,
});

export const sitesIn = ({ across, down }: Lattice): number => across.count * down.count;

/** For each place of `to`, the weights of a tent over `from` that is as wide as the coarser of the two. */
function tents(from: Line, to: Line) {
  const radius = Math.max(1, to.stepDeg / from.stepDeg);
  const taps = Math.ceil(2 * radius);
  const [sources, weights] = [new Int32Array(taps * to.count), new Float32Array(taps * to.count)];
  for (let i = 0; i < to.count; i++) {
    const centre = (to.firstDeg + i * to.stepDeg - from.firstDeg) / from.stepDeg;
    const first = Math.floor(centre - radius) + 1;
    const height = (tap: number) => Math.max(0, radius - Math.abs(first + tap - centre));
    let total = 0;
    for (let tap = 0; tap < taps; tap++) total += height(tap);
    for (let tap = Math.max(0, -first); tap < Math.min(taps, from.count - first); tap++) {
      sources[i * taps + tap] = first + tap;
      weights[i * taps + tap] = height(tap) / total;
    }
  }
  return { taps, sources, weights };
}

type Tents = ReturnType<typeof tents>;

function resampleRow(
  { taps, sources, weights }: Tents,
  first: number,
  values: Float32Array,
  line: number,
  into: Float32Array,
): void {
  for (let x = 0, tap = first * taps; x < into.length; x++) {
    let sum = 0;
    for (const end = tap + taps; tap < end; tap++) sum += weights[tap] * values[line + sources[tap]];
    into[x] = sum;
  }
}

function addRow(weight: number, row: Float32Array, into: Float32Array, at: number): void {
  for (let x = 0; x < row.length; x++) into[at + x] += weight * row[x];
}

/** Adds values on one lattice, times `gain`, to those on another. Beyond their lattice they are zero. */
export function addResampled(values: Float32Array, from: Lattice, into: Float32Array, to: Lattice, gain = 1): void {
  const [across, down] = [tents(from.across, to.across), tents(from.down, to.down)];
  const [first, last] = [across.weights.findIndex(Boolean), across.weights.findLastIndex(Boolean)].map((tap) =>
    Math.floor(tap / across.taps),
  );
  if (first < 0) return;
  // Rows are wanted in order, and no more of them at once than a tent has taps.
  const recent = Array.from({ length: down.taps }, () => ({ y: -1, row: new Float32Array(last + 1 - first) }));
  for (let tap = 0; tap < down.weights.length; tap++) {
    if (down.weights[tap] === 0) continue;
    const y = down.sources[tap];
    const kept = recent[y % down.taps];
    if (kept.y !== y) resampleRow(across, first, values, (kept.y = y) * from.across.count, kept.row);
    addRow(gain * down.weights[tap], kept.row, into, Math.floor(tap / down.taps) * to.across.count + first);
  }
}
