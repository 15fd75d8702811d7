import { memo, type ComponentProps } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Presentation } from '../../src/figures/plot/view.ts';
import { Boundary } from '../shell/Boundary.tsx';
import type { LiveFigure, Shown } from './live-figure.ts';
import { useShown } from './use-live-figure.ts';

type Props = Pick<ComponentProps<Presentation['default']>, 'onChange' | 'onPoint'> & {
  View: Presentation['default'];
  figure: LiveFigure;
};

const drawnOf = ({ computation, ghost, drawn }: Shown) => ({ result: computation.result, ghost, params: drawn });

/** A view of what its figure shows at present. */
export const Drawing = memo(function Drawing({ View, figure, ...handlers }: Props) {
  const drawn = useShown(figure, useShallow(drawnOf));
  return (
    <Boundary what="This figure" resetOn={drawn.result}>
      <View {...drawn} {...handlers} />
    </Boundary>
  );
});
