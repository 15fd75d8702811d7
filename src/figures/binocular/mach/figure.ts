import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { param } from '../../spec/params.ts';
import { params } from '../params.ts';

/** How far the pictures reach from the ramp's middle, each way. */
export const REACH_DEG = 3;

export const figure = defineFigure({
  id: 'mach',
  position: 200,
  title: 'Bands that are not there',
  extension: true,
  params: {
    ...params,
    rampWidth: param.number({
      label: 'Ramp’s width',
      symbol: 'w',
      hue: 'gold',
      unit: '°',
      min: 0,
      max: 4,
      default: 1,
      source: 'view',
      help: 'At 0 it is a step.',
    }),
    rampContrast: param.number({
      label: 'Ramp’s contrast',
      min: 0.01,
      max: 0.9,
      default: 0.6,
      source: 'view',
      help: 'The difference of the two sides’ luminances, over their sum.',
    }),
    machGains: param.choice({
      label: 'Gains in the model’s picture',
      options: { equalised: 'Equalised', fixed: 'Fixed' },
      default: 'equalised',
      source: 'view',
    }),
    equalising: param.number({
      label: 'Equalising',
      symbol: 'p',
      hue: 'orange',
      min: 0,
      max: 1,
      default: 0.5,
      source: 'assumed',
      help: 'At 0 no width is turned up. At 1, all that are well above threshold answer alike.',
    }),
    widerWavelets: param.number({
      label: 'Wider wavelets',
      hue: 'green',
      integer: true,
      min: 0,
      max: 4,
      default: 4,
      source: 'assumed',
      help: 'Octaves added to the three fitted widths, each half as sensitive as the last.',
    }),
  },
  controls: ['rampWidth', 'rampContrast', 'machGains', 'equalising', 'widerWavelets'],
  more: ['c'],
  ghost: ['widerWavelets', 'c'],
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
