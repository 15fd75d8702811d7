import { max } from 'd3';
import { usePlot } from './context.ts';
import { axisTitle, thinned, tickLabel, ticksOf, type Axis } from './scales.ts';
import { textWidth } from './text-width.ts';
import { inTenths } from './trace.ts';

const [TICK_PX, TITLE_PX] = [12, 12.5];
const MARGIN = { left: 52, right: 14, top: 8, bottom: 42 };

const rowTicks = (axis: Axis, height: number) => ticksOf(axis, Math.max(3, Math.round(height / 55)));
const tickWidth = (axis: Axis, tick: number) => textWidth(tickLabel(axis, tick), TICK_PX);

/** The room that the axes need around an area of about this height. Long numbers widen it. */
export function marginFor(y: Axis, height: number) {
  const widest = max(rowTicks(y, height), (tick) => tickWidth(y, tick)) ?? 0;
  return { ...MARGIN, left: Math.max(MARGIN.left, Math.ceil(widest) + 22) };
}

/** A title along an axis. A long one uses the margins at both ends, and then smaller letters. */
function titleAlong(axis: Axis, length: number, before: number, after: number) {
  const [children, room] = [axisTitle(axis), before + length + after];
  const half = textWidth(children, TITLE_PX) / 2;
  const fontSize = TITLE_PX * Math.min(1, room / (2 * half));
  const reach = Math.min(half, room / 2);
  const x = Math.max(reach - before, Math.min(length + after - reach, length / 2));
  return { className: 'axis-title', textAnchor: 'middle', x, fontSize, children } as const;
}

export function Axes({ left, ...axes }: { x: Axis; y: Axis; left: number }) {
  const { x, y, width, height } = usePlot();
  const [xTicks, yTicks] = [ticksOf(axes.x, Math.max(3, Math.round(width / 80))), rowTicks(axes.y, height)];
  const column = (tick: number) => Math.min(x(tick), width + MARGIN.right - tickWidth(axes.x, tick) / 2);
  const xNamed = thinned(xTicks, column, (tick) => tickWidth(axes.x, tick) + 4);
  const yNamed = thinned(yTicks, y, () => TICK_PX);
  const [rows, columns] = [yTicks.map((tick) => inTenths(y(tick))), xTicks.map((tick) => inTenths(x(tick)))];
  const ticks = [...rows.map((row) => `M0,${row}h-4`), ...columns.map((at) => `M${at},${height}v4`)];
  // Whatever has a transform of its own is painted apart, which is slow.
  return (
    <g className="axes">
      <text
        transform={`translate(${11 - left},${height}) rotate(-90)`}
        {...titleAlong(axes.y, height, MARGIN.bottom, MARGIN.top)}
      />
      <path className="grid" d={rows.map((row) => `M0,${row}H${width}`).join('')} />
      <path d={`M0,0V${height}H${width}${ticks.join('')}`} />
      {yNamed.map((tick) => (
        <text key={tick} x={-7} y={y(tick)} dy="0.32em" textAnchor="end">
          {tickLabel(axes.y, tick)}
        </text>
      ))}
      {xNamed.map((tick) => (
        <text key={tick} x={column(tick)} y={height + 17} textAnchor="middle">
          {tickLabel(axes.x, tick)}
        </text>
      ))}
      <text y={height + 36} {...titleAlong(axes.x, width, left - 16, MARGIN.right)} />
    </g>
  );
}
