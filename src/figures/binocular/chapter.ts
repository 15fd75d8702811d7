import { defineChapter } from '../spec/outline.ts';
import { params } from './params.ts';

const CALIBRATION = ['a', 'gap', 'gain', 'baseline', 'offset', 'minus'] as const;

export const chapter = defineChapter({
  id: 'binocular',
  number: 4,
  title: 'Binocular wavelet',
  paper: {
    short: 'Gaudart & Gaudart',
    citation:
      'L. Gaudart and J. Gaudart. Wavelet for binocular vision modeling. Aix Marseille Univ, IRD, INSERM, SESSTIM.',
  },
  params,
  figures: {
    stereo: {
      title: 'Two eyes, one cell',
      controls: ['disparity', 'beta'],
      more: CALIBRATION,
      ghost: ['beta', ...CALIBRATION],
    },
    fig1: { title: 'The wavelet and its shape', controls: ['c'] },
    fig2: { title: 'Stretching the wavelet', controls: ['a'] },
    fig3: { title: 'Moving the wavelet', controls: ['z'] },
    properties: { title: 'The four conditions', controls: ['c'], ghost: ['c'] },
    fig4: {
      title: 'Two wavelets make a disparity detector',
      controls: ['z1', 'gap', 'a', 'c', 'weight'],
      ghost: ['z1', 'gap', 'a', 'c', 'weight'],
    },
    fig5: {
      title: 'Tuning at sixteen orientations',
      controls: ['beta', 'a', 'gap', 'gain', 'baseline', 'data', 'match'],
      more: ['offset', 'minus'],
      ghost: CALIBRATION,
    },
    table1: { title: 'The coefficients at each orientation', controls: ['beta', 'minus'] },
    fig6: { title: 'Shape against orientation', controls: ['split'], ghost: ['split'] },
    recovery: {
      title: 'Recovering Table 1 from noisy curves',
      controls: ['noise', 'seed', 'freeGap'],
      more: ['calibrate', 'split'],
      worker: 'binocular-fits',
    },
    fit: {
      title: 'The wavelet pair against a Gabor',
      controls: ['data', 'weighted', 'simulate', 'noise', 'seed'],
      more: [
        'holdA',
        'a',
        'holdC',
        'c',
        'holdGap',
        'gap',
        'holdWeight',
        'weight',
        'calibrate',
        'freeGap',
        'offset',
        'split',
      ],
      worker: 'binocular-fits',
    },
    transform: { title: 'The wavelet transform', controls: ['image', 'row', 'c', 'scale'] },
  },
});
