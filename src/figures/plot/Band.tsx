import { area as areaShape } from 'd3';
import type { Hue } from '../spec/params.ts';
import { colourOf, usePlot } from './context.ts';

type Column = readonly number[] | undefined;

/** The shaded region between two curves. Without `low` it reaches to zero. */
export function Band({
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
  const shape = areaShape<number>(
    (at) => area.x(at),
    (_, i) => pixelY(low?.[i] ?? 0),
    (_, i) => pixelY(high[i]),
  ).digits(1);
  return <path d={shape(x) ?? ''} clipPath={area.clip} style={{ fill: colourOf(hue) }} opacity={opacity} />;
}
