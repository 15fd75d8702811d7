import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { MAP_SETTINGS, params } from '../params.ts';

export const figure = defineFigure({
  id: 'fig9',
  position: 10,
  title: 'One response, three layouts',
  params,
  controls: ['image', 'law', 'field', 'theta', 'display'],
  more: ['fx', 'fy', 'x0', 'x1', ...MAP_SETTINGS],
  worker: 'maps',
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
