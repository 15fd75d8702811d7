import { memo, useLayoutEffect, useReducer, type ComponentProps } from 'react';
import { flushSync } from 'react-dom';
import type { Presentation } from '../../src/figures/plot/view.ts';
import { Boundary } from '../shell/Boundary.tsx';
import type { LiveFigure, Shown } from './live-figure.ts';

type Props = Pick<ComponentProps<Presentation['default']>, 'onChange' | 'onPoint'> & {
  View: Presentation['default'];
  figure: LiveFigure;
};

const drawnOf = ({ computation, ghost, drawn }: Shown) => ({ result: computation.result, ghost, params: drawn });

/** Not `useShown`, whose effects would cost a further task at every step of a drag. */
function useDrawn({ store }: LiveFigure) {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const drawn = drawnOf(store.getState());
  useLayoutEffect(() => {
    function isStale() {
      const { result, ghost, params } = drawnOf(store.getState());
      return result !== drawn.result || ghost !== drawn.ghost || params !== drawn.params;
    }
    if (isStale()) redraw();
    // The store may change in the middle of a render, where nothing can be flushed.
    return store.subscribe(() => isStale() && queueMicrotask(() => flushSync(redraw)));
  });
  return drawn;
}

/** A view of what its figure shows at present. */
export const Drawing = memo(function Drawing({ View, figure, ...handlers }: Props) {
  const drawn = useDrawn(figure);
  return (
    <Boundary what="This figure" resetOn={drawn.result}>
      <View {...drawn} {...handlers} />
    </Boundary>
  );
});
