import { clamp } from '../numerics/grid.ts';

export interface Coefficients {
  /** The orientation of the right eye's line, in degrees. */
  beta: number;
  c: number;
  z1: number;
  /** Of the paper's fit to Bishop's points. */
  nrmsd: number;
}

/** Gaudart & Gaudart's Table 1, as printed. */
export const TABLE_1: readonly Coefficients[] = [
  [65, 0.35, -1.14, 0.26],
  [68, 0.4, -0.94, 0.28],
  [71, 0.45, -0.84, 0.23],
  [74, 0.55, -0.64, 0.17],
  [77, 0.7, -0.54, 0.13],
  [80, 0.8, -0.45, 0.11],
  [83, 0.9, -0.38, 0.06],
  [86, 1, -0.32, 0.04],
  [89, 1, -0.29, 0.06],
  [92, 0.9, -0.3, 0.08],
  [95, 0.76, -0.21, 0.13],
  [98, 0.66, -0.14, 0.16],
  [101, 0.4, -0.12, 0.33],
  [104, 0.4, 0.11, 0.36],
  [107, 0.39, -0.05, 0.34],
  [110, 0.32, -0.01, 0.43],
].map(([beta, c, z1, nrmsd]) => ({ beta, c, z1, nrmsd }));

export const BETA_STEP = 3;

/** The row whose z₁ seems to have lost its minus sign. */
export const DOUBTFUL_BETA = 104;

/** Table 1 as printed, or with that sign restored. */
export function table1(restoreMinus: boolean): readonly Coefficients[] {
  return restoreMinus ? TABLE_1.map((row) => (row.beta === DOUBTFUL_BETA ? { ...row, z1: -row.z1 } : row)) : TABLE_1;
}

/** c and z₁ at any orientation, on straight lines between the rows. Beyond the table they keep its end values. */
export function coefficientsAt(beta: number, rows = TABLE_1): Omit<Coefficients, 'nrmsd'> {
  const position = clamp((beta - rows[0].beta) / BETA_STEP, 0, rows.length - 1);
  const [below, above] = [rows[Math.floor(position)], rows[Math.ceil(position)]];
  const between = (key: 'c' | 'z1') => below[key] + (position % 1) * (above[key] - below[key]);
  return { beta, c: between('c'), z1: between('z1') };
}
