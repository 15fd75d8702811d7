export interface Peak {
  at: number;
  height: number;
  /** Its height over the higher of the two valleys beside it. */
  prominence: number;
}

/** The interior maxima of a positive curve, from left to right. */
export function peaksOf(x: readonly number[], y: readonly number[]): Peak[] {
  const valley = (from: number, step: 1 | -1) => {
    let i = from;
    while (y[i + step] <= y[i]) i += step;
    return y[i];
  };
  const peaks = [];
  for (let i = 1; i < y.length - 1; i++) {
    if (!(y[i] > y[i - 1] && y[i] >= y[i + 1])) continue;
    const prominence = y[i] / Math.max(valley(i, -1), valley(i, 1));
    // Rounding makes ripples on a flat curve.
    if (prominence > 1 + 1e-9) peaks.push({ at: x[i], height: y[i], prominence });
  }
  return peaks;
}

export function mostProminent(x: readonly number[], y: readonly number[]): Peak | undefined {
  return peaksOf(x, y).sort((a, b) => b.prominence - a.prominence)[0];
}
