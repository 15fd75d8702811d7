import { useEffect, useState } from 'react';
import { watchScreen } from '../state/watch-screen.ts';

/** The screen without its top and bottom fifths. A figure that only peeps in at an edge is not being looked at. */
export const IN_VIEW = '-20% 0px';

export const NEAR = '150px';

/** Whether an element is on screen or about to be. The browser says so only after a frame, and until then `guess` stands. */
export function useNearScreen(element: Element | null, rootMargin = NEAR, guess = false): boolean {
  const [near, setNear] = useState(guess);
  useEffect(
    () => (element ? watchScreen(element, rootMargin, ({ isIntersecting }) => setNear(isIntersecting)) : undefined),
    [element, rootMargin],
  );
  return near;
}
