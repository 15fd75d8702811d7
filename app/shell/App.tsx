import { lazy, Suspense, useEffect } from 'react';
import { useStore } from '../state/store.ts';
import { Boundary } from './Boundary.tsx';
import { Header } from './Header.tsx';
import { Home } from './Home.tsx';
import { Notices } from './Notices.tsx';
import './shell.css';

const ChapterPage = lazy(() => import('../article/ChapterPage.tsx'));

export function App() {
  const chapter = useStore(({ place }) => place.chapter);
  const embed = useStore(({ place }) => place.embed);
  useEffect(() => {
    document.title = chapter ? `${chapter.title} · Striate` : 'Striate: four models of early vision';
  }, [chapter]);

  return (
    <>
      {!embed && <Header />}
      <main className={embed ? 'embedded' : undefined}>
        <Notices />
        <Boundary key={chapter?.id} what="This page">
          <Suspense fallback={<p className="loading">Loading…</p>}>
            {chapter ? <ChapterPage chapter={chapter} /> : <Home />}
          </Suspense>
        </Boundary>
      </main>
    </>
  );
}
