import { colourOf, usePlot } from './context.ts';
import { useSeriesProbe, type SeriesProps } from './series.ts';

/** Bars from zero, centred on x values that are evenly spaced on the axis. */
export function Bars(props: SeriesProps & { opacity?: number }) {
  const { x = [], y = [], hue, opacity = 0.85 } = props;
  const area = usePlot();
  const pitch = x.length > 1 ? Math.abs(area.x(x[1]) - area.x(x[0])) : 24;
  useSeriesProbe(props, pitch / 2);
  const width = pitch > 4 ? pitch - Math.max(1, pitch * 0.12) : pitch;
  const base = Number.isFinite(area.y(0)) ? area.y(0) : area.height;
  const bars = x.map((_, i) =>
    Number.isFinite(area.y(y[i])) ? `M${area.x(x[i]) - width / 2},${base}V${area.y(y[i])}h${width}V${base}Z` : '',
  );
  return <path d={bars.join('')} clipPath={area.clip} style={{ fill: colourOf(hue) }} opacity={opacity} />;
}
