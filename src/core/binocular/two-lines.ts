import { fitLine, rmsDifference, standardDeviation, type Line } from '../numerics/statistics.ts';

export interface Regression extends Line {
  /** The first and last orientation that it covers. */
  fromBeta: number;
  toBeta: number;
  /** The share of the variance of c that it explains. */
  rSquared: number;
  rmsError: number;
}

type Row = { beta: number; c: number };

function regress(rows: readonly Row[]): Regression | undefined {
  if (rows.length < 2) return undefined;
  const [beta, c] = [rows.map((row) => row.beta), rows.map((row) => row.c)];
  const line = fitLine(beta, c);
  const rmsError = rmsDifference(
    c,
    beta.map((at) => line.intercept + line.slope * at),
  );
  const spread = standardDeviation(c);
  const rSquared = spread < 1e-12 ? 1 : 1 - (rmsError / spread) ** 2;
  return { ...line, fromBeta: beta[0], toBeta: beta[beta.length - 1], rSquared, rmsError };
}

/** Fig. 6: c regressed on β up to `splitBeta`, and beyond it. Rows come in rising order; a side with under two has no line. */
export function twoLines(rows: readonly Row[], splitBeta: number) {
  return {
    lower: regress(rows.filter(({ beta }) => beta <= splitBeta)),
    upper: regress(rows.filter(({ beta }) => beta > splitBeta)),
  };
}
