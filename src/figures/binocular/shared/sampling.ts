import { integers, linspace } from '../../../core/numerics/grid.ts';
import type { Member } from '../../../core/binocular/wavelet.ts';

/** Disparities from −`reach` to `reach`, with `steps` on each side of 0. For a whole `reach` they print as short decimals. */
export const disparities = (reach = 2, steps = 100): number[] =>
  integers(-steps, steps).map((step) => (step * reach) / steps);

/** Points from `from` to `to`, with more wherever one of the wavelets turns, so that a narrow one is still drawn smoothly. */
export function pointsFor(members: readonly Member[], from: number, to: number): number[] {
  const turns = members.flatMap(({ a, c, z }) =>
    (c > 1 ? [-c, 0, c] : [0]).flatMap((at) => linspace(-3, 3, 31).map((u) => z + a * (at + u))),
  );
  return [...new Set([...linspace(from, to, 161), ...turns.filter((x) => x > from && x < to)])].sort((p, q) => p - q);
}
