import { useLayoutEffect } from 'react';

/** A value that may change at every frame. One that changes only with a render needs no `subscribe`. */
export interface Source<T> {
  get(): T;
  subscribe?(listener: () => void): () => void;
}

/**
 * Has `show` write a value to the page after each render, and at each change in between. On a slow machine a render takes
 * a fifth of a frame however little it changes, so what echoes the hand does without.
 */
export function useFollow<T>(source: Source<T>, show: (value: T) => void): void {
  useLayoutEffect(() => {
    let shown = source.get();
    show(shown);
    return source.subscribe?.(() => {
      const value = source.get();
      if (value !== shown) show((shown = value));
    });
  });
}
