import { defineChapter } from '../spec/outline.ts';
import { params } from './params.ts';

const MAP_SETTINGS = ['eps', 'maxAngle', 'fov', 'frame', 'exact'] as const;

export const chapter = defineChapter({
  id: 'cortical-map',
  number: 1,
  title: 'Cortical map',
  paper: {
    short: 'Lourens (1995)',
    citation:
      'T. Lourens (1995). A model of spatial filtering by visual cortical simple cells. In R. Moreno-Díaz and J. Mira-Mira (eds.), Brain Processes, Theories, and Models, 391–400. MIT Press.',
  },
  params,
  figures: {
    look: {
      title: 'One glance, as the cortex receives it',
      controls: ['image', 'law', 'field', 'theta', 'display', 'fx', 'fy'],
      more: ['x0', 'x1', ...MAP_SETTINGS],
      camera: 'image',
      worker: 'maps',
    },
    fig1: { title: 'The field of one eye', controls: ['maxAngle'] },
    fig2: {
      title: 'Magnification and its inverse',
      controls: ['x0', 'x1'],
      more: ['maxAngle'],
      ghost: ['x0', 'x1', 'maxAngle'],
    },
    fig3: {
      title: 'Magnification near the fovea',
      controls: ['x0', 'x1'],
      more: ['maxAngle'],
      ghost: ['x0', 'x1', 'maxAngle'],
    },
    fig4: {
      title: 'How much cortex the visual field needs',
      controls: ['x0', 'x1', 'maxAngle'],
      ghost: ['x0', 'x1', 'maxAngle'],
    },
    fig5: { title: 'From lens to image', controls: ['fov', 'frame', 'cutout'], more: ['maxAngle', 'x0', 'x1'] },
    fig6: { title: 'Four receptive fields', controls: ['radius', 'eps', 'theta'], ghost: ['eps'] },
    fig7: { title: 'The smallest field that pixels allow', controls: ['gridRadius', 'eps'] },
    fig8: { title: 'Tiling the visual field', controls: ['ring', 'x0', 'x1'] },
    fig9: {
      title: 'One response, three layouts',
      controls: ['image', 'law', 'field', 'theta', 'display'],
      more: ['fx', 'fy', 'x0', 'x1', ...MAP_SETTINGS],
      worker: 'maps',
    },
    fig10: {
      title: 'The two laws, side by side',
      controls: ['image', 'field', 'theta', 'display', 'x0', 'x1', 'fx', 'fy'],
      more: MAP_SETTINGS,
      worker: 'maps',
    },
  },
});
