import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { param } from '../../spec/params.ts';
import { LEARNING, params, worker } from '../params.ts';

export const figure = defineFigure({
  id: 'dynamics',
  position: 11,
  title: 'What if the division takes time?',
  extension: true,
  params: {
    ...params,
    delay: param.number({
      label: 'Feedback delay',
      symbol: 'd',
      hue: 'green',
      unit: 'ms',
      min: 0,
      max: 50,
      integer: true,
      default: 10,
      source: 'assumed',
      help: 'Of every connection, before the time that it takes to cover its distance.',
    }),
    tau: param.number({
      label: 'Time constant',
      symbol: 'τ',
      tex: '\\tau',
      hue: 'gold',
      unit: 'ms',
      min: 3,
      max: 50,
      default: 15,
      source: 'assumed',
      help: 'With which the conductance follows the feedback.',
    }),
    speed: param.number({
      label: 'Conduction speed',
      symbol: 'v',
      unit: 'px/ms',
      min: 0.5,
      max: 20,
      scale: 'log',
      default: 2,
      source: 'assumed',
      help: 'At which a signal crosses the image, along the connections.',
    }),
    farSurround: param.number({
      label: 'Far annulus contrast',
      hue: 'blue',
      min: 0,
      max: 1,
      default: 1,
      source: 'assumed',
    }),
    farDiameter: param.number({
      label: 'Far annulus from',
      hue: 'blue',
      unit: 'px',
      min: 24,
      max: 96,
      integer: true,
      default: 60,
      source: 'assumed',
      help: 'The diameter at which the near annulus ends and the far one begins. It is rounded to 4 px, the spacing of the cells.',
    }),
  },
  controls: ['delay', 'tau', 'centre', 'surround', 'farSurround', 'farDiameter'],
  more: ['speed', 'c50', 'train', ...LEARNING],
  worker,
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
