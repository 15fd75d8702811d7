import { Children, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Hue } from '../spec/params.ts';
import { steady } from './alike.ts';
import { usePlot, type Point } from './context.ts';
import type { LazyMark } from './labels.ts';
import type { Side } from './placement.ts';

/** Tells the plot of a line for its labels to keep clear of, or of a label to place. */
export function useMark(mark: LazyMark): void {
  const { labels } = usePlot();
  const key = useRef(null);
  useLayoutEffect(() => labels.tell(key, mark));
  useLayoutEffect(() => () => labels.tell(key), [labels]);
}

/** Text beside a point. It takes another side if a line, a label or the plot's edge is in the way. */
export const Label = steady(function Label({
  hue,
  side = 'centre',
  children,
  x,
  y,
}: Point & { hue?: Hue; side?: Side; children: ReactNode }) {
  const area = usePlot();
  useMark({ label: { text: Children.toArray(children).join(''), at: [area.x(x), area.y(y)], side, hue } });
  return null;
});
