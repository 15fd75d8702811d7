import { useSyncExternalStore } from 'react';
import type { Viewport } from './geometry.ts';

let last: Viewport | undefined;

/** The window as it is now; the same object for as long as it has not changed. */
export function currentViewport(): Viewport {
  if (last?.width !== innerWidth || last.height !== innerHeight || last.pixelRatio !== devicePixelRatio) {
    last = { width: innerWidth, height: innerHeight, pixelRatio: devicePixelRatio };
  }
  return last;
}

function subscribe(listener: () => void) {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export const useViewport = () => useSyncExternalStore(subscribe, currentViewport);
