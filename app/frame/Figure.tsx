import { useState, type ReactNode } from 'react';
import type { State } from '../../src/figures/spec/params.ts';
import { useChapter } from '../article/chapter-context.ts';
import { RichText } from '../article/Math.tsx';
import { Controls } from '../controls/Controls.tsx';
import { settle } from '../controls/steps.ts';
import { IntakeContext, useIntake } from '../material/intake.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { setParams } from '../state/store.ts';
import { Actions } from './Actions.tsx';
import { Status } from './Status.tsx';
import { useFigure } from './use-figure.ts';
import { useNearScreen } from './use-near-screen.ts';
import { useProjector } from './use-projector.ts';
import './frame.css';

/** The frame that every figure stands in: title, view, controls, status, caption and actions. `children` go above the view. */
export function Figure({ id, children }: { id: string; children?: ReactNode }) {
  const { chapter, views } = useChapter();
  const { View, caption, summary } = views[id];
  const [element, setElement] = useState<HTMLElement | null>(null);
  const { params, computation, ghost } = useFigure(chapter, id, useNearScreen(element));
  const receivers = useIntake(element);
  const projector = useProjector(element);
  const { result, stale } = computation;
  const number = /^(fig|table)(\d+)$/.exec(id);

  return (
    <div className={projector.on ? 'projected' : 'wide'}>
      <figure
        className="figure"
        id={`${chapter.id}-${id}`}
        ref={setElement}
        data-figure={`${chapter.id}/${id}`}
        aria-busy={stale}
        aria-labelledby={`${chapter.id}-${id}-title`}
      >
        <div className="figure-title">
          <b id={`${chapter.id}-${id}-title`}>{chapter.figures[id].title}</b>
          {number && (
            <span>
              the paper’s {number[1] === 'fig' ? 'Fig.' : 'Table'} {number[2]}
            </span>
          )}
        </div>
        <IntakeContext value={receivers}>
          <div className="figure-body">
            <div className="stage">
              <p className="visually-hidden" data-export="skip">
                {summary}
              </p>
              {children && <div data-export="skip">{children}</div>}
              <Boundary what="This figure" resetOn={result}>
                <View
                  result={result}
                  ghost={ghost}
                  params={params}
                  onChange={(change) => setParams(id, settle(chapter.params, change as State))}
                />
              </Boundary>
              <Status computation={computation} />
            </div>
            <Controls chapter={chapter} figure={id} params={params} />
          </div>
        </IntakeContext>
        <figcaption>
          <p>
            <RichText text={caption} />
          </p>
          <Actions figure={id} params={params} computation={computation} element={element} projector={projector} />
        </figcaption>
      </figure>
    </div>
  );
}
