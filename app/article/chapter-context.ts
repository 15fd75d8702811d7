import { createContext, useContext, type ComponentType } from 'react';
import type { Presentation } from '../../src/figures/plot/view.ts';
import type { Result } from '../../src/figures/spec/model.ts';
import type { Chapter } from '../../src/figures/spec/outline.ts';

export interface OpenChapter {
  chapter: Chapter;
  views: Record<string, Presentation>;
  /** What a page puts above a figure's view, by the figure's id. It gets the result once that is current. */
  extras?: Record<string, ComponentType<{ result: Result | undefined }>>;
}

export const ChapterContext = createContext<OpenChapter | undefined>(undefined);

export function useChapter(): OpenChapter {
  const open = useContext(ChapterContext);
  if (!open) throw new Error('Figures and equations belong inside a chapter.');
  return open;
}
