import { useEffect, useState } from 'react';

/** Whether an element is on screen or about to be. */
export function useNearScreen(element: Element | null): boolean {
  const [near, setNear] = useState(false);
  useEffect(() => {
    if (!element) return;
    const observer = new IntersectionObserver((entries) => setNear(entries[entries.length - 1].isIntersecting), {
      rootMargin: '150px',
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return near;
}
