import { defineChapter } from '../spec/outline.ts';
import { params } from './params.ts';

const ENCODING = ['c', 's', 'fmin', 'fmax'] as const;
const RANGES = ['foveaMax', 'parafoveaMax', 'lowest', 'spacing'] as const;
const BARS = ['foveaBars', 'parafoveaBars'] as const;
/** What a fit depends on, apart from the settings that Fig. 4 shows. */
const FIT = ['observerError', 'starts', 'bins', 'fitRate', 'correct', 'duration', ...ENCODING] as const;
const FITTED = ['data', 'observer', 'smoothness', 'seed', ...BARS, ...FIT, ...RANGES] as const;

export const chapter = defineChapter({
  id: 'population-code',
  number: 3,
  title: 'Population code',
  paper: {
    short: 'Tajima & Okada (2010)',
    citation:
      'S. Tajima and M. Okada (2010). Discriminating natural image statistics from neuronal population codes. PLoS ONE 5(3): e9704. doi:10.1371/journal.pone.0009704.',
  },
  params,
  figures: {
    noise: { title: 'One number, from grain to fog', controls: ['alpha', 'image', 'rms', 'seed'], worker: 'noise' },
    slope: {
      title: 'The slope of an image',
      controls: ['images', 'bandLow', 'bandHigh', 'window'],
      more: ['seed'],
      worker: 'slope',
      camera: 'images',
    },
    fig1: {
      title: 'From spectrum to firing rates',
      controls: ['alpha', ...ENCODING, 'limits'],
      more: ['foveaMax', 'lowest', 'spacing'],
      ghost: [...ENCODING, 'limits', 'foveaMax', 'lowest', 'spacing'],
    },
    fig3: {
      title: 'From tuning to information',
      controls: ['foveaMax', 'parafoveaMax', 'spacing', 's', 'fmin', 'fmax'],
      more: ['lowest', 'c', 'p', 'rate', 'limits'],
      ghost: [...RANGES, ...ENCODING, 'p', 'rate', 'limits'],
    },
    fig2: {
      title: 'The smallest change of slope that can be seen',
      controls: ['foveaMax', 'parafoveaMax', 'units', 'duration', 'correct', 'p', 'data'],
      more: ['spacing', 'lowest', 'rate', ...ENCODING, 'limits'],
      ghost: [...RANGES, ...ENCODING, 'p', 'rate', 'limits', 'units', 'duration', 'correct'],
    },
    decode: {
      title: 'Reading the slope from spikes',
      controls: ['alpha', 'units', 'duration', 'place', 'trials', 'seed'],
      more: ['p', 'rate', ...RANGES, ...ENCODING],
      worker: 'decode',
    },
    experiment: {
      title: 'Measure your own thresholds',
      controls: ['responses', 'correct', 'places', 'slopeCount', 'staircase'],
      more: [
        'firstSlope',
        'lastSlope',
        'practice',
        'eccentricity',
        'patchSize',
        'exposure',
        'patchContrast',
        'shownSlope',
        'seed',
      ],
      worker: 'experiment',
    },
    fig4: {
      title: 'From thresholds back to neurons',
      controls: ['data', 'observer', 'fitP', 'smoothness', 'seed', ...BARS],
      more: FIT,
      worker: 'fit',
    },
    fig5: {
      title: 'Tuning for slope under gain control',
      controls: ['fitP', 'distribution', 'place'],
      more: FITTED,
      worker: 'fit',
    },
    fig6: { title: 'Who carries the information', controls: ['fitP', 'distribution'], more: FITTED, worker: 'fit' },
    predictions: {
      title: 'Two predictions: adaptation and blur',
      controls: ['adaptAt', 'adaptDepth', 'adaptWidth', 'blur', 'p'],
      more: [...RANGES, 'rate', 'units', 'duration', 'correct', ...ENCODING],
    },
  },
});
