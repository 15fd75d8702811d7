import { tickStep } from 'd3';
import type { NumberParam, ParamSet, State } from '../../src/figures/spec/params.ts';

const within = ({ min, max }: { min: number; max: number }, value: number) => Math.max(min, Math.min(max, value));
const tidy = (value: number, digits = 12) => Number(value.toPrecision(digits)) + 0;

function snap(spec: NumberParam, value: number, steps: number): number {
  if (spec.integer) return within(spec, Math.round(value) + 0);
  if (spec.scale === 'log') return within(spec, tidy(value, 3));
  const step = tickStep(spec.min, spec.max, steps);
  return within(spec, tidy(Math.round(value / step) * step));
}

/** Rounds values dragged in a view, so that links stay short, and keeps them within their ranges. */
export function settle(params: ParamSet, change: State): State {
  return Object.fromEntries(
    Object.entries(change).map(([key, value]) => {
      const spec = params[key];
      if (spec.kind === 'number' && value !== spec.default) return [key, snap(spec, value as number, 1000)];
      if (spec.kind === 'numbers') return [key, (value as number[]).map((item) => within(spec, tidy(item, 4)))];
      return [key, value];
    }),
  );
}

const STEPS = 200;

/** How a parameter lies along a range input. */
export function trackOf(spec: NumberParam) {
  const log = spec.scale === 'log';
  const toPosition = (value: number) => (log ? Math.log10(value) : value);
  const [low, high] = [toPosition(spec.min), toPosition(spec.max)];
  const step = Math.max(tickStep(low, high, STEPS), spec.integer && !log ? 1 : 0);
  const [min, max] = [tidy(Math.floor(tidy(low / step)) * step), tidy(Math.ceil(tidy(high / step)) * step)];

  function toValue(position: number): number {
    // The default need not lie on a step, yet the slider must be able to return to it.
    if (Math.abs(position - toPosition(spec.default)) < step / 2 && position > min && position < max)
      return spec.default;
    return snap(spec, log ? 10 ** position : position, STEPS);
  }

  /** The value one step up or down. Rounding can swallow a step, so it takes as many as make a difference. */
  function next(value: number, direction: 1 | -1): number {
    for (let position = toPosition(value); position >= min && position <= max;) {
      position = tidy((Math.round(position / step) + direction) * step);
      if ((toValue(position) - value) * direction > 0) return toValue(position);
    }
    return value;
  }

  return {
    min,
    max,
    step,
    toPosition,
    toValue,
    next,
    fraction: (value: number) => (toPosition(value) - min) / (max - min),
  };
}
