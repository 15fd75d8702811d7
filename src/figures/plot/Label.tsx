import type { ReactNode } from 'react';
import type { Hue } from '../spec/params.ts';
import { colourOf, usePlot, type Point } from './context.ts';

const SIDES = {
  centre: [0, 4, 'middle'],
  above: [0, -9, 'middle'],
  below: [0, 18, 'middle'],
  left: [-8, 4, 'end'],
  right: [8, 4, 'start'],
  'above left': [-5, -7, 'end'],
  'above right': [5, -7, 'start'],
  'below left': [-5, 16, 'end'],
  'below right': [5, 16, 'start'],
} as const;

export type Side = keyof typeof SIDES;

/** Text beside a point, with a halo that keeps it legible over lines. */
export function Label({
  hue,
  side = 'centre',
  children,
  ...at
}: Point & { hue?: Hue; side?: Side; children: ReactNode }) {
  const { x, y } = usePlot();
  const [dx, dy, anchor] = SIDES[side];
  return (
    <text className="label" x={x(at.x) + dx} y={y(at.y) + dy} textAnchor={anchor} style={{ fill: colourOf(hue) }}>
      {children}
    </text>
  );
}
