import { extent, nice } from 'd3';
import { roundUp, type Axis } from '../plot/index.ts';

export const DISPARITY = { label: 'Position disparity x', unit: '°' };
export const ORIENTATION = { label: 'Right line’s angle β', unit: '°' };
export const BETA_AXIS: Axis = { ...ORIENTATION, domain: [63, 112] };

/** From −`reach` to `reach`, held during a drag. */
export const symmetric = (reach: number, axis: Omit<Axis, 'domain'>): Axis => ({
  ...axis,
  domain: [-reach, reach],
  hold: true,
});

/** The paper's 0 to 450 spikes, widened if the curves leave it. */
export function spikeAxis(least = 0, most = 0): Axis {
  const domain = [least < 0 ? -roundUp(-least) : 0, most > 450 ? roundUp(most) : 450] as const;
  return { label: 'Response', unit: 'spikes', domain, hold: true };
}

/** Round ends around some values, with a margin. */
export function around(values: readonly number[], margin = 0.04): [number, number] {
  const [low = 0, high = 1] = extent(values);
  const pad = margin * (high - low) || Math.abs(high) / 10 || 1;
  return nice(low >= 0 ? Math.max(0, low - pad) : low - pad, high + pad, 20);
}
