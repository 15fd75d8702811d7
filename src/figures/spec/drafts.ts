import type { Context } from './model.ts';

/** `value` as it was for the last full result under this key, or `before` there was one. That result's stages are cached. */
export function atRest<T>(key: readonly unknown[], value: T, context: Context, before = value): T {
  const last = context.memo(['at rest', ...key], () => ({ value: before }));
  if (!context.draft) last.value = value;
  return last.value;
}

/** A step that is cached only for its latest inputs, so that a drag does not crowd costlier stages out. */
export const latest = <T>(name: string, inputs: readonly unknown[], compute: () => T, { memo }: Context): T =>
  memo([name, ...inputs], () => ({ value: compute() }), name).value;

/** Whether this is a draft, and `inputs` are among what is being dragged. If they are not, nothing need be made coarser. */
export const isChanging = (name: string, inputs: readonly unknown[], context: Context): boolean =>
  atRest([name], JSON.stringify(inputs), context, '') !== JSON.stringify(inputs);
