import { isDragging, onSettled } from '../../src/figures/plot/dragging.ts';
import { frameByFrame } from './frame-by-frame.ts';
import { useStore } from './store.ts';

let rested = useStore.getState();
const listeners = new Set<() => void>();

/** The store as it was before the drag. What is out of sight follows this, and leaves the frames to what is not. */
export const atRest = {
  getState: () => rested,
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};

useStore.subscribe((state, before) => {
  if (isDragging() && state.place.chapter === before.place.chapter) return;
  rested = state;
  listeners.forEach((tell) => tell());
});
onSettled(() => {
  if (rested === useStore.getState()) return;
  rested = useStore.getState();
  frameByFrame(listeners, 2);
});
