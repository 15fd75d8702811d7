type Listener = (entry: IntersectionObserverEntry) => void;

interface Watch {
  observer: IntersectionObserver;
  listeners: Map<Element, Listener>;
}

const watches = new Map<string, Watch>();
let paused = false;

function start(rootMargin: string, root?: Document): Watch {
  const listeners = new Map<Element, Listener>();
  const tell = (entries: IntersectionObserverEntry[]) =>
    entries.forEach((entry) => listeners.get(entry.target)?.(entry));
  return { observer: new IntersectionObserver(tell, { rootMargin, root }), listeners };
}

/** Tells a listener when an element comes within a margin of the screen or leaves it, and returns the means to stop. */
export function watchScreen(element: Element, margin: string, listener: Listener, root?: Document): () => void {
  const watch = watches.get(margin) ?? start(margin, root);
  watches.set(margin, watch);
  watch.listeners.set(element, listener);
  if (!paused) watch.observer.observe(element);
  return () => {
    watch.listeners.delete(element);
    watch.observer.unobserve(element);
  };
}

/** Watching costs a little at every frame, and is of no use while the page stands still. */
export function pauseWatching(pause: boolean): void {
  if (paused === pause) return;
  paused = pause;
  for (const { observer, listeners } of watches.values()) {
    if (pause) observer.disconnect();
    else for (const element of listeners.keys()) observer.observe(element);
  }
}
