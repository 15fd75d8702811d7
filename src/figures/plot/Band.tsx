import type { Hue } from '../spec/params.ts';
import { steady } from './alike.ts';
import { colourOf, usePlot } from './context.ts';
import { clamp } from './placement.ts';
import { trace } from './trace.ts';

type Column = readonly number[] | undefined;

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
  const pixelY = (value: number) => (Number.isFinite(area.y(value)) ? area.y(value) : area.height);
  // Held to the plot's edges, so that the outline is never broken.
  const columns = [...x, ...x.toReversed()].map((at) => clamp(area.x(at), 0, area.width));
  const values = [...high, ...x.map((_, i) => low?.[i] ?? 0).reverse()];
  const rows = values.map((value) => clamp(pixelY(value), 0, area.height));
  return <path d={trace(columns, rows, area)} style={{ fill: colourOf(hue) }} fillOpacity={opacity} />;
});
