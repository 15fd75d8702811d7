import { memo } from 'react';
import type { Hue } from '../spec/params.ts';
import { colourOf, usePlot } from './context.ts';
import { trace } from './trace.ts';

type Column = readonly number[] | undefined;

/** The shaded region between two curves. Without `low` it reaches to zero. */
export const Band = memo(function Band({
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
  // Held just outside the plot, so that the outline is never broken.
  const clamp = (row: number) => Math.max(-3, Math.min(area.height + 3, row));
  const around = [...x, ...x.toReversed()].map((at) => area.x(at));
  const rows = [...high, ...x.map((_, i) => low?.[i] ?? 0).reverse()].map((value) => clamp(pixelY(value)));
  return (
    <path
      d={trace(around, rows, area.height)}
      clipPath={area.clip}
      style={{ fill: colourOf(hue) }}
      fillOpacity={opacity}
    />
  );
});
