/** A root of `f` between `low` and `high`, where `f` must change sign. */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  const negativeAtLow = f(low) < 0;
  for (let i = 0; i < 52; i++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0 === negativeAtLow) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
