import { useEffect, useState } from 'react';
import { watchScreen } from '../state/watch-screen.ts';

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
    function note({ target, isIntersecting }: IntersectionObserverEntry) {
      passed[isIntersecting ? 'add' : 'delete'](target);
      const current = passed.size;
      setState((last) => (last.sections === sections && last.current === current ? last : { sections, current }));
    }
    // Inside another site's frame, margins count only if the root is named.
    const headings = [...article.querySelectorAll('[data-section]')];
    const stops = headings.map((heading) => watchScreen(heading, ABOVE_READING_LINE, note, document));
    return () => stops.forEach((stop) => stop());
  }, [article]);
  return state;
}
