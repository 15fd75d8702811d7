import { useChapter } from '../article/chapter-context.ts';
import { RichText } from '../article/Math.tsx';
import { Actions } from './Actions.tsx';
import type { LiveFigure } from './live-figure.ts';
import { PrintedSettings } from './PrintedSettings.tsx';
import { useShown } from './use-live-figure.ts';

interface Props {
  id: string;
  figure: LiveFigure;
  /** Whether the camera runs. */
  live: boolean;
  element: HTMLElement | null;
  projector: { on: boolean; toggle: () => void };
}

export function Caption({ id, figure, live, ...actions }: Props) {
  const { chapter, views } = useChapter();
  const { linked, computation } = useShown(figure, ({ settled }) => settled);
  return (
    <figcaption>
      <p>
        <RichText text={views[id].caption} /> <PrintedSettings chapter={chapter} figure={id} params={linked} />
      </p>
      <Actions figure={id} params={linked} computation={live ? undefined : computation} {...actions} />
    </figcaption>
  );
}
