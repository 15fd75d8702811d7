import type { Hue } from '../spec/params.ts';
import { colourOf, usePlot } from './context.ts';

interface Props {
  /** Give one of the two. */
  x?: number;
  y?: number;
  hue?: Hue;
  label?: string;
  solid?: boolean;
}

/** A reference line across the plot. */
export function Rule({ x, y, hue = 'grey', label, solid }: Props) {
  const area = usePlot();
  const upright = x !== undefined;
  const at = upright ? area.x(x) : area.y(y ?? NaN);
  if (!(at >= 0 && at <= (upright ? area.width : area.height))) return null;
  const flipped = !upright || at > area.width * 0.7;
  const text = upright ? { x: at + (flipped ? -5 : 5), y: 12 } : { x: area.width - 3, y: at < 18 ? at + 14 : at - 5 };
  return (
    <>
      <path
        d={upright ? `M${at},0V${area.height}` : `M0,${at}H${area.width}`}
        style={{ stroke: colourOf(hue) }}
        strokeDasharray={solid ? undefined : '2 3'}
      />
      {label && (
        <text className="label" {...text} textAnchor={flipped ? 'end' : 'start'} style={{ fill: colourOf(hue) }}>
          {label}
        </text>
      )}
    </>
  );
}
