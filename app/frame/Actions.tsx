import { lazy, Suspense, useState } from 'react';
import { ownIdsIn, resetOf } from '../../src/figures/spec/own.ts';
import { sameValue, type State } from '../../src/figures/spec/params.ts';
import { useChapter } from '../article/chapter-context.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { absoluteLink } from '../state/permalink.ts';
import { setParams, useStore } from '../state/store.ts';
import { CopyButton } from './CopyButton.tsx';
import type { Computation } from './use-computation.ts';

const DataDialog = lazy(() => import('../export/DataDialog.tsx'));
const EmbedDialog = lazy(() => import('../export/EmbedDialog.tsx'));
const ExportDialog = lazy(() => import('../export/ExportDialog.tsx'));

interface Props {
  figure: string;
  params: State;
  /** Undefined while the camera runs, when no link could make the figure again. */
  computation?: Computation;
  element: HTMLElement | null;
  projector: { on: boolean; toggle: () => void };
}

export function Actions({ figure, params, computation, element, projector }: Props) {
  const { chapter, views } = useChapter();
  const [open, setOpen] = useState<{ dialog: 'data' | 'export' | 'embed'; stage: HTMLElement; height: number }>();
  const defaults = resetOf(chapter.params, params);
  const { title } = chapter.figures[figure];
  const { ended, stale } = computation ?? {};
  // A file must show what its link says, so the dialogs wait for a result that is current.
  const result = ended?.outcome.status === 'done' ? ended.outcome.result : undefined;
  const linkTo = (embed: boolean) => absoluteLink({ chapter, figure, embed, params });
  const onClose = () => setOpen(undefined);

  const opener = (dialog: NonNullable<typeof open>['dialog'], label: string, disabled = false) => (
    <button
      type="button"
      disabled={disabled}
      onClick={() => {
        const stage = element?.querySelector<HTMLElement>('.stage');
        if (stage) setOpen({ dialog, stage, height: (element?.offsetHeight ?? 0) + 80 });
      }}
    >
      {label}
    </button>
  );
  return (
    <div className="actions">
      <button
        type="button"
        title="Back to the paper’s values, and to ours where it gives none"
        disabled={Object.keys(defaults).every((key) => sameValue(params[key], defaults[key]))}
        onClick={() => setParams(figure, defaults)}
      >
        Reset to the paper’s values
      </button>
      <CopyButton label="Copy link" text={() => absoluteLink({ ...useStore.getState().place, figure, embed: false })} />
      {opener('data', 'Data table', !result)}
      {opener('export', 'Export', !result)}
      {opener('embed', 'Embed')}
      <button type="button" onClick={projector.toggle}>
        {projector.on ? 'Leave full screen' : 'Full screen'}
      </button>
      {open && (
        <Boundary what="The dialog">
          <Suspense>
            {open.dialog === 'embed' && (
              <EmbedDialog
                link={linkTo(true)}
                title={title}
                height={open.height}
                local={ownIdsIn(chapter.params, params).length > 0}
                onClose={onClose}
              />
            )}
            {open.dialog === 'data' && result && !stale && (
              <DataDialog title={title} summary={views[figure].summary} result={result} onClose={onClose} />
            )}
            {open.dialog === 'export' && result && !stale && (
              <ExportDialog
                stem={`${chapter.id}-${figure}`}
                stage={open.stage}
                result={result}
                credits={{
                  title,
                  link: linkTo(false),
                  footnotes: [...result.warnings, `Computed by Striate, after ${chapter.paper.short}.`],
                }}
                onClose={onClose}
              />
            )}
          </Suspense>
        </Boundary>
      )}
    </div>
  );
}
