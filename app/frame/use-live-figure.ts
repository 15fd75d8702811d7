import { useEffect, useLayoutEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Chapter } from '../../src/figures/spec/outline.ts';
import type { Source } from '../state/use-follow.ts';
import { LiveFigure, type Attention, type Shown } from './live-figure.ts';

/** A figure that is kept up to date for as long as the component stands. The component is not drawn again for that. */
export function useLiveFigure(chapter: Chapter, id: string, { wanted, inView, frame, pointed }: Attention) {
  const figure = useMemo(() => new LiveFigure(chapter, id), [chapter, id]);
  useLayoutEffect(() => figure.attend({ wanted, inView, frame, pointed }), [figure, wanted, inView, frame, pointed]);
  useEffect(() => () => figure.close(), [figure]);
  return figure;
}

/** One part of what a figure shows. */
export const useShown = <Part>({ store }: LiveFigure, select: (shown: Shown) => Part): Part => useStore(store, select);

/** The same, to be followed without a render. */
export const sourceOf = <Part>({ store }: LiveFigure, select: (shown: Shown) => Part): Source<Part> => ({
  get: () => select(store.getState()),
  subscribe: store.subscribe,
});
