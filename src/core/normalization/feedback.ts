// Normalization by delayed feedback, which is our extension. A shunting conductance divides each unit's potential, and the
// rate is its square:
//   Rᵢ = xᵢ / (1 + Gᵢ)²,   τ dGᵢ/dt = −Gᵢ + ½ Σ wₖ Rₖ(t − delayₖ),   where the drive xᵢ is Cᵢ² / σ².
// With the ½ it agrees with Simoncelli & Schwartz's Eq. 1 to first order in the drive.
import { scratchArena, type Address } from '../numerics/arena.ts';
import { WASM } from './feedback/kernels.generated.js';

/** A connection between two units. Its weight is not negative. */
export interface Link {
  to: number;
  from: number;
  weight: number;
  distancePx: number;
}

export interface Timing {
  /** Of the conductance. */
  tauMs: number;
  /** Of every connection, before the time that it takes to cover its distance. */
  delayMs: number;
  speedPxPerMs: number;
}

/** A drive for each unit, which comes on at a time. Drives add. */
export interface Onset {
  atMs: number;
  drive: Float64Array;
}

/** The time constant with which a coefficient follows its stimulus. */
export const INPUT_MS = 5;

/** The links as flat arrays, in the order of the units that they reach. Each one's source lies `offsetOf` it from an origin. */
function wiringOf(links: readonly Link[], units: number, offsetOf: (link: Link) => number) {
  const sorted = links.toSorted((a, b) => a.to - b.to);
  const ends = new Int32Array(units);
  sorted.forEach(({ to }, k) => (ends[to] = k + 1));
  return {
    weights: new Float64Array(sorted.map(({ weight }) => weight)),
    offsets: new Int32Array(sorted.map(offsetOf)),
    ends,
  };
}

type Wiring = ReturnType<typeof wiringOf>;

/** Each unit's Σ w × value. */
function fillPools({ weights, offsets, ends }: Wiring, values: Float64Array, pools: Float64Array): Float64Array {
  for (let unit = 0, k = 0; unit < ends.length; unit++) {
    let total = 0;
    for (const end = ends[unit]; k < end; k++) total += weights[k] * values[offsets[k]];
    pools[unit] = total;
  }
  return pools;
}

const MOST_ROUNDS = 2000;

/** Plain iteration overshoots, so each round goes halfway, in ratio. */
function settle(wiring: Wiring, drive: Float64Array, pools: Float64Array, tolerance: number): Float64Array {
  const [divisor, rates] = [drive.slice().fill(1), drive.slice()];
  for (let round = 0, change = 1; round < MOST_ROUNDS && change > tolerance; round++) {
    fillPools(wiring, rates, pools);
    change = 0;
    for (let i = 0; i < rates.length; i++) {
      const ratio = Math.sqrt((1 + pools[i] / 2) / divisor[i]);
      if (Math.abs(ratio - 1) > change) change = Math.abs(ratio - 1);
      divisor[i] *= ratio;
      rates[i] = drive[i] / (divisor[i] * divisor[i]);
    }
  }
  return rates;
}

/** The two steady answers of a network to any drive. */
export function steadyStates(links: readonly Link[], units: number, tolerance = 1e-7) {
  const [wiring, pools] = [wiringOf(links, units, ({ from }) => from), new Float64Array(units)];
  return {
    /** Eq. 1, in which the pool sums the neighbours' drives. */
    instant: (drive: Float64Array): Float64Array =>
      fillPools(wiring, drive, pools).map((total, i) => drive[i] / (1 + total)),
    /** The rates that solve R = x / (1 + ½ Σ w R)². */
    feedback: (drive: Float64Array) => settle(wiring, drive, pools, tolerance),
  };
}

/** The function of `feedback/assembly/`, which describes it. */
interface Kernels {
  run(
    links: Address,
    ends: Address,
    units: number,
    rates: Address,
    steps: number,
    conductances: Address,
    kept: number,
  ): void;
}

const withKernels = scratchArena<Kernels>(WASM);

/** Trials run four abreast, with their values interleaved. */
const LANES = 4;

function addOnset(drives: Float64Array, lane: number, { atMs, drive }: Onset, durationMs: number): void {
  const inputKept = Math.exp(-1 / INPUT_MS);
  for (let t = Math.floor(atMs) + 1, left = inputKept ** (t - atMs); t <= durationMs; t++, left *= inputKept) {
    const risen = (1 - left) * (1 - left);
    for (let i = 0, at = LANES * t * drive.length + lane; i < drive.length; i++, at += LANES)
      drives[at] += risen * drive[i];
  }
}

/** Runs the network from rest in up to four trials, and gives unit 0's rate at each millisecond. Delays are rounded to those. */
export function simulate(
  links: readonly Link[],
  units: number,
  { tauMs, delayMs, speedPxPerMs }: Timing,
  trials: readonly (readonly Onset[])[] & { length: 1 | 2 | 3 | 4 },
  durationMs: number,
): Float64Array[] {
  const delayOf = ({ distancePx }: Link) => Math.round(delayMs + distancePx / speedPxPerMs);
  const { weights, offsets, ends } = wiringOf(links, units, (link) => link.from - delayOf(link) * units);
  const [longest, stride] = [Math.max(0, ...links.map(delayOf)), LANES * units];
  return withKernels((memory) => {
    const [linksAt, endsAt] = [memory.take(4 * links.length), memory.put(ends)];
    // The conductances, then the rest before the onset, then the run.
    const doubles = (1 + longest + durationMs + 1) * stride;
    const stateAt = memory.take(2 * doubles);
    const { buffer } = memory.floats;
    const rates = new Float64Array(buffer, stateAt, doubles).fill(0).subarray((1 + longest) * stride);
    const packed = new Float64Array(buffer, linksAt, 2 * links.length);
    weights.forEach((weight, k) => {
      packed[2 * k] = weight;
      memory.words[linksAt / 4 + 4 * k + 2] = 8 * LANES * offsets[k];
    });
    trials.forEach((onsets, lane) => onsets.forEach((onset) => addOnset(rates, lane, onset, durationMs)));
    memory.kernels.run(linksAt, endsAt, units, rates.byteOffset, durationMs + 1, stateAt, Math.exp(-1 / tauMs));
    return trials.map((_, lane) => new Float64Array(durationMs + 1).map((_, t) => rates[t * stride + lane]));
  });
}

/** The lesser of a trace's greatest rise and greatest fall, so that a slow drift in one direction counts for nothing. */
export function swingOf(trace: Float64Array): number {
  let [low, high, rise, fall] = [Infinity, -Infinity, 0, 0];
  for (const value of trace) {
    low = Math.min(low, value);
    high = Math.max(high, value);
    rise = Math.max(rise, value - low);
    fall = Math.max(fall, high - value);
  }
  return Math.min(rise, fall);
}
