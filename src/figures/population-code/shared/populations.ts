import { linspace } from '../../../core/numerics/grid.ts';
import { closedDrives, type DrivesAt, type Encoding } from '../../../core/population-code/encoding.ts';
import { integratedDrives } from '../../../core/population-code/finite-integral.ts';
import {
  criterionDPrime,
  meanInformation,
  momentsOf,
  uniformMoments,
  type Gain,
  type MomentsAt,
} from '../../../core/population-code/information.ts';
import { quadratureGroups, uniform, type Uniform } from '../../../core/population-code/population.ts';
import type { Context } from '../../spec/model.ts';
import type { Values } from '../params.ts';
import type { Place } from './places.ts';

export type RangeParams = Pick<Values, 'foveaMax' | 'parafoveaMax' | 'lowest' | 'spacing'>;
type DriveParams = Encoding & Pick<Values, 'limits'>;
type ThresholdParams = Gain & Pick<Values, 'units' | 'duration' | 'correct'>;

/** Slopes a hundredth apart, in exact decimals. */
export function alphasFrom(low: number, high: number): number[] {
  return linspace(100 * low, 100 * high, 100 * (high - low) + 1).map((hundredths) => Math.round(hundredths) / 100 + 0);
}

/** The paper's range of slopes. */
export const ALPHAS = alphasFrom(-1, 2);

const DRAFT_ALPHAS = ALPHAS.filter((_, i) => i % 3 === 0);

/** The slopes to draw: all of those, or a third of them in a draft. */
export const alphasFor = ({ draft }: Pick<Context, 'draft'>): number[] => (draft ? DRAFT_ALPHAS : ALPHAS);

export const rangeOf = (place: Place, params: RangeParams): Uniform =>
  uniform(params.lowest, params[`${place}Max`], params.spacing);

export function drivesUnder(params: DriveParams, preferred: readonly number[]): DrivesAt {
  return (params.limits === 'finite' ? integratedDrives : closedDrives)(preferred, params);
}

export function momentsUnder(params: DriveParams, range: Uniform): MomentsAt {
  if (params.limits === 'infinite') return uniformMoments(range, params);
  const { preferred, count } = quadratureGroups(range, params.s);
  const drivesAt = integratedDrives(preferred, params);
  return (alpha) => momentsOf(drivesAt(alpha), count);
}

/** Eq. 20 at each slope. */
export function thresholdCurve(alphas: readonly number[], momentsAt: MomentsAt, params: ThresholdParams): number[] {
  const scale = criterionDPrime(params.correct) / Math.sqrt(params.units * params.duration);
  return alphas.map((alpha) => scale / Math.sqrt(meanInformation(momentsAt(alpha), params)));
}

/** Columns `unit1`, `unit2`, … for the example units. */
export function unitColumns(columns: readonly number[][]): Record<`unit${number}`, number[]> {
  return Object.fromEntries(columns.map((column, unit) => [`unit${unit + 1}`, column]));
}

/** The key to those columns. */
export const unitNames = (preferred: readonly number[]): string[] => preferred.map((_, unit) => `unit${unit + 1}`);
