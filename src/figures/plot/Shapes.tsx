import type { Hue } from '../spec/params.ts';
import { colourOf, usePlot, type Point } from './context.ts';

interface Ink {
  hue?: Hue;
  /** The opacity of the fill. */
  fill?: number;
  width?: number;
  dashed?: boolean;
  opacity?: number;
  /** Keeps one bright colour in both themes, to show on a picture. */
  onPicture?: boolean;
}

function useInk({ hue, fill = 0, width = 1.25, dashed, opacity, onPicture }: Ink) {
  const colour = onPicture ? 'var(--marker)' : colourOf(hue);
  return {
    style: { stroke: colour, fill: colour },
    fillOpacity: fill,
    strokeWidth: width,
    strokeDasharray: dashed ? '4 3' : undefined,
    opacity,
    clipPath: usePlot().clip,
  };
}

/** A circle in the plot's units, for linear axes. */
export function Circle({ x, y, radius, ...ink }: Point & Ink & { radius: number }) {
  const area = usePlot();
  const [rx, ry] = [Math.abs(area.x(radius) - area.x(0)), Math.abs(area.y(radius) - area.y(0))];
  return <ellipse cx={area.x(x)} cy={area.y(y)} rx={rx} ry={ry} {...useInk(ink)} />;
}

/** Straight lines through [x, y] points; with `closed`, a polygon. */
export function Path({
  points,
  closed,
  ...ink
}: Ink & { points: readonly (readonly [number, number])[]; closed?: boolean }) {
  const area = usePlot();
  const d = points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${area.x(x)},${area.y(y)}`).join('');
  return <path d={closed && d ? `${d}Z` : d} {...useInk(ink)} />;
}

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
