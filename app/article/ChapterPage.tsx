import { use, useEffect, type ComponentType } from 'react';
import { CHAPTERS } from '../../src/figures/spec/catalogue.ts';
import { CLAIMS, type Chapter } from '../../src/figures/spec/outline.ts';
import { Figure } from '../frame/Figure.tsx';
import { Claims } from '../ledger/Claims.tsx';
import { useStore } from '../state/store.ts';
import { ChapterContext, type OpenChapter } from './chapter-context.ts';
import { PrintButton } from './PrintButton.tsx';
import { scrollToFigure } from './scroll.ts';
import './article.css';

const pages = import.meta.glob<{ default: ComponentType } & Pick<OpenChapter, 'extras'>>('../pages/*.tsx');
const views = import.meta.glob<OpenChapter['views']>('../../src/figures/*/views.ts', { import: 'views' });
const loading = new Map<Chapter, Promise<OpenChapter & { Prose: ComponentType }>>();

function load(chapter: Chapter) {
  const promise =
    loading.get(chapter) ??
    Promise.all([pages[`../pages/${chapter.id}.tsx`](), views[`../../src/figures/${chapter.id}/views.ts`]()]).then(
      ([page, views]) => ({ chapter, views, extras: page.extras, Prose: page.default }),
    );
  loading.set(chapter, promise);
  return promise;
}

export default function ChapterPage({ chapter }: { chapter: Chapter }) {
  const open = use(load(chapter));
  const embedded = useStore(({ place }) => (place.embed ? place.figure : undefined));
  const arrival = useStore((store) => store.arrival);
  useEffect(() => {
    // Plots take their heights once they know their widths, which is just after this first render.
    const frame = requestAnimationFrame(() => {
      const { figure, embed } = useStore.getState().place;
      if (figure && !embed) scrollToFigure(chapter.id, figure);
      else scrollTo(0, 0);
    });
    return () => cancelAnimationFrame(frame);
  }, [chapter, arrival]);

  const next = CHAPTERS[CHAPTERS.indexOf(chapter) + 1];
  return (
    <ChapterContext value={open}>
      {embedded ? (
        <>
          <h1 className="visually-hidden">{chapter.title}</h1>
          {embedded === CLAIMS ? <Claims chapter={chapter} /> : <Figure key={embedded} id={embedded} />}
        </>
      ) : (
        <article className="article">
          <div className="kicker">
            Chapter {chapter.number} · after {chapter.paper.short} <PrintButton />
          </div>
          <open.Prose />
          <h2>Does the paper hold up?</h2>
          <p>
            Each row below is a statement from the paper that can be checked. The values and verdicts are computed as
            you read, by the code that draws the figures, at the default settings unless the row’s link sets others.
          </p>
          <Claims chapter={chapter} />
          <footer className="chapter-end">
            <p>{chapter.paper.citation}</p>
            <a href={`#/${next?.id ?? 'ledger'}`}>Next: {next?.title ?? 'Replication ledger'} →</a>
          </footer>
        </article>
      )}
    </ChapterContext>
  );
}
