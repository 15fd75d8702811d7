import { memo, use, useEffect, useState } from 'react';
import { CLAIMS } from '../../src/figures/spec/link.ts';
import type { Chapter } from '../../src/figures/spec/outline.ts';
import { Figure } from '../frame/Figure.tsx';
import { Claims } from '../ledger/Claims.tsx';
import { useStore } from '../state/store.ts';
import { ChapterContext } from './chapter-context.ts';
import { Contents } from './Contents.tsx';
import { loadChapter } from './load-chapter.ts';
import { Neighbours } from './Neighbours.tsx';
import { PrintButton } from './PrintButton.tsx';
import { usePrintCommand } from './printing.ts';
import { COMPONENTS } from './prose-components.ts';
import { restOffScreen } from './rest-off-screen.ts';
import { scrollToPlace } from './scroll.ts';
import { SectionHeading } from './SectionHeading.tsx';
import './article.css';

const Text = memo(function Text({ chapter }: { chapter: Chapter }) {
  const { Prose } = use(loadChapter(chapter));
  return (
    <>
      <div className="kicker">
        Chapter {chapter.number} · {chapter.synthesis ? 'our synthesis of' : 'after'} {chapter.paper.short}{' '}
        <PrintButton />
      </div>
      <Prose components={COMPONENTS} />
      <SectionHeading id={CLAIMS}>{chapter.synthesis ? 'Does it hold up?' : 'Does the paper hold up?'}</SectionHeading>
      {chapter.synthesis ? (
        <p>
          Each row below holds our model to something that others have measured or assumed; open one to see how. The
          verdicts are computed as you read, by the code that draws the figures. The{' '}
          <a href="#/ledger">replication ledger</a> counts them apart from the papers’.
        </p>
      ) : (
        <p>
          Each row below is a statement from the paper that can be checked; open one to see how. The verdicts are
          computed as you read, by the code that draws the figures. The <a href="#/ledger">replication ledger</a> sets
          them beside the other papers’.
        </p>
      )}
      <Claims chapter={chapter} />
      <footer className="chapter-end">
        <p className="citation">{chapter.paper.citation}</p>
        <Neighbours chapter={chapter.id} />
      </footer>
    </>
  );
});

function Embedded({ chapter, id }: { chapter: Chapter; id: string }) {
  usePrintCommand();
  return (
    <>
      <h1 className="visually-hidden">{chapter.title}</h1>
      {id === CLAIMS ? <Claims chapter={chapter} /> : <Figure key={id} id={id} />}
    </>
  );
}

export default function ChapterPage({ chapter }: { chapter: Chapter }) {
  const open = use(loadChapter(chapter));
  const embedded = useStore(({ place }) => (place.embed ? (place.figure ?? CLAIMS) : undefined));
  const arrival = useStore((store) => store.arrival);
  const [article, setArticle] = useState<HTMLElement | null>(null);
  useEffect(() => {
    // Plots take their heights once they know their widths, which is just after this first render.
    const frame = requestAnimationFrame(() => scrollToPlace(useStore.getState().place));
    return () => cancelAnimationFrame(frame);
  }, [chapter, arrival]);
  useEffect(() => (article ? restOffScreen(article) : undefined), [article]);

  return (
    <ChapterContext value={open}>
      {embedded ? (
        <Embedded chapter={chapter} id={embedded} />
      ) : (
        <>
          <Contents chapter={chapter} article={article} />
          <div className="shutter">
            <article className="article" ref={setArticle}>
              <Text chapter={chapter} />
            </article>
          </div>
        </>
      )}
    </ChapterContext>
  );
}
