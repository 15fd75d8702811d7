import { InputError } from '../errors.ts';

/** Measurements, one per row, in any order. A disparity may be repeated. */
export interface Rows {
  disparity: readonly number[];
  response: readonly number[];
  /** The standard error of each response. */
  sem?: readonly number[];
}

/** Rows at one orientation of the right eye's line. */
export interface OrientedRows extends Rows {
  beta: number;
}

function take({ disparity, response, sem }: Rows, indices: readonly number[]): Rows {
  const from = (column: readonly number[]) => indices.map((i) => column[i]);
  return { disparity: from(disparity), response: from(response), ...(sem && { sem: from(sem) }) };
}

/** The rows in one fixed order, so that not even rounding depends on the order that they came in. */
export function sortRows(rows: Rows): Rows {
  const { disparity: x, response: y, sem } = rows;
  return take(
    rows,
    [...x.keys()].sort((i, j) => x[i] - x[j] || y[i] - y[j] || (sem ? sem[i] - sem[j] : 0)),
  );
}

/** One sorted curve for each orientation, in rising order. More than `limit` of them are refused. */
export function splitByBeta(rows: Rows, beta: readonly number[], limit: number): OrientedRows[] {
  const groups = new Map<number, number[]>();
  beta.forEach((value, i) => groups.get(value)?.push(i) ?? groups.set(value, [i]));
  if (groups.size > limit) {
    throw new InputError(
      `The beta column has ${groups.size} different orientations, and the limit is ${limit}. The rows of one curve must share one value.`,
    );
  }
  return [...groups]
    .sort(([a], [b]) => a - b)
    .map(([value, indices]) => ({ beta: value, ...sortRows(take(rows, indices)) }));
}

/**
 * Divides sorted disparities into runs [from, to): one for each different value or, if there are more than `limit` of
 * those, `limit` runs of neighbouring values.
 */
export function runsOf(x: ArrayLike<number>, limit = Infinity): [number, number][] {
  let starts: number[] = [];
  for (let i = 0; i < x.length; i++) if (i === 0 || x[i] !== x[i - 1]) starts.push(i);
  if (starts.length > limit) {
    const all = starts;
    starts = Array.from({ length: limit }, (_, run) => all[Math.floor((run * all.length) / limit)]);
  }
  return starts.map((from, run) => [from, starts[run + 1] ?? x.length]);
}

export function rangeOf(values: ArrayLike<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) [low, high] = [Math.min(low, values[i]), Math.max(high, values[i])];
  return [low, high];
}

export function spanOf(values: ArrayLike<number>): number {
  const [low, high] = rangeOf(values);
  return high - low;
}
