import { integers } from '../numerics/grid.ts';
import { normalFrom, seededRandom } from '../numerics/random.ts';
import { pairAt, pairResponse, PAPER_CALIBRATION } from './pair.ts';
import { TABLE_1 } from './table1.ts';
import type { OrientedRows, Rows } from './tuning-curve.ts';

/** Every 0.1° from −2° to 2°. The paper does not give Bishop's steps. */
const DISPARITIES = integers(-20, 20).map((tenths) => tenths / 10);

export interface Noise {
  /** Its standard deviation, in the response's units. */
  size: number;
  seed: number;
}

/** A curve with independent Gaussian noise added. Each `stream` has noise of its own. */
export function simulateCurve(
  responseAt: (x: number) => number,
  { size, seed }: Noise,
  stream = 0,
  disparity: readonly number[] = DISPARITIES,
): Rows {
  // The searches draw on the first few streams of the same seed.
  const normal = normalFrom(seededRandom(seed, 100 + stream));
  return {
    disparity,
    response: disparity.map((x) => responseAt(x) + size * normal()),
    ...(size > 0 && { sem: disparity.map(() => size) }),
  };
}

/** The sixteen curves of Fig. 5, with noise. */
export function simulateTable1(noise: Noise, rows = TABLE_1): OrientedRows[] {
  return rows.map((row) => {
    const pair = pairAt(row, PAPER_CALIBRATION);
    return { beta: row.beta, ...simulateCurve((x) => pairResponse(x, pair), noise, row.beta) };
  });
}
