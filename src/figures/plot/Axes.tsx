import { memo } from 'react';
import { usePlot } from './context.ts';
import { axisTitle, tickLabel, ticksOf, type Axis } from './scales.ts';

function DrawnAxes(axes: { x: Axis; y: Axis }) {
  const { x, y, width, height } = usePlot();
  const xTicks = ticksOf(axes.x, Math.max(3, Math.round(width / 80)));
  const yTicks = ticksOf(axes.y, Math.max(3, Math.round(height / 55)));
  return (
    <g className="axes">
      {yTicks.map((tick) => (
        <g key={tick} transform={`translate(0,${y(tick)})`}>
          <line className="grid" x2={width} />
          <line x2={-4} />
          <text x={-7} dy="0.32em" textAnchor="end">
            {tickLabel(axes.y, tick)}
          </text>
        </g>
      ))}
      {xTicks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick)},${height})`}>
          <line y2={4} />
          <text y={17} textAnchor="middle">
            {tickLabel(axes.x, tick)}
          </text>
        </g>
      ))}
      <path d={`M0,0V${height}H${width}`} />
      <text className="axis-title" x={width / 2} y={height + 36} textAnchor="middle">
        {axisTitle(axes.x)}
      </text>
      <text className="axis-title" transform={`translate(-41,${height / 2}) rotate(-90)`} textAnchor="middle">
        {axisTitle(axes.y)}
      </text>
    </g>
  );
}

/** Views write their axes afresh at each render, so they are compared by what they say. */
const wording = (axis: Axis) =>
  JSON.stringify([axis, axis.format && ticksOf(axis, 5).map((tick) => tickLabel(axis, tick))]);

export const Axes = memo(DrawnAxes, (a, b) => wording(a.x) === wording(b.x) && wording(a.y) === wording(b.y));
