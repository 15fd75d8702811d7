// Axes that follow the data. Their ends are round, so that they seldom move, and hold still during a drag.
import { nice } from 'd3';
import type { Axis } from './scales.ts';

export type Values = readonly number[] | undefined;
type Domain = Axis['domain'];

const held = (domain: Domain) => ({ domain, hold: true });

function rangeOf(columns: readonly Values[]): [number?, number?] {
  let [low, high] = [Infinity, -Infinity];
  for (const column of columns) {
    for (let i = 0; column && i < column.length; i++) {
      if (column[i] < low) low = column[i];
      if (column[i] > high) high = column[i];
    }
  }
  return low <= high ? [low, high] : [];
}

/** The least of 1, 1.5, 2, 3, 5 and 7.5 times a power of ten that is at least `value`. */
export function roundUp(value: number): number {
  if (!(value > 0)) return 1;
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([1, 1.5, 2, 3, 5, 7.5].find((step) => step * decade >= value) ?? 10);
}

/** A round number that no value exceeds in size. */
export function reachOf(...columns: Values[]): number {
  const [low = 0, high = 1] = rangeOf(columns);
  return roundUp(Math.max(-low, high));
}

/** From −`reach` to `reach`. */
export const symmetric = (reach: number) => held([-reach, reach]);

/** From zero to above the values. */
export const fromZero = (...columns: Values[]) => held([0, roundUp(rangeOf(columns)[1] ?? 1)]);

/** Close around the values, with a margin, to one of about `steps` round steps. */
export function around(values: Values, { margin = 0.04, steps = 20 } = {}) {
  const [low = 0, high = 1] = rangeOf([values]);
  const pad = margin * (high - low) || Math.abs(high) / 10 || 1;
  return held(nice(low >= 0 ? Math.max(0, low - pad) : low - pad, high + pad, steps));
}

/** `usual`, which starts at or below zero, for as long as that holds the values. */
export function widening(usual: Domain, ...columns: Values[]) {
  const [low = usual[0], high = usual[1]] = rangeOf(columns);
  return held([low < usual[0] ? -roundUp(-low) : usual[0], high > usual[1] ? roundUp(high) : usual[1]]);
}

/** The same on a logarithmic axis, which widens by powers of ten. */
export function wideningLog(usual: Domain, ...columns: Values[]) {
  const [low = usual[0], high = usual[1]] = rangeOf(columns.map((column) => column?.filter((value) => value > 0)));
  const domain = [
    low < usual[0] ? 10 ** Math.floor(Math.log10(low)) : usual[0],
    high > usual[1] ? 10 ** Math.ceil(Math.log10(high)) : usual[1],
  ] as const;
  return { ...held(domain), scale: 'log' as const };
}

/** The first and last of an ascending column. */
export const ends = (column: Values, otherwise: Domain): Domain =>
  column?.length ? [column[0], column[column.length - 1]] : otherwise;
