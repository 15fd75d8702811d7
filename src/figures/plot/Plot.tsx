import { memo, useId, useMemo, useState, type ComponentProps, type PointerEvent, type ReactNode } from 'react';
import { Axes, marginFor } from './Axes.tsx';
import { offsetIn, PlotContext, usePlot, type Point, type Probe } from './context.ts';
import { Labels } from './labels.ts';
import { Readout } from './Readout.tsx';
import { scaleOf, type Axis } from './scales.ts';
import { useAxis } from './use-axis.ts';
import { useWidth } from './use-width.ts';
import './plot.css';

export interface PlotProps {
  x: Axis;
  y: Axis;
  title?: string;
  /** The height inside the axes: pixels, or 'equal' for the same scale on both axes. */
  height?: number | 'equal';
  /** Width over height inside the axes, instead of `height`. */
  aspect?: number;
  /** Caps a height that follows the width; the plot narrows to keep its shape. */
  maxHeight?: number;
  /** No axes, for pictures and diagrams. */
  bare?: boolean;
  /** A dark ground, in both themes, for a picture that does not fill the area. */
  dark?: boolean;
  /** Below the plot: a `Legend` or a `ColourBar`. */
  footer?: ReactNode;
  onHover?: (point: Point | undefined) => void;
  /** A click, a tap or a mouse drag anywhere in the area. Pair it with a `Handle` or a slider for keyboard and touch. */
  onPick?: (point: Point) => void;
  children?: ReactNode;
}

const NO_MARGIN = { left: 0, right: 0, top: 0, bottom: 0 };

const span = ({ domain }: Axis) => Math.abs(domain[1] - domain[0]);

const useMargin = (y: Axis, height: number, bare?: boolean) =>
  useMemo(() => (bare ? NO_MARGIN : marginFor(y, height)), [y, height, bare]);

function useScale({ domain: [first, last], scale }: Axis, from: number, to: number) {
  return useMemo(() => scaleOf({ domain: [first, last], scale }, [from, to]), [first, last, scale, from, to]);
}

const Ground = memo(function Ground({
  id,
  bare,
  ...axes
}: ComponentProps<typeof Axes> & { id: string; bare?: boolean }) {
  const { width, height } = usePlot();
  const beyond = bare ? 0 : 1;
  return (
    <>
      <clipPath id={id}>
        <rect x={-beyond} y={-beyond} width={width + 2 * beyond} height={height + 2 * beyond} />
      </clipPath>
      {!bare && <Axes {...axes} />}
    </>
  );
});

const LabelLayer = memo(function LabelLayer() {
  const area = usePlot();
  return <g ref={(element) => area.labels.attach(element, area)} />;
});

/** Axes, with marks as children. It fills the width that it is given. */
export function Plot(props: PlotProps) {
  const { title, height = 240, maxHeight = 520, bare, footer, onHover, onPick, children } = props;
  const [body, setBody] = useState<HTMLElement | null>(null);
  const [under, setUnder] = useState<HTMLElement | null>(null);
  const [over, setOver] = useState<HTMLElement | null>(null);
  const [probes] = useState(() => new Set<Probe>());
  const [labels] = useState(() => new Labels());
  const clipId = useId();
  const [xAxis, yAxis] = [useAxis(props.x), useAxis(props.y)];

  const margin = useMargin(yAxis, height === 'equal' ? maxHeight : height, bare);
  const room = Math.max(1, useWidth(body) - margin.left - margin.right);
  const aspect = props.aspect ?? span(xAxis) / span(yAxis);
  const fixed = props.aspect === undefined && height !== 'equal';
  const areaHeight = fixed ? height : Math.round(Math.min(maxHeight, room / aspect));
  const areaWidth = fixed ? room : Math.min(room, Math.round(maxHeight * aspect));
  const left = margin.left + Math.floor((room - areaWidth) / 2);
  const box = useMemo(
    () => ({ left, top: margin.top, width: areaWidth, height: areaHeight }),
    [left, margin, areaWidth, areaHeight],
  );
  // Marks are drawn again only when their data or this change.
  const x = useScale(xAxis, 0, areaWidth);
  const y = useScale(yAxis, areaHeight, 0);
  const area = useMemo(
    () => ({ x, y, width: areaWidth, height: areaHeight, clip: `url(#${clipId})`, under, over, probes, labels }),
    [x, y, areaWidth, areaHeight, clipId, under, over, probes, labels],
  );

  function pick(event: PointerEvent<HTMLElement>) {
    const at = offsetIn(event.currentTarget, event);
    onPick?.({ x: x.copy().clamp(true).invert(at.x), y: y.copy().clamp(true).invert(at.y) });
  }
  // A finger that moves is scrolling, so touch picks only when it lifts.
  const picking = onPick && {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      if (event.pointerType === 'touch' || event.button !== 0 || event.target !== over) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pick(event);
    },
    onPointerMove(event: PointerEvent<HTMLElement>) {
      if (event.pointerType !== 'touch' && event.currentTarget.hasPointerCapture(event.pointerId)) pick(event);
    },
    onPointerUp(event: PointerEvent<HTMLElement>) {
      if (event.pointerType === 'touch' && event.target === over) pick(event);
    },
  };

  return (
    <div className="plot">
      <div className="plot-title" style={{ paddingLeft: bare ? left : 0 }}>
        {title}
      </div>
      <div className="plot-body" ref={setBody}>
        <PlotContext value={area}>
          <div className={props.dark ? 'plot-under dark' : 'plot-under'} ref={setUnder} style={box} />
          <svg width="100%" height={areaHeight + margin.top + margin.bottom} aria-hidden="true">
            <g transform={`translate(${left},${margin.top})`}>
              <Ground id={clipId} x={xAxis} y={yAxis} left={margin.left} bare={bare} />
              {children}
              <LabelLayer />
            </g>
          </svg>
          <div className={onPick ? 'plot-over pickable' : 'plot-over'} ref={setOver} style={box} {...picking}>
            <Readout x={xAxis} y={yAxis} onHover={onHover} />
          </div>
        </PlotContext>
      </div>
      <div className="plot-footer" style={{ paddingLeft: left }}>
        {footer}
      </div>
    </div>
  );
}
