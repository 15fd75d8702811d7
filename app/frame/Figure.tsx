import { useEffect, useState } from 'react';
import { numberInPaper } from '../../src/figures/spec/format.ts';
import type { State } from '../../src/figures/spec/params.ts';
import { useChapter } from '../article/chapter-context.ts';
import { goOn, setAll, useWaits } from '../article/in-turn.ts';
import { openingFigure } from '../article/opening.ts';
import { usePrinting } from '../article/printing.ts';
import { useCamera } from '../camera/use-camera.ts';
import { Controls } from '../controls/Controls.tsx';
import { settle } from '../controls/steps.ts';
import { IntakeContext, useIntake } from '../files/intake.ts';
import { setParams } from '../state/store.ts';
import { useFollow } from '../state/use-follow.ts';
import { Caption } from './Caption.tsx';
import { Drawing } from './Drawing.tsx';
import { LAUNCHERS } from './launchers.ts';
import type { LiveFigure } from './live-figure.ts';
import { hasNews, Status } from './Status.tsx';
import { sourceOf, useLiveFigure, useShown } from './use-live-figure.ts';
import { IN_VIEW, NEAR, useNearScreen } from './use-near-screen.ts';
import { useProjector } from './use-projector.ts';
import { useStable } from './use-stable.ts';
import { useTall } from './use-tall.ts';
import './frame.css';

type Of = { figure: LiveFigure };

function Launch({ figure, Launcher }: Of & { Launcher: NonNullable<(typeof LAUNCHERS)[string]> }) {
  const result = useShown(figure, ({ computation }) => (computation.stale ? undefined : computation.result));
  return (
    <div data-export="skip">
      <Launcher result={result} />
    </div>
  );
}

function News({ figure }: Of) {
  const computation = useShown(figure, ({ computation }) => (hasNews(computation) ? computation : undefined));
  return <Status computation={computation} warnings={computation?.result?.warnings} />;
}

/** The frame that every figure stands in: title, view, controls, status, caption and actions. */
export function Figure({ id }: { id: string }) {
  const { chapter, views } = useChapter();
  const { default: View, summary } = views[id];
  const { title, camera: cameraKey, folder, extension } = chapter.figures[id];
  const Launcher = LAUNCHERS[folder];
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [stage, setStage] = useState<HTMLElement | null>(null);
  const tall = useTall(stage);
  const near = useNearScreen(element, NEAR, openingFigure(chapter)?.id === id);
  const inView = useNearScreen(element, IN_VIEW);
  const printing = usePrinting();
  const feed = useCamera(near);
  const { frame, pointed } = feed;
  const figure = useLiveFigure(chapter, id, { wanted: near || printing, inView, frame, pointed });
  useFollow(
    sourceOf(figure, ({ busy }) => busy),
    (busy) => {
      element?.setAttribute('aria-busy', String(busy));
      if (!busy) goOn();
    },
  );
  useFollow(
    sourceOf(figure, ({ late }) => late),
    (late) => element?.classList.toggle('late', late),
  );
  const waits = useWaits(chapter.figures[id]);
  useEffect(() => {
    if (waits && (near || printing)) setAll();
  }, [waits, near, printing]);
  const receivers = useIntake(element);
  const projector = useProjector(element);
  const live = frame !== undefined;
  const number = numberInPaper(id);

  const change = useStable((values: State) => {
    setParams(id, { ...pointed, ...values });
    if (cameraKey !== undefined && cameraKey in values) feed.stop();
    else if (feed.wanted) feed.point();
  });
  const changeFromView = useStable((values: Partial<State>) => change(settle(chapter.params, values as State)));
  const point = useStable((values: Partial<State>) => feed.point(settle(chapter.params, values as State)));

  return (
    <div className={projector.on ? 'projected' : 'wide'}>
      <figure
        className="figure"
        id={`${chapter.id}-${id}`}
        ref={setElement}
        tabIndex={-1}
        data-figure={`${chapter.id}/${id}`}
        data-folder={folder}
        aria-busy
        aria-labelledby={`${chapter.id}-${id}-title`}
      >
        <div className="figure-title">
          <b id={`${chapter.id}-${id}-title`}>{title}</b>
          {number && <span>the paper’s {number}</span>}
          {extension && <span>our extension, not the paper’s</span>}
        </div>
        <IntakeContext value={receivers}>
          <div className={tall ? 'figure-body tall' : 'figure-body'}>
            <div className="stage" ref={setStage}>
              <p className="visually-hidden" data-export="skip">
                {summary}
              </p>
              {Launcher && <Launch figure={figure} Launcher={Launcher} />}
              {waits ? (
                <div className="unset" />
              ) : (
                <Drawing View={View} figure={figure} onChange={changeFromView} onPoint={live ? point : undefined} />
              )}
              <News figure={figure} />
            </div>
            {!waits && <Controls chapter={chapter} id={id} figure={figure} feed={feed} onChange={change} />}
          </div>
        </IntakeContext>
        <Caption id={id} figure={figure} live={live} element={element} projector={projector} />
      </figure>
    </div>
  );
}
