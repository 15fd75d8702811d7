import { useState } from 'react';
import { alike } from './alike.ts';
import { useDragging } from './dragging.ts';
import { ticksOf, type Axis } from './scales.ts';

function sameAxis({ format: first, ...a }: Axis, { format: second, ...b }: Axis): boolean {
  return alike(a, b) && (first === second || ticksOf(a, 5).every((tick) => first?.(tick) === second?.(tick)));
}

/**
 * Views write their axes afresh at each render. This gives the same object for as long as one says the same, and freezes
 * its domain for the length of a drag if it asks for that.
 */
export function useAxis(given: Axis): Axis {
  const [kept, setKept] = useState(given);
  const frozen = useDragging(Boolean(given.hold) && !alike(given.domain, kept.domain));
  const axis = frozen ? { ...given, domain: kept.domain } : given;
  if (sameAxis(axis, kept)) return kept;
  setKept(axis);
  return axis;
}
