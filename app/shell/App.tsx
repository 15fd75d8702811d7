import { lazy, Suspense, useEffect } from 'react';
import { Home } from '../home/Home.tsx';
import { useStore } from '../state/store.ts';
import { Boundary } from './Boundary.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import './shell.css';

const ChapterPage = lazy(() => import('../article/ChapterPage.tsx'));
const LedgerPage = lazy(() => import('../ledger/LedgerPage.tsx'));

export function App() {
  const chapter = useStore(({ place }) => place.chapter);
  const page = useStore(({ place }) => place.page);
  const embed = useStore(({ place }) => place.embed);
  useEffect(() => {
    const title = chapter?.title ?? (page && 'Replication ledger');
    document.title = title ? `${title} · Striate` : 'Striate: four models of early vision';
    // A chapter scrolls to its figure itself.
    if (!chapter) scrollTo(0, 0);
  }, [chapter, page]);

  return (
    <>
      {!embed && <Header />}
      <main className={embed ? 'embedded' : undefined} tabIndex={-1}>
        <Notices />
        <Boundary key={chapter?.id ?? page} what="This page">
          <Suspense fallback={<p className="loading">Loading…</p>}>
            {chapter ? <ChapterPage chapter={chapter} /> : page ? <LedgerPage /> : <Home />}
          </Suspense>
        </Boundary>
      </main>
    </>
  );
}
