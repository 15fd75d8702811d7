import { least } from 'd3';
import { memo } from 'react';
import { colourOf, usePlot } from './context.ts';
import { Label, type Side } from './Label.tsx';
import { useSeriesProbe, type SeriesProps } from './series.ts';
import { trace } from './trace.ts';

interface Props extends SeriesProps {
  /** Writes `name` beside the curve, at the visible point nearest this x. */
  labelAt?: number;
  labelSide?: Side;
  dashed?: boolean;
  width?: number;
  opacity?: number;
  /** Overrides `hue`, for a family of curves on a colour ramp. */
  colour?: string;
  /** Draws it as the faint trace of the default setting. */
  ghost?: boolean;
}

export const Curve = memo(function Curve(props: Props) {
  const { x = [], y = [], hue, name, labelAt, labelSide = 'above', dashed, width = 2, opacity, colour, ghost } = props;
  const area = usePlot();
  useSeriesProbe(props, 24);
  const rows = y.map((value) => area.y(value));
  const visible = labelAt === undefined ? [] : [...x.keys()].filter((i) => rows[i] >= 12 && rows[i] <= area.height);
  const labelled = least(visible, (i) => Math.abs(x[i] - (labelAt ?? 0)));
  return (
    <>
      <path
        className="curve"
        d={trace(
          x.map((at) => area.x(at)),
          rows,
          area.height,
        )}
        clipPath={area.clip}
        style={{ stroke: colour ?? colourOf(hue) }}
        strokeWidth={ghost ? 1.5 : width}
        strokeDasharray={dashed ? '5 4' : undefined}
        strokeOpacity={ghost ? 0.28 : opacity}
      />
      {labelled !== undefined && (
        <Label x={x[labelled]} y={y[labelled]} hue={hue} side={labelSide}>
          {name}
        </Label>
      )}
    </>
  );
});
