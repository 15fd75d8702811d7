import { colourOf, usePlot } from './context.ts';
import { useSeriesProbe, type SeriesProps } from './series.ts';

interface Props extends SeriesProps {
  /** The ends of the error bars. */
  low?: readonly number[];
  high?: readonly number[];
  radius?: number;
  hollow?: boolean;
}

export function Points(props: Props) {
  const { x = [], y = [], low, high, hue, radius = 3.5, hollow } = props;
  const area = usePlot();
  useSeriesProbe(props, 8);
  // On a log axis, a bar that reaches zero runs off the bottom.
  const end = (value: number) => (Number.isFinite(area.y(value)) ? area.y(value) : area.height);
  return (
    <g style={{ stroke: colourOf(hue), fill: hollow ? 'var(--paper)' : colourOf(hue) }} strokeWidth={1.25}>
      {x.map((_, i) => {
        const [cx, cy] = [area.x(x[i]), area.y(y[i])];
        if (!(cx > -1 && cx < area.width + 1 && cy > -1 && cy < area.height + 1)) return null;
        return (
          <g key={i}>
            {low && high && <line x1={cx} x2={cx} y1={end(low[i])} y2={end(high[i])} clipPath={area.clip} />}
            <circle cx={cx} cy={cy} r={radius} />
          </g>
        );
      })}
    </g>
  );
}
