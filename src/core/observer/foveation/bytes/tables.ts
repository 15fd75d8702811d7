// The tables with which `assembly/` goes from sRGB's codes to 16-bit light and back.
import { fromSrgb, toSrgb } from '../../../numerics/colour.ts';

/**
 * Black's level, and how far white lies above it. Rounding may carry a sample a little beyond either. They are chosen so that
 * no sum of bytes in `decode.ts` overflows, and no code's light is out by a tenth of a code.
 */
export const [BLACK, RANGE] = [128, 56150];

const SIXTEEN = Array.from({ length: 16 }, (_, i) => i);

/** Five rows of 16 bytes: see `decodeColour` in `assembly/decode.ts`. */
export function decodingTables(): Uint8Array {
  // Among dark codes, where it matters most, sRGB's curve bends less than a square does.
  const bulges = SIXTEEN.map((step) => Math.round(0.35 * step * (15 - step)));
  const rest = (code: number) => BLACK + RANGE * fromSrgb(code / 255) - code ** 2 - bulges[code % 16];
  const slopes = SIXTEEN.map((run) => Math.round((rest(16 * run + 14) - rest(16 * run + 1)) / 13));
  const left = slopes.map((slope, run) => SIXTEEN.map((step) => rest(16 * run + step) - slope * (16 * run + step)));
  const middles = left.map((values) => Math.round((Math.min(...values) + Math.max(...values)) / 2));
  const darkest = left[0].map((value) => Math.round(value - middles[0]));
  // The means of the first halving all round up, which adds about one level.
  const bases = middles.map((middle) => middle - 1);
  return Uint8Array.from([...slopes, ...bases, ...bases.map((base) => base >> 8), ...bulges, ...darkest]);
}

/** The code for every fourth level of light. A table of all of them would not stay in the nearest cache. */
export const encodingTable = () =>
  Uint8ClampedArray.from({ length: 2 ** 14 }, (_, i) => 255 * toSrgb((4 * i + 1.5 - BLACK) / RANGE));
