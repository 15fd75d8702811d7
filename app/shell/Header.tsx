import { lazy, Suspense, useState } from 'react';
import { CHAPTERS } from '../../src/figures/spec/catalogue.ts';
import { useStore } from '../state/store.ts';

const YourFiles = lazy(() => import('../material/YourFiles.tsx'));

export function Header() {
  const [showFiles, setShowFiles] = useState(false);
  const current = useStore(({ place }) => place.chapter);
  return (
    <header className="site-header">
      <a className="wordmark" href="#/">
        <img src="icon.svg" alt="" width={22} height={22} />
        Striate
      </a>
      <nav aria-label="Chapters">
        {CHAPTERS.map((chapter) => (
          <a key={chapter.id} href={`#/${chapter.id}`} aria-current={chapter === current ? 'page' : undefined}>
            {chapter.title}
          </a>
        ))}
      </nav>
      <button type="button" onClick={() => setShowFiles(true)}>
        Your files
      </button>
      <Suspense>{showFiles && <YourFiles onClose={() => setShowFiles(false)} />}</Suspense>
    </header>
  );
}
