import { useState } from 'react';
import type { experiment } from '../../src/figures/population-code/experiment/experiment.model.ts';
import { useChapter } from '../article/chapter-context.ts';
import { scrollToFigure } from '../article/scroll.ts';
import { useCamera } from '../camera/use-camera.ts';
import { useFigure } from '../frame/use-figure.ts';
import { tableValue } from '../material/library.ts';
import type { Task } from '../material/use-task.ts';
import { setParams, useStore } from '../state/store.ts';

/** Makes the measured thresholds the data of Figs. 2 and 4. The simulated observer's are not on offer. */
export function HandOver({ task }: { task: Task }) {
  const { chapter } = useChapter();
  const measured = useStore(({ place }) => place.params.responses !== '');
  const data = useStore(({ place }) => place.params.data);
  const { params, computation } = useFigure(chapter, 'experiment', measured, useCamera(false));
  const [given, setGiven] = useState<{ data: string; correct: unknown }>();
  const result = computation.result as Awaited<ReturnType<typeof experiment>> | undefined;
  const table = measured && !computation.stale ? result?.tables.thresholds : undefined;

  const button = (figure: string, label: string) => (
    <button
      type="button"
      disabled={!table?.alpha.length}
      onClick={() =>
        task.run(async () => {
          if (!table) return;
          const { place, alpha, threshold, sem } = table;
          const value = await tableValue({ place, alpha, threshold, sem }, 'Thresholds from the experiment');
          setGiven({ data: value, correct: params.correct });
          // Bars that were set by hand would stand in for the fit.
          setParams(figure, { data: value, foveaBars: [], parafoveaBars: [] });
          scrollToFigure(chapter.id, figure);
        })
      }
    >
      {label}
    </button>
  );
  return (
    <div className="buttons">
      {button('fig2', 'Show on Fig. 2')}
      {button('fig4', 'Fit in Fig. 4')}
      {given?.data === data && given.correct !== params.correct && (
        <span className="hint">They still hold the thresholds of another criterion: send these again.</span>
      )}
    </div>
  );
}
