import { steady } from './alike.ts';
import { colourOf, usePlot } from './context.ts';
import { useMark } from './Label.tsx';
import type { Pixel, Side } from './placement.ts';
import { pixelsOf } from './scales.ts';
import { useSeriesProbe, type SeriesProps } from './series.ts';
import { trace } from './trace.ts';

interface Props extends SeriesProps {
  /** Writes `label`, or else `name`, beside the curve: at this x, or as near it as there is room. */
  labelAt?: number;
  label?: string;
  labelSide?: Side;
  dashed?: boolean;
  width?: number;
  opacity?: number;
  /** Overrides `hue`, for a family of curves on a colour ramp. */
  colour?: string;
  /** Draws it as the faint trace of the default setting. */
  ghost?: boolean;
}

function nearestInSight(columns: number[], rows: number[], column: number, height: number): Pixel | undefined {
  let nearest = -1;
  let least = Infinity;
  for (let i = 0; i < columns.length; i++) {
    const distance = Math.abs(columns[i] - column);
    if (!(distance < least && rows[i] > -1 && rows[i] < height + 1)) continue;
    nearest = i;
    least = distance;
  }
  return nearest < 0 ? undefined : [columns[nearest], rows[nearest]];
}

export const Curve = steady(function Curve(props: Props) {
  const { x = [], y = [], hue, name, label = name, labelAt, labelSide: side = 'above', dashed, width = 2 } = props;
  const { opacity = 1, colour, ghost } = props;
  const area = usePlot();
  useSeriesProbe(props, 24);
  const [columns, rows] = [pixelsOf(x, area.x), pixelsOf(y, area.y)];
  const at = labelAt === undefined ? undefined : nearestInSight(columns, rows, area.x(labelAt), area.height);
  const line = () => columns.map((column, i): Pixel => [column, rows[i]]);
  // A label may lie over a faint curve.
  useMark(
    ghost || (opacity < 0.5 && !at) ? {} : { line, label: at && label ? { text: label, at, side, hue } : undefined },
  );
  return (
    <path
      className="curve"
      d={trace(columns, rows, area)}
      style={{ stroke: colour ?? colourOf(hue) }}
      strokeWidth={ghost ? 1.5 : width}
      strokeDasharray={dashed ? '5 4' : undefined}
      strokeOpacity={ghost ? 0.28 : props.opacity}
    />
  );
});
