/** Six-point Gauss–Legendre on [−1, 1]: the positive nodes with their weights. */
const HALF_RULE = [
  [0.2386191860831969, 0.467913934572691],
  [0.6612093864662645, 0.3607615730481386],
  [0.932469514203152, 0.1713244923791704],
];
const RULE = [...HALF_RULE.toReversed().map(([node, weight]) => [-node, weight]), ...HALF_RULE];

/** Ascending points and weights for integrating over d ln x, in panels no wider than `panelWidth`. */
export function logQuadrature(low: number, high: number, panelWidth: number): { x: number[]; weight: number[] } {
  const span = Math.log(high / low);
  const panels = Math.max(1, Math.ceil(span / panelWidth));
  const half = span / panels / 2;
  const x = [];
  const weight = [];
  for (let panel = 0; panel < panels; panel++) {
    for (const [node, share] of RULE) {
      x.push(low * Math.exp(half * (2 * panel + 1 + node)));
      weight.push(half * share);
    }
  }
  return { x, weight };
}
