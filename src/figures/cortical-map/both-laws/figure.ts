import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { MAP_SETTINGS, params } from '../params.ts';

export const figure = defineFigure({
  id: 'fig10',
  position: 11,
  title: 'The two laws, side by side',
  params,
  controls: ['image', 'field', 'theta', 'display', 'x0', 'x1', 'fx', 'fy'],
  more: MAP_SETTINGS,
  worker: 'maps',
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
