import { tickStep } from 'd3';
import { formatNumber, withUnit } from '../spec/format.ts';
import { steady } from './alike.ts';
import { usePlot } from './context.ts';

/** A round length in the corner of a picture. `perUnit` converts the x axis's units to `unit`. */
export const ScaleBar = steady(function ScaleBar({ unit, perUnit = 1 }: { unit: string; perUnit?: number }) {
  const { x, height } = usePlot();
  const [from, to] = x.domain();
  const length = tickStep(0, Math.abs(to - from) * perUnit, 6);
  const path = `M9,${height - 9}h${Math.abs(x(from + length / perUnit) - x(from))}`;
  return (
    <g>
      <path d={path} stroke="black" strokeOpacity={0.6} strokeWidth={4.5} strokeLinecap="square" />
      <path d={path} stroke="white" strokeWidth={2} />
      <text className="picture-text" x={9} y={height - 15}>
        {withUnit(formatNumber(length), unit)}
      </text>
    </g>
  );
});
