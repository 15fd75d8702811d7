import type { Hue } from '../spec/params.ts';
import { steady } from './alike.ts';
import { colourOf, usePlot } from './context.ts';
import { useMark } from './Label.tsx';
import type { Pixel } from './placement.ts';

interface Props {
  /** Give one of the two. */
  x?: number;
  y?: number;
  hue?: Hue;
  label?: string;
  solid?: boolean;
}

/** A reference line across the plot. */
export const Rule = steady(function Rule({ x, y, hue = 'grey', label, solid }: Props) {
  const area = usePlot();
  const upright = x !== undefined;
  const at = upright ? area.x(x) : area.y(y ?? NaN);
  const [from, to]: Pixel[] = upright
    ? [
        [at, 0],
        [at, area.height],
      ]
    : [
        [area.width, at],
        [0, at],
      ];
  const side = upright ? 'below right' : 'above left';
  useMark({ line: () => [from, to], label: label ? { text: label, at: from, side, hue } : undefined });
  if (!(at >= 0 && at <= (upright ? area.width : area.height))) return null;
  return <path d={`M${from}L${to}`} style={{ stroke: colourOf(hue) }} strokeDasharray={solid ? undefined : '2 3'} />;
});
