import { memo, type FunctionComponent } from 'react';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && value.constructor === Object && !('$$typeof' in value);

/** Whether two values are the same, or are lists or records of the same. Anything else must be the very same thing. */
export function alike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !alike(a[i], b[i])) return false;
    return true;
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (a[key] !== b[key] && !alike(a[key], b[key])) return false;
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}

/** A component that is drawn again only when its numbers change. Each result brings new columns, even for what stayed. */
export const steady = <Props extends object>(component: FunctionComponent<Props>) => memo(component, alike);
