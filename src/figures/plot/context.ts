import { createContext, useContext, useLayoutEffect } from 'react';
import type { Hue } from '../spec/params.ts';
import type { Labels } from './labels.ts';
import type { Scale } from './scales.ts';

/** A position in a plot's own units. */
export interface Point {
  x: number;
  y: number;
}

/** One line of the hover readout, with the point on the mark that it describes. */
export interface Reading {
  label: string;
  value: number;
  hue?: Hue;
  at?: Point;
}

export type Probe = (pointer: Point) => Reading | undefined;

export interface PlotArea {
  x: Scale;
  y: Scale;
  /** The size of the area inside the axes, in CSS pixels. */
  width: number;
  height: number;
  /** A `clip-path` that keeps a mark inside that area. */
  clip: string;
  /** HTML layers of the same size, behind and in front of the marks. */
  under: HTMLElement | null;
  over: HTMLElement | null;
  probes: Set<Probe>;
  labels: Labels;
}

export const PlotContext = createContext<PlotArea | undefined>(undefined);

/** The scales and size of the surrounding `Plot`, for drawing marks of your own. */
export function usePlot(): PlotArea {
  const area = useContext(PlotContext);
  if (!area) throw new Error('Marks belong inside a Plot.');
  return area;
}

/** Adds a mark's value to the hover readout. */
export function useProbe(probe: Probe): void {
  const { probes } = usePlot();
  useLayoutEffect(() => {
    probes.add(probe);
    return () => void probes.delete(probe);
  }, [probes, probe]);
}

export const colourOf = (hue: Hue = 'ink'): string => `var(--${hue})`;

/** Where a pointer is within an element, in the element's own pixels. On a projector those are larger than the screen's. */
export function offsetIn(element: HTMLElement, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const { left, top, width } = element.getBoundingClientRect();
  const scale = width / element.offsetWidth || 1;
  return { x: (clientX - left) / scale, y: (clientY - top) / scale };
}
