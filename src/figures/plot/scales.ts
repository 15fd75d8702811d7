import { pairs, range, scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3';
import { formatNumber } from '../spec/format.ts';

export type Scale = ScaleContinuousNumeric<number, number>;

export interface Axis {
  /** From left to right, or from bottom to top. */
  domain: readonly [number, number];
  label?: string;
  unit?: string;
  scale?: 'linear' | 'log';
  ticks?: readonly number[];
  format?: (value: number) => string;
  /** For a domain that follows the data: it holds still during a drag, and catches up on release. */
  hold?: boolean;
}

/** d3's scale, with a quicker way from a value to its pixel: a drag takes thousands of those at every frame. */
export function scaleOf({ domain, scale }: Axis, [from, to]: [number, number]): Scale {
  const log = scale === 'log';
  const [first, last] = log ? domain.map(Math.log) : domain;
  function toPixel(value: number) {
    const share = first === last ? 0.5 : ((log ? Math.log(value) : value) - first) / (last - first);
    return from * (1 - share) + to * share;
  }
  return Object.assign(toPixel, (log ? scaleLog() : scaleLinear()).domain(domain).range([from, to]));
}

/** A whole column in pixels. `map` would make an object of every number on the way. */
export function pixelsOf(values: readonly number[], scale: Scale): number[] {
  const pixels = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) pixels[i] = scale(values[i]);
  return pixels;
}

/** About `count` round values. A log axis gets powers of ten, with threes between if there is room. */
export function ticksOf(axis: Axis, count: number): readonly number[] {
  if (axis.ticks) return axis.ticks;
  if (axis.scale !== 'log') return scaleOf(axis, [0, 1]).ticks(count);
  const [low, high] = [Math.min(...axis.domain), Math.max(...axis.domain)];
  const powers = range(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)) + 1);
  const multiples = (leading: number[]) =>
    powers
      .flatMap((power) => leading.map((digit) => Number(`${digit}e${power}`)))
      .filter((tick) => tick >= low && tick <= high);
  const some = [multiples([1, 2, 5]), multiples([1, 3])].find((ticks) => ticks.length <= count + 2);
  if (some) return some.length > 1 ? some : scaleLinear().domain(axis.domain).ticks(count);
  const decades = multiples([1]);
  return decades.filter((_, i) => i % Math.ceil(decades.length / (count + 2)) === 0);
}

/** Every tick, or every second, third… counted from zero, so that their labels, each `size` long, do not touch. */
export function thinned(ticks: readonly number[], at: (tick: number) => number, size: (tick: number) => number) {
  const zero = Math.max(0, ticks.indexOf(0));
  const apart = (a: number, b: number) => !(Math.abs(at(a) - at(b)) < (size(a) + size(b)) / 2);
  for (let step = 1; ; step++) {
    const kept = ticks.filter((_, i) => (i - zero) % step === 0);
    if (pairs(kept, apart).every(Boolean)) return kept;
  }
}

export const tickLabel = (axis: Axis, value: number): string => axis.format?.(value) ?? formatNumber(value, 4);

export const axisTitle = ({ label = '', unit }: Axis): string => (unit ? `${label} (${unit})` : label);
