import { useEffect, useState } from 'react';

/** The screen without its top and bottom fifths. A figure that only peeps in at an edge is not being looked at. */
export const IN_VIEW = '-20% 0px';

/** Whether an element is on screen or about to be. */
export function useNearScreen(element: Element | null, rootMargin = '150px'): boolean {
  const [near, setNear] = useState(false);
  useEffect(() => {
    if (!element) return;
    const observer = new IntersectionObserver((entries) => setNear(entries[entries.length - 1].isIntersecting), {
      rootMargin,
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [element, rootMargin]);
  return near;
}
