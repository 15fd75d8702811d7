import { steady } from './alike.ts';
import { colourOf, usePlot } from './context.ts';
import { useMark } from './Label.tsx';
import { clamp, ellipse, type Pixel } from './placement.ts';
import { useSeriesProbe, type SeriesProps } from './series.ts';

interface Props extends SeriesProps {
  /** The ends of the error bars. */
  low?: readonly number[];
  high?: readonly number[];
  radius?: number;
  hollow?: boolean;
  /** Overrides `hue`, for a point on a colour ramp. */
  colour?: string;
}

export const Points = steady(function Points(props: Props) {
  const { x = [], y = [], low, high, hue, colour = colourOf(hue), radius = 3.5, hollow } = props;
  const area = usePlot();
  useSeriesProbe(props, 8);
  // On a log axis, a bar that reaches zero runs off the bottom.
  const end = (value: number) => (Number.isFinite(area.y(value)) ? clamp(area.y(value), 0, area.height) : area.height);
  const points = x
    .map((_, i) => ({ i, cx: area.x(x[i]), cy: area.y(y[i]), bar: low && high && [end(low[i]), end(high[i])] }))
    .filter(({ cx, cy }) => cx > -1 && cx < area.width + 1 && cy > -1 && cy < area.height + 1);
  useMark({
    line: () =>
      points.flatMap(({ cx, cy, bar = [] }): Pixel[] => [
        ...ellipse(cx, cy, radius, radius, 6),
        [NaN, NaN],
        ...bar.map((row): Pixel => [cx, row]),
        [NaN, NaN],
      ]),
  });
  return (
    <g style={{ stroke: colour, fill: hollow ? 'var(--paper)' : colour }} strokeWidth={1.25}>
      {points.map(({ i, cx, cy, bar }) => (
        <g key={i}>
          {bar && <line x1={cx} x2={cx} y1={bar[0]} y2={bar[1]} />}
          <circle cx={cx} cy={cy} r={radius} />
        </g>
      ))}
    </g>
  );
});
