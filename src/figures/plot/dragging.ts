import { useSyncExternalStore } from 'react';

/** What a hand can take hold of. */
export const GRIPS = 'input[type=range], .handle, .pickable';

/** A drag outlasts the hand by this long, so that its last step is drawn before all that has waited for its end. */
const LINGER_MS = 80;
const SETTLE_MS = 120;

let hand: 'off' | 'down' | 'lifted' = 'off';
let lingering: ReturnType<typeof setTimeout> | undefined;
const listeners = new Set<() => void>();

function become(next: typeof hand): void {
  if (hand === next) return;
  hand = next;
  clearTimeout(lingering);
  if (hand === 'lifted') lingering = setTimeout(become, LINGER_MS, 'off');
  listeners.forEach((listener) => listener());
}

const on = (type: string, listener: (target: Element) => void) =>
  addEventListener(type, ({ target }) => listener(target as Element), { capture: true });

on('pointerdown', () => {
  if (hand === 'lifted') become('off');
  become('down');
});
on('pointerup', (target) => become(hand === 'down' && target.matches?.(GRIPS) ? 'lifted' : 'off'));
// A menu of the browser's own takes the pointer without saying that it went up, so other signs count too.
on('pointercancel', () => become('off'));
on('keydown', () => become('off'));
on('blur', (target) => (target as EventTarget) === window && become('off'));

export const isDragging = (): boolean => hand !== 'off';

/** Whether the hand has just let go, and the drag is about to end. */
export const isLifted = (): boolean => hand === 'lifted';

/** Calls a listener when a drag begins, is let go or ends, and returns the means to stop. */
export function onDragging(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const never = () => false;

/** Whether a drag is under way. Where that does not `matter` it says no, which saves drawing again. */
export const useDragging = (matters: boolean): boolean =>
  useSyncExternalStore(onDragging, matters ? isDragging : never);

/** Calls a listener a moment after a drag has ended, when its own figure has come to rest. */
export function onSettled(listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = onDragging(() => {
    clearTimeout(timer);
    if (!isDragging()) timer = setTimeout(listener, SETTLE_MS);
  });
  return () => {
    clearTimeout(timer);
    stop();
  };
}
