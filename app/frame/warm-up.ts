import type { Job } from '../../src/figures/spec/model.ts';
import type { Figure } from '../../src/figures/spec/outline.ts';
import { modelWorker } from '../../src/workers/models.ts';
import { trackOf } from '../controls/steps.ts';

/**
 * A draft's code is slow until it has run a few times, which would spoil the start of a drag. So each slider is nudged
 * both ways, unseen. The reader's own images may be large, and are left alone.
 */
export function warmUp({ worker, controls, params }: Figure, job: Job): void {
  if (job.ownImages.length > 0) return;
  const nudged = ([1, -1] as const).flatMap((direction) =>
    controls.flatMap((key) => {
      const spec = params[key];
      if (spec.kind !== 'number') return [];
      const value = trackOf(spec).next(job.params[key] as number, direction);
      return { ...job, params: { ...job.params, [key]: value }, draft: true };
    }),
  );
  void modelWorker(worker).rehearse(...nudged);
}
