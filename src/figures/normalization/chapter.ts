import { defineChapter } from '../spec/outline.ts';
import { params } from './params.ts';

/** One worker, so that every figure shares the weights that any of them has learned. */
const worker = 'normalization';

const LEARNING = ['diameter', 'objective', 'seed'] as const;
const NEURON = ['train', 'diameter', 'objective', 'c50'] as const;

const CONTRAST = {
  controls: ['surround', 'faintSurround', 'c50', 'train', 'contrastData'],
  more: ['centre', ...LEARNING],
  ghost: [...NEURON, 'surround', 'faintSurround'],
  worker,
} as const;
const TUNING = { ghost: [...NEURON, 'centre', 'surround'], worker } as const;

export const chapter = defineChapter({
  id: 'normalization',
  number: 2,
  title: 'Normalization',
  paper: {
    short: 'Simoncelli & Schwartz (1999)',
    citation:
      'E. P. Simoncelli and O. Schwartz (1999). Modeling surround suppression in V1 neurons with a statistically derived normalization model. Advances in Neural Information Processing Systems 11. MIT Press.',
  },
  params,
  figures: {
    pyramid: {
      title: 'A photograph, before and after normalization',
      controls: ['image', 'level', 'band'],
      more: ['train', ...LEARNING],
      worker,
    },
    fig1: {
      title: 'What one cell says about its neighbour',
      controls: ['image', 'neighbour'],
      more: ['train', ...LEARNING],
      worker,
    },
    weights: { title: 'The learned weights', controls: ['train', 'objective', 'diameter'], more: ['seed'], worker },
    fig2: { title: 'Contrast response with a parallel surround', ...CONTRAST },
    fig3: { title: 'Contrast response with a perpendicular surround', ...CONTRAST },
    fig4: {
      title: 'Turning the surround',
      controls: ['centre', 'surround', 'train', 'orientationData'],
      more: ['orientation', 'c50', ...LEARNING],
      ...TUNING,
    },
    fig5: {
      title: 'Changing the surround’s frequency',
      controls: ['centre', 'surround', 'train', 'frequencyData'],
      more: ['frequencyRatio', 'c50', ...LEARNING],
      ...TUNING,
    },
    fig6: {
      title: 'Moving the surround away',
      controls: ['centre', 'surround', 'train', 'diameterData'],
      more: ['innerDiameter', 'dataCentre', 'c50', ...LEARNING],
      ...TUNING,
    },
    upbringing: {
      title: 'Three neurons, raised in three worlds',
      controls: ['train', 'centre', 'surround'],
      more: ['c50', ...LEARNING],
      ghost: ['train'],
      worker,
    },
  },
});
