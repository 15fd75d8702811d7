import type { MDXContent } from 'mdx/types';
import type { Presentation } from '../../src/figures/plot/view.ts';
import { jobFor } from '../../src/figures/spec/job.ts';
import type { Chapter } from '../../src/figures/spec/outline.ts';
import { modelWorker } from '../../src/workers/models.ts';
import { useStore } from '../state/store.ts';
import type { OpenChapter } from './chapter-context.ts';
import { waitBehind } from './in-turn.ts';
import { openingFigure } from './opening.ts';

/** The build adds the `views`, by their paths. */
const prose = import.meta.glob<{ default: MDXContent; views: Record<string, Presentation> }>('../chapters/*.mdx');
const loading = new Map<Chapter, ReturnType<typeof load>>();

/** Setting a chapter keeps the page busy for a while, in which the worker can compute the figure that will be seen first. */
function rehearse(chapter: Chapter): void {
  const [figure, { embed, page, params }] = [openingFigure(chapter), useStore.getState().place];
  if (!figure || embed) return;
  void modelWorker(figure.worker).rehearse(jobFor(figure, params));
  if (!page) waitBehind(figure, chapter);
}

async function load(chapter: Chapter): Promise<OpenChapter & { Prose: MDXContent }> {
  rehearse(chapter);
  const { default: Prose, views } = await prose[`../chapters/${chapter.id}.mdx`]();
  const found = Object.values(chapter.figures).map(({ id, folder }) => [
    id,
    views[`../../src/figures/${folder}/View.tsx`],
  ]);
  return { chapter, views: Object.fromEntries(found), Prose };
}

/** A chapter's prose and views. It gives the same promise each time, as React's `use` needs. */
export function loadChapter(chapter: Chapter) {
  const promise = loading.get(chapter) ?? load(chapter);
  loading.set(chapter, promise);
  return promise;
}
