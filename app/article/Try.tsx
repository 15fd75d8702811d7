import type { MouseEvent, ReactNode } from 'react';
import { keysOf, type Chapter } from '../../src/figures/spec/outline.ts';
import { formatLink } from '../../src/figures/spec/link.ts';
import { defaultsOf, isMaterial, pick, type State, type ValuesOf } from '../../src/figures/spec/params.ts';
import { setParams } from '../state/store.ts';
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
  const settings = keysOf(chapter.figures[figure]).filter((key) => !isMaterial(chapter.params[key]));
  const params = { ...pick(defaultsOf(chapter.params), settings), ...set } as State;

  function apply(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    setParams(figure, params);
    scrollToFigure(chapter.id, figure, 'smooth');
  }
  return (
    <a className="try" href={formatLink({ chapter, figure, embed: false, params })} onClick={apply}>
      {children}
    </a>
  );
}
