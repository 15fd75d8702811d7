import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { param } from '../../spec/params.ts';
import { LAW, params, SCREEN } from '../params.ts';

const COORDINATE = { unit: 'px', otherUnits: { fraction: 1, frac: 1, norm: 1, normalized: 1, '%': 0.01 } };

/** As eye trackers head their columns. */
const namesOf = (axis: string) =>
  ['f', 'fix', 'fixation', 'fixation point', 'current fix', 'gaze', 'gaze point', 'pos', 'norm pos', 'fpog']
    .map((stem) => `${stem} ${axis}`)
    .concat(`${axis} pos`, `${axis} position`, `${axis} fix`, `a${axis}p`);

const data = param.table({
  label: 'Scanpath',
  help: 'An eye tracker’s fixations, in order. They replace the single point.',
  columns: [
    { key: 'x', label: 'Across', aliases: namesOf('x'), ...COORDINATE, example: [220, 400, 130] },
    { key: 'y', label: 'Down', aliases: namesOf('y'), ...COORDINATE, example: [115, 250, 330] },
    {
      key: 'duration',
      label: 'Duration',
      aliases: ['dur', 'fix duration', 'fixation duration', 'current fix duration', 'gaze event duration', 'fpogd'],
      unit: 'ms',
      otherUnits: { s: 1000, sec: 1000, seconds: 1000, msec: 1 },
      optional: true,
      example: [420, 250, 310],
    },
    {
      key: 'image',
      label: 'Image',
      aliases: ['file', 'filename', 'image file', 'image name', 'stimulus'],
      optional: true,
      text: true,
      example: ['astronaut', 'astronaut', 'astronaut'],
    },
  ],
});

const withoutScanpath = (values: Readonly<Record<string, unknown>>) => values.data === '' && 'only for a scanpath';

export const figure = defineFigure({
  id: 'view',
  position: 1,
  title: 'What is left of a picture at a glance',
  params: {
    ...params,
    data,
    leastGain: param.number({
      label: 'Gain at which detail is lost',
      scale: 'log',
      min: 0.01,
      max: 0.8,
      default: 0.2,
      source: 'assumed',
      help: 'Detail counts as lost where the channels pass less than this share of it. The fainter the detail, the more it needs.',
    }),
    show: param.choice({
      label: 'Fixations shown',
      options: { union: 'All so far', sequence: 'One at a time' },
      default: 'union',
      source: 'view',
      idle: withoutScanpath,
    }),
    time: param.number({
      label: 'Time',
      min: 0,
      max: 1,
      default: 1,
      source: 'view',
      help: 'As a fraction of the scanpath’s duration.',
      idle: withoutScanpath,
    }),
    units: param.choice({
      label: 'Scanpath in',
      options: { auto: 'Detect', pixels: 'Pixels', fractions: 'Fractions' },
      default: 'auto',
      source: 'view',
      help: 'Pixels of the image as its file has it, or fractions of its width and height.',
      idle: withoutScanpath,
    }),
    origin: param.choice({
      label: 'Measured from',
      options: {
        auto: 'Detect',
        'top-left': 'Top left',
        'bottom-left': 'Bottom left',
        centre: 'Centre, y up',
        'centre-down': 'Centre, y down',
      },
      default: 'auto',
      source: 'view',
      idle: withoutScanpath,
    }),
  },
  controls: ['image', 'ppd', 'leastGain', 'data', 'show', 'time'],
  more: ['fx', 'fy', 'units', 'origin', ...SCREEN, ...LAW],
  camera: 'image',
  drafts: true,
  worker: 'glance',
});

export type Params = ParamsOf<typeof figure>;
