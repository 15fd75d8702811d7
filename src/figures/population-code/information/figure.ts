import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { ENCODING, params, RANGES } from '../params.ts';

export const figure = defineFigure({
  id: 'fig3',
  position: 4,
  title: 'From tuning to information',
  params,
  controls: ['foveaMax', 'parafoveaMax', 'spacing', 's', 'fmin', 'fmax'],
  more: ['lowest', 'c', 'p', 'rate', 'limits'],
  ghost: [...RANGES, ...ENCODING, 'p', 'rate', 'limits'],
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
