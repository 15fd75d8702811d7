import { interpolateMagma, interpolateRgb, piecewise, rgb } from 'd3';

const glow = (...colours: string[]) => piecewise(interpolateRgb, ['#0b0c10', ...colours]);
const warm = glow('#8a3d0c', '#f08c28', '#ffd9a0', '#fffaf0');
const cool = glow('#12457e', '#3f9be6', '#b4defa', '#f2faff');

/** Each maps 0…1 to a colour. All stay distinct under the common kinds of colour blindness. */
export const COLOUR_MAPS = {
  grey: interpolateRgb('black', 'white'),
  magnitude: interpolateMagma,
  /** Zero in black: both signs, or one alone. */
  signs: (t: number) => (t < 0.5 ? cool(1 - 2 * t) : warm(2 * t - 1)),
  /** For colour opponents, whose negative side is the red or the yellow. */
  opponents: (t: number) => (t < 0.5 ? warm(1 - 2 * t) : cool(2 * t - 1)),
  positive: (t: number) => warm(Math.max(0, 2 * t - 1)),
  negative: (t: number) => cool(Math.max(0, 1 - 2 * t)),
  /** One blue, to mark pixels through a mask. */
  flag: () => '#56d4ff',
};

export type ColourMap = keyof typeof COLOUR_MAPS;

export const SHADES = 511;
const tables = new Map<ColourMap, Int32Array>();

/** A colour map as canvas pixels. */
export function lookupTable(map: ColourMap): Int32Array {
  let table = tables.get(map);
  if (!table) {
    const bytes = new Uint8ClampedArray(4 * SHADES);
    for (let i = 0; i < SHADES; i++) {
      const { r, g, b } = rgb(COLOUR_MAPS[map](i / (SHADES - 1)));
      bytes.set([r, g, b, 255], 4 * i);
    }
    tables.set(map, (table = new Int32Array(bytes.buffer)));
  }
  return table;
}
