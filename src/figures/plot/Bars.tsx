import { steady } from './alike.ts';
import { colourOf, usePlot } from './context.ts';
import { clamp } from './placement.ts';
import { useSeriesProbe, type SeriesProps } from './series.ts';
import { inTenths } from './trace.ts';

/** Bars from zero, centred on x values that are evenly spaced on the axis. */
export const Bars = steady(function Bars(props: SeriesProps & { opacity?: number }) {
  const { x = [], y = [], hue, opacity = 0.85 } = props;
  const area = usePlot();
  const pitch = x.length > 1 ? Math.abs(area.x(x[1]) - area.x(x[0])) : 24;
  useSeriesProbe(props, pitch / 2);
  const width = pitch > 4 ? pitch - Math.max(1, pitch * 0.12) : pitch;
  const column = (pixels: number) => inTenths(clamp(pixels, 0, area.width));
  const row = (pixels: number) => inTenths(clamp(pixels, 0, area.height));
  const base = row(Number.isFinite(area.y(0)) ? area.y(0) : area.height);
  const bars = x.map((at, i) => {
    const [middle, top] = [area.x(at), area.y(y[i])];
    if (!Number.isFinite(top)) return '';
    return `M${column(middle - width / 2)},${base}V${row(top)}H${column(middle + width / 2)}V${base}Z`;
  });
  return <path d={bars.join('')} style={{ fill: colourOf(hue) }} fillOpacity={opacity} />;
});
