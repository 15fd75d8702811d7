import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { ENCODING, params } from '../params.ts';

export const figure = defineFigure({
  id: 'fig1',
  position: 3,
  title: 'From spectrum to firing rates',
  params,
  controls: ['alpha', ...ENCODING, 'limits'],
  more: ['foveaMax', 'lowest', 'spacing'],
  ghost: [...ENCODING, 'limits', 'foveaMax', 'lowest', 'spacing'],
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
