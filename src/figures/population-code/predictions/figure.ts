import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { param } from '../../spec/params.ts';
import { ENCODING, FREQUENCY, params, RANGES } from '../params.ts';

export const figure = defineFigure({
  id: 'predictions',
  position: 11,
  title: 'Two predictions: adaptation and blur',
  params: {
    ...params,
    adaptAt: param.number({
      ...FREQUENCY,
      label: 'Adapting frequency',
      hue: 'green',
      min: 0.01,
      max: 30,
      default: 8,
      source: 'assumed',
      help: 'Of the stripes that were stared at. The neurons that prefer it are tired most.',
    }),
    adaptDepth: param.number({
      label: 'Depth of adaptation',
      hue: 'green',
      min: 0,
      max: 0.99,
      default: 0.8,
      source: 'assumed',
      help: 'The share of its response that a neuron at the adapting frequency loses.',
    }),
    adaptWidth: param.number({
      label: 'Spread of adaptation',
      hue: 'green',
      min: 0.2,
      max: 2,
      default: 0.7,
      source: 'assumed',
      help: 'Its standard deviation over ln φ.',
    }),
    blur: param.number({
      label: 'Blur',
      symbol: 'σ',
      tex: '\\sigma',
      hue: 'purple',
      unit: '°',
      scale: 'log',
      min: 0.005,
      max: 1,
      default: 0.2,
      source: 'assumed',
      help: 'The standard deviation of the Gaussian that blurs the image.',
    }),
  },
  controls: ['adaptAt', 'adaptDepth', 'adaptWidth', 'blur', 'p'],
  more: [...RANGES, 'rate', 'units', 'duration', 'correct', ...ENCODING],
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
