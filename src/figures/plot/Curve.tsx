import { least, line } from 'd3';
import { colourOf, usePlot } from './context.ts';
import { Label, type Side } from './Label.tsx';
import { useSeriesProbe, type SeriesProps } from './series.ts';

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

export function Curve(props: Props) {
  const { x = [], y = [], hue, name, labelAt, labelSide = 'above', dashed, width = 2, opacity, colour, ghost } = props;
  const area = usePlot();
  useSeriesProbe(props, 24);
  // Far-off points overflow the rasteriser, and a log axis has no place for zero.
  const pixelY = (i: number) => Math.max(-1e5, Math.min(1e5, area.y(y[i])));
  const path = line<number>(
    (_, i) => area.x(x[i]),
    (_, i) => pixelY(i),
  )
    .defined((_, i) => Number.isFinite(area.x(x[i]) + area.y(y[i])))
    .digits(1);
  const visible = labelAt === undefined ? [] : [...x.keys()].filter((i) => pixelY(i) >= 12 && pixelY(i) <= area.height);
  const labelled = least(visible, (i) => Math.abs(x[i] - (labelAt ?? 0)));
  return (
    <>
      <path
        className="curve"
        d={path(x) ?? ''}
        clipPath={area.clip}
        style={{ stroke: colour ?? colourOf(hue) }}
        strokeWidth={ghost ? 1.5 : width}
        strokeDasharray={dashed ? '5 4' : undefined}
        opacity={ghost ? 0.28 : opacity}
      />
      {labelled !== undefined && (
        <Label x={x[labelled]} y={y[labelled]} hue={hue} side={labelSide}>
          {name}
        </Label>
      )}
    </>
  );
}
