import { useSyncExternalStore } from 'react';

const SETTLE_MS = 120;

let dragging = false;
const listeners = new Set<() => void>();

// A menu of the browser's own takes the pointer without saying that it went up, so other signs count too.
for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'keydown', 'blur']) {
  const note = ({ target }: Event) => {
    if (dragging === (type === 'pointerdown') || (type === 'blur' && target !== window)) return;
    dragging = !dragging;
    listeners.forEach((listener) => listener());
  };
  addEventListener(type, note, { capture: true });
}

export const isDragging = (): boolean => dragging;

/** Calls a listener when a pointer goes down or up, and returns the means to stop. */
export function onDragging(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Whether a pointer is down. Where that does not `matter` it says no, which saves drawing again. */
export const useDragging = (matters: boolean): boolean => useSyncExternalStore(onDragging, () => matters && dragging);

/** Calls a listener a moment after the pointer has gone up, when the drag's last step has been drawn. */
export function onSettled(listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = onDragging(() => {
    clearTimeout(timer);
    if (!dragging) timer = setTimeout(listener, SETTLE_MS);
  });
  return () => {
    clearTimeout(timer);
    stop();
  };
}
