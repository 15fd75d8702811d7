import { defineFigure, type ParamsOf } from '../../spec/outline.ts';
import { param } from '../../spec/params.ts';
import { REACH_PX } from './stage.ts';

const place = { unit: 'px', min: -REACH_PX, max: REACH_PX, default: 0, source: 'view' } as const;
const size = { unit: 'px', min: 1, max: 2 * REACH_PX, source: 'view' } as const;
const ONLY_HERE = 'The maps always use the default.';

export const figure = defineFigure({
  id: 'cells',
  position: 12,
  title: 'A bar, and three kinds of cell',
  extension: true,
  params: {
    barX: param.number({ label: 'Bar, to the right', ...place }),
    barY: param.number({ label: 'Bar, up', ...place }),
    barAngle: param.number({
      label: 'Bar’s angle',
      unit: '°',
      min: -90,
      max: 90,
      default: 0,
      source: 'view',
      help: 'Anticlockwise from upright, which the cells prefer.',
    }),
    barLength: param.number({ label: 'Bar’s length', ...size, default: 24 }),
    barWidth: param.number({ label: 'Bar’s width', ...size, default: 10 }),
    barShade: param.choice({
      label: 'Bar’s shade',
      options: { light: 'White', dark: 'Black' },
      default: 'light',
      source: 'view',
      help: 'The ground is mid-grey.',
    }),
    zoneStrength: param.number({
      label: 'End zones’ strength',
      symbol: 'k',
      hue: 'purple',
      min: 0,
      max: 2,
      default: 1.1,
      source: 'assumed',
      help: `At 0 the end-stopped cell is a complex cell. ${ONLY_HERE}`,
    }),
    zoneDistance: param.number({
      label: 'End zones’ distance',
      symbol: 'd',
      hue: 'purple',
      min: 1,
      max: 4,
      default: 2.5,
      source: 'assumed',
      help: `From the centre, in standard deviations of the field’s window. ${ONLY_HERE}`,
    }),
    zoneFan: param.number({
      label: 'End zones’ fan',
      hue: 'purple',
      unit: '°',
      min: 0,
      max: 80,
      default: 60,
      source: 'assumed',
      help: `How far each zone spreads to either side. At 0 it is one cell. ${ONLY_HERE}`,
    }),
  },
  controls: ['barX', 'barY', 'barAngle', 'barLength', 'barWidth', 'barShade', 'zoneStrength'],
  more: ['zoneDistance', 'zoneFan'],
  drafts: true,
});

export type Params = ParamsOf<typeof figure>;
