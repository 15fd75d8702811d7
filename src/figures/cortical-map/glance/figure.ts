import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { MAP_SETTINGS, params } from '../params.ts';

export const figure = defineFigure({
  id: 'look',
  position: 1,
  title: 'One glance, as the cortex receives it',
  params,
  controls: ['image', 'law', 'field', 'theta', 'display', 'fx', 'fy'],
  more: ['x0', 'x1', ...MAP_SETTINGS],
  camera: 'image',
  worker: 'maps',
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
