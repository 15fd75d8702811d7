import type { Hue } from '../spec/params.ts';
import { steady } from './alike.ts';
import { colourOf, usePlot } from './context.ts';
import { clamp } from './placement.ts';
import { pixelsOf } from './scales.ts';
import { trace } from './trace.ts';

type Column = readonly number[] | undefined;

const rowOf = (pixel: number, height: number) => (Number.isFinite(pixel) ? clamp(pixel, 0, height) : height);

/** The shaded region between two curves. Without `low` it reaches to zero. */
export const Band = steady(function Band({
  x = [],
  low,
  high = [],
  hue,
  opacity = 0.15,
}: {
  x: Column;
  low?: Column;
  high: Column;
  hue?: Hue;
  opacity?: number;
}) {
  const area = usePlot();
  const [along, tops, bottoms] = [pixelsOf(x, area.x), pixelsOf(high, area.y), low && pixelsOf(low, area.y)];
  const zero = area.y(0);
  // Held to the plot's edges, so that the outline is never broken.
  const [columns, rows] = [along.concat(along), along.concat(along)];
  for (let i = 0, back = columns.length - 1; i < back; i++, back--) {
    columns[i] = columns[back] = clamp(along[i], 0, area.width);
    rows[i] = rowOf(tops[i], area.height);
    rows[back] = rowOf(bottoms?.[i] ?? zero, area.height);
  }
  return <path d={trace(columns, rows, area)} style={{ fill: colourOf(hue) }} fillOpacity={opacity} />;
});
