import { useState } from 'react';
import { alike } from './alike.ts';
import { ticksOf, type Axis } from './scales.ts';
import { useHeld } from './use-held.ts';

function sameAxis({ format: first, ...a }: Axis, { format: second, ...b }: Axis): boolean {
  return alike(a, b) && (first === second || ticksOf(a, 5).every((tick) => first?.(tick) === second?.(tick)));
}

/**
 * Views write their axes afresh at each render. This gives the same object for as long as one says the same, and freezes
 * its domain for the length of a drag if it asks for that.
 */
export function useAxis(given: Axis): Axis {
  const [kept, setKept] = useState(given);
  const axis = { ...given, domain: useHeld(given.domain, given.hold ?? false) };
  if (sameAxis(axis, kept)) return kept;
  setKept(axis);
  return axis;
}
