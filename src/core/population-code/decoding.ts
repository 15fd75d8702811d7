import { randomPoisson } from 'd3';
import { linspace } from '../numerics/grid.ts';
import type { Random } from '../numerics/random.ts';
import { sum } from '../numerics/statistics.ts';
import type { Steps } from '../numerics/steps.ts';
import { closedDrives, sharedDrive, type Encoding } from './encoding.ts';
import { gainFactor, meanInformation, meanRate, poolOf, type Gain } from './information.ts';
import type { Groups } from './population.ts';

/** Where the decoder looks for α. It reaches past the slopes that can be shown, so as not to cut their estimates off. */
export const SEARCH = { low: -2, high: 3 } as const;
const GRID = linspace(SEARCH.low, SEARCH.high, 251);
const REFINEMENTS = 4;

/** All that the likelihood depends on: the number of spikes, and the sum over spikes of ln φ. */
interface Evidence {
  spikes: number;
  sumLogPreferred: number;
}

/** Groups of independent Poisson neurons (Eqs. 6–10), and the ideal observer who reads them (Eq. 11). */
export class Decoder {
  private readonly logPreferred: number[];
  private readonly drivesAt;
  private readonly sharedAt;
  private readonly units: number;
  private readonly grid;

  constructor(
    private readonly groups: Groups,
    encoding: Encoding,
    private readonly gain: Gain,
    private readonly durationS: number,
  ) {
    this.logPreferred = groups.preferred.map(Math.log);
    this.drivesAt = closedDrives(groups.preferred, encoding);
    this.sharedAt = sharedDrive(encoding);
    this.units = sum(groups.count);
    this.grid = GRID.map((alpha) => this.termsAt(alpha));
  }

  /** The spikes that each group fires on average. A sum of Poisson counts is Poisson, so a group is drawn at once. */
  expectedSpikes(alpha: number): number[] {
    const drives = this.drivesAt(alpha);
    const factor = gainFactor(poolOf(drives, this.groups.count), this.gain) * this.durationS;
    return drives.drive.map((drive, i) => factor * drive * this.groups.count[i]);
  }

  /** Fisher information of all the neurons over the whole duration (Eq. 13). */
  information(alpha: number): number {
    return this.units * this.durationS * meanInformation(poolOf(this.drivesAt(alpha), this.groups.count), this.gain);
  }

  /** Gives one trial's spike counts each time it is called. */
  trialsAt(alpha: number, random: Random): () => number[] {
    const draws = this.expectedSpikes(alpha).map((mean) => randomPoisson.source(random)(mean));
    return () => draws.map((draw) => draw());
  }

  /** Eq. 10, without the terms that do not depend on α. */
  logLikelihood(counts: readonly number[], alpha: number): number {
    return heightOf(this.termsAt(alpha), this.evidenceOf(counts));
  }

  /** The most likely α (Eq. 11). The likelihood can have two peaks, so a grid finds the higher before it is refined. */
  estimate(counts: readonly number[]): number {
    const evidence = this.evidenceOf(counts);
    let best = 0;
    for (let i = 0, top = -Infinity; i < GRID.length; i++) {
      const height = heightOf(this.grid[i], evidence);
      if (height > top) [best, top] = [i, height];
    }
    const left = scoreOf(this.grid[best], evidence) > 0 ? best : best - 1;
    if (left < 0 || left === GRID.length - 1) return GRID[best];

    let [low, high] = [GRID[left], GRID[left + 1]];
    let [rising, falling] = [scoreOf(this.grid[left], evidence), scoreOf(this.grid[left + 1], evidence)];
    if (!(rising > 0 && falling <= 0)) return GRID[best];
    for (let step = 1; ; step++) {
      const alpha = low + ((high - low) * rising) / (rising - falling);
      if (step === REFINEMENTS) return alpha;
      const score = scoreOf(this.termsAt(alpha), evidence);
      if (score > 0) [low, rising] = [alpha, score];
      else [high, falling] = [alpha, score];
    }
  }

  /** The estimates from many trials at one true α. */
  *estimates(alpha: number, trials: number, random: Random): Steps<Float64Array> {
    const trial = this.trialsAt(alpha, random);
    const estimates = new Float64Array(trials);
    for (let i = 0; i < trials; i++) {
      estimates[i] = this.estimate(trial());
      if (i % 100 === 0) yield i / trials;
    }
    return estimates;
  }

  private evidenceOf(counts: readonly number[]): Evidence {
    return { spikes: sum(counts), sumLogPreferred: sum(counts.map((count, i) => count * this.logPreferred[i])) };
  }

  private termsAt(alpha: number): Terms {
    const { p } = this.gain;
    const shared = this.sharedAt(alpha);
    const pool = poolOf(this.drivesAt(alpha), this.groups.count);
    const total = this.units * this.durationS * meanRate(pool, this.gain);
    return {
      alpha,
      logGain: shared.log - p * pool.logMean,
      logGainSlope: shared.logSlope - p * pool.logSlope,
      total,
      totalSlope: total * (1 - p) * pool.logSlope,
    };
  }
}

/** At one α: the log of the factor that all rates share, the expected number of spikes, and their derivatives. */
interface Terms {
  alpha: number;
  logGain: number;
  logGainSlope: number;
  total: number;
  totalSlope: number;
}

function heightOf({ alpha, logGain, total }: Terms, { spikes, sumLogPreferred }: Evidence): number {
  return spikes * logGain + (1 - alpha) * sumLogPreferred - total;
}

function scoreOf({ logGainSlope, totalSlope }: Terms, { spikes, sumLogPreferred }: Evidence): number {
  return spikes * logGainSlope - sumLogPreferred - totalSlope;
}

/** The share of trials in which the steeper image gets the higher estimate. A tie is a guess, and counts a half. */
export function shareCorrect(reference: Float64Array, steeper: Float64Array): number {
  return sum(steeper.map((estimate, i) => (1 + Math.sign(estimate - reference[i])) / 2)) / steeper.length;
}
