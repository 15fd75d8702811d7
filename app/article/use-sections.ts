import { useEffect, useState } from 'react';

export interface Section {
  /** None for the chapter's opening. */
  id?: string;
  title: string;
  figures: string[];
}

/** A section is the one being read from when its heading has risen into the top third of the screen. */
const ABOVE_READING_LINE = '1000000px 0px -66% 0px';

function sectionsOf(article: HTMLElement): Section[] {
  const sections: Section[] = [{ title: 'Introduction', figures: [] }];
  for (const { dataset, textContent } of article.querySelectorAll<HTMLElement>('[data-section], [data-figure]')) {
    if (dataset.figure) sections.at(-1)?.figures.push(dataset.figure.split('/')[1]);
    else sections.push({ id: dataset.section, title: textContent ?? '', figures: [] });
  }
  return sections;
}

/** An article's sections, as its prose has them, and the index of the one that is being read. */
export function useSections(article: HTMLElement | null): { sections: Section[]; current: number } {
  const [state, setState] = useState({ sections: [] as Section[], current: 0 });
  useEffect(() => {
    if (!article) return;
    const sections = sectionsOf(article);
    const passed = new Set<Element>();
    const observer = new IntersectionObserver(
      (entries) => {
        // By its place, since during a drag what is far off is clipped, and so intersects nothing.
        for (const { target, boundingClientRect: box, rootBounds } of entries)
          passed[box.top <= (rootBounds?.bottom ?? 0) ? 'add' : 'delete'](target);
        const current = passed.size;
        setState((before) =>
          before.sections === sections && before.current === current ? before : { sections, current },
        );
      },
      // Inside another site's frame, margins count only if the root is named.
      { root: document, rootMargin: ABOVE_READING_LINE },
    );
    article.querySelectorAll('[data-section]').forEach((heading) => observer.observe(heading));
    return () => observer.disconnect();
  }, [article]);
  return state;
}
