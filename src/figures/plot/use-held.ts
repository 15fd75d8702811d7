import { useState } from 'react';
import { alike } from './alike.ts';
import { useDragging } from './dragging.ts';

/** A value as it was before the drag, for as long as that lasts. */
export function useHeld<T>(value: T, hold = true): T {
  const [held, setHeld] = useState(value);
  const differs = hold && !alike(value, held);
  const frozen = useDragging(differs);
  if (differs && !frozen) setHeld(value);
  return frozen ? held : value;
}
