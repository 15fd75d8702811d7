import { tickStep } from 'd3';
import { formatNumber, withUnit } from '../spec/format.ts';
import { usePlot } from './context.ts';

/** A round length in the corner of a picture. `perUnit` converts the x axis's units to `unit`. */
export function ScaleBar({ unit, perUnit = 1 }: { unit: string; perUnit?: number }) {
  const { x, height } = usePlot();
  const [from, to] = x.domain();
  const length = tickStep(0, Math.abs(to - from) * perUnit, 6);
  const path = `M0,0h${Math.abs(x(from + length / perUnit) - x(from))}`;
  return (
    <g transform={`translate(9,${height - 9})`}>
      <path d={path} stroke="black" strokeOpacity={0.6} strokeWidth={4.5} strokeLinecap="square" />
      <path d={path} stroke="white" strokeWidth={2} />
      <text className="picture-text" y={-6}>
        {withUnit(formatNumber(length), unit)}
      </text>
    </g>
  );
}
