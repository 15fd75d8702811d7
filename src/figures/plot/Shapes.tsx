import type { Hue } from '../spec/params.ts';
import { steady } from './alike.ts';
import { colourOf, usePlot, type Point } from './context.ts';
import { useMark } from './Label.tsx';
import { ellipse, isInside, type Pixel, type Side } from './placement.ts';
import { inTenths } from './trace.ts';

interface Ink {
  hue?: Hue;
  /** The opacity of the fill. */
  fill?: number;
  width?: number;
  dashed?: boolean;
  opacity?: number;
  /** Keeps one bright colour in both themes, to show on a picture. */
  onPicture?: boolean;
  /** Text beside the outline: at this point, or as near it as there is room. */
  label?: Point & { text: string; side: Side };
}

function useInk(line: Pixel[], { hue, fill = 0, width = 1.25, dashed, opacity, onPicture, label }: Ink) {
  const { x, y, clip, ...size } = usePlot();
  useMark(width > 0 ? { line: () => line, label: label && { ...label, at: [x(label.x), y(label.y)], hue } } : {});
  const colour = onPicture ? 'var(--marker)' : colourOf(hue);
  return {
    style: { stroke: colour, fill: fill > 0 ? colour : 'none' },
    fillOpacity: fill > 0 ? fill * (opacity ?? 1) : undefined,
    strokeWidth: width,
    strokeDasharray: dashed ? '4 3' : undefined,
    strokeOpacity: opacity,
    clipPath: line.every((point) => isInside(...point, size)) ? undefined : clip,
  };
}

/** A circle in the plot's units, for linear axes. */
export const Circle = steady(function Circle({ x, y, radius, ...ink }: Point & Ink & { radius: number }) {
  const area = usePlot();
  const [rx, ry] = [Math.abs(area.x(radius) - area.x(0)), Math.abs(area.y(radius) - area.y(0))];
  const [cx, cy] = [area.x(x), area.y(y)];
  return <ellipse cx={cx} cy={cy} rx={rx} ry={ry} {...useInk(ellipse(cx, cy, rx, ry), ink)} />;
});

/** Straight lines through [x, y] points; with `closed`, a polygon. */
export const Path = steady(function Path({
  points,
  closed,
  ...ink
}: Ink & { points: readonly (readonly [number, number])[]; closed?: boolean }) {
  const area = usePlot();
  const line = points.map(([x, y]): Pixel => [area.x(x), area.y(y)]);
  const d = line.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${inTenths(x)},${inTenths(y)}`).join('');
  return <path d={closed && d ? `${d}Z` : d} {...useInk(closed ? [...line, ...line.slice(0, 1)] : line, ink)} />;
});

/** A rectangle between two x values and two y values. Without `y` it spans the plot's height. */
export function Box({
  x: [left, right],
  y,
  ...ink
}: Ink & { x: readonly [number, number]; y?: readonly [number, number] }) {
  const area = usePlot();
  const [bottom, top] = y ?? area.y.domain();
  return (
    <Path
      closed
      points={[
        [left, bottom],
        [right, bottom],
        [right, top],
        [left, top],
      ]}
      {...ink}
    />
  );
}
