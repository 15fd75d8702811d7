// Setting every figure of a chapter takes longer than computing the first. So those below the one that a link opens
// stand empty until it is drawn, and are then set one at a frame.
import { create } from 'zustand';
import type { Chapter, Figure } from '../../src/figures/spec/outline.ts';
import { frameByFrame } from '../state/frame-by-frame.ts';
import { useStore } from '../state/store.ts';

/** They do not wait for a long fit. */
const PATIENCE_MS = 2500;

const useWaiting = create<readonly Figure[]>(() => []);
let goneOn = true;

export function waitBehind(opening: Figure, { figures }: Chapter): void {
  const all = Object.values(figures);
  useWaiting.setState(all.slice(all.indexOf(opening) + 1), true);
  goneOn = false;
  setTimeout(goOn, PATIENCE_MS);
}

export function goOn(): void {
  if (goneOn) return;
  goneOn = true;
  const next = () => useWaiting.setState((waiting) => waiting.slice(1), true);
  // The first frame is the opening figure's.
  frameByFrame([() => {}, ...useWaiting.getState().map(() => next)], 1);
}

/** For a reader who goes farther down, where nothing above may grow any more. */
export function setAll(): void {
  if (useWaiting.getState().length > 0) useWaiting.setState([], true);
}

useStore.subscribe(({ arrival }, before) => arrival !== before.arrival && setAll());

export const useAllSet = (): boolean => useWaiting(({ length }) => length === 0);

export const useWaits = (figure: Figure): boolean => useWaiting((waiting) => waiting.includes(figure));
