import type { MouseEvent, ReactNode } from 'react';
import { keysOf, type Chapter } from '../../src/figures/spec/outline.ts';
import { formatLink } from '../../src/figures/spec/link.ts';
import { resetOf } from '../../src/figures/spec/own.ts';
import { pick, type State, type ValuesOf } from '../../src/figures/spec/params.ts';
import { setParams, useStore } from '../state/store.ts';
import { useChapter } from './chapter-context.ts';
import { scrollToFigure } from './scroll.ts';

interface Props<C extends Chapter> {
  figure: keyof C['figures'] & string;
  set?: Partial<ValuesOf<C['params']>>;
  children: ReactNode;
}

/** A phrase that sets a figure up: back to its defaults, except for the reader's image or data, and then `set`. */
export function TryLink<C extends Chapter>({ figure, set = {}, children }: Props<C>) {
  const { chapter } = useChapter();

  function apply(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    const current = pick(useStore.getState().place.params, keysOf(chapter.figures[figure]));
    setParams(figure, { ...resetOf(chapter.params, current), ...set } as State);
    scrollToFigure(chapter.id, figure, 'smooth');
  }
  return (
    <a className="try" href={formatLink({ chapter, figure, embed: false, params: set as State })} onClick={apply}>
      {children}
    </a>
  );
}
