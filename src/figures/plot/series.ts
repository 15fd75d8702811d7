import { least } from 'd3';
import type { Hue } from '../spec/params.ts';
import { usePlot, useProbe } from './context.ts';

/** What every mark of x–y data takes. The columns are undefined until the result arrives. */
export interface SeriesProps {
  x: readonly number[] | undefined;
  y: readonly number[] | undefined;
  hue?: Hue;
  /** Its name in the hover readout. Without one, it is not read out. */
  name?: string;
}

/** Reads out the datum nearest the pointer along x, if it lies within `reachPx`. */
export function useSeriesProbe({ x = [], y = [], hue, name }: SeriesProps, reachPx: number): void {
  const area = usePlot();
  useProbe((pointer) => {
    const distance = (i: number) => Math.abs(area.x(x[i]) - area.x(pointer.x));
    const nearest = least(x.keys(), distance);
    if (name === undefined || nearest === undefined || distance(nearest) > reachPx) return undefined;
    return { label: name, value: y[nearest], hue, at: { x: x[nearest], y: y[nearest] } };
  });
}
