import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { keysOf, type Chapter } from '../../src/figures/spec/outline.ts';
import { defaultsOf, pick, sameValue, type State } from '../../src/figures/spec/params.ts';
import { useStore } from '../state/store.ts';
import { useComputation } from './use-computation.ts';

/** A figure's parameters, its result, and the ghost of its default setting. */
export function useFigure(chapter: Chapter, figure: string, wanted: boolean) {
  const spec = chapter.figures[figure];
  const atRest = pick(defaultsOf(chapter.params), spec.ghost ?? []);
  const params = useStore(useShallow(({ place }) => pick(place.params, keysOf(spec))));
  const ghostParams = useStore(useShallow(({ place }): State => ({ ...pick(place.params, keysOf(spec)), ...atRest })));
  const moved = Object.keys(atRest).some((key) => !sameValue(params[key], atRest[key]));

  const job = useMemo(() => ({ chapter: chapter.id, figure, params }), [chapter, figure, params]);
  const ghostJob = useMemo(
    () => ({ chapter: chapter.id, figure, params: ghostParams }),
    [chapter, figure, ghostParams],
  );
  const computation = useComputation(job, spec.worker, wanted);
  const ghost = useComputation(ghostJob, spec.worker, wanted && moved);
  return { params, computation, ghost: moved ? ghost.result : undefined };
}
