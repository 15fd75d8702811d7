import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { param } from '../../spec/params.ts';
import { CALIBRATION, params } from '../params.ts';

export const figure = defineFigure({
  id: 'fig5',
  position: 7,
  title: 'Tuning at sixteen orientations',
  params: {
    ...params,
    match: param.toggle({
      label: 'Scale A and B to my data',
      default: false,
      source: 'view',
      help: 'Replaces the sliders’ A and B by those that bring the curves closest to your table.',
      idle: ({ data }) => !data && 'needs a table',
    }),
  },
  controls: ['beta', 'a', 'gap', 'gain', 'baseline', 'data', 'match'],
  more: ['offset', 'minus', 'equalEnergy', 'cell'],
  ghost: [...CALIBRATION, 'equalEnergy'],
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
