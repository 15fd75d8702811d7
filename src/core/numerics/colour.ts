import { unfilledImage, type GreyImage } from './image.ts';
import { takeUnwiped } from './spares.ts';

/** Red, green and blue. In a grey picture all three are one object, so work done for one serves the others. */
export type Planes = readonly [GreyImage, GreyImage, GreyImage];

/** Rows × columns × 3: each pixel's red, green and blue in turn, as sRGB's codes from 0 to 1. */
export interface ColourImage extends GreyImage {
  channels: 3;
}

/** The light that an sRGB code stands for, both from 0 to 1 (IEC 61966-2-1). */
export const fromSrgb = (code: number): number => (code <= 0.04045 ? code / 12.92 : ((code + 0.055) / 1.055) ** 2.4);
export const toSrgb = (light: number): number =>
  light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;

/** A power for each pixel would cost ten times as much as a table. A multiple of 255, so that 8-bit codes are entries. */
const STEPS = 16 * 255;

/** Where a curve's values go among those of `into`, and what is done to its inputs first. */
const AS_IS = { start: 0, stride: 1, gain: 1, offset: 0 };

function lookUp(
  table: Float32Array,
  from: Float32Array,
  into: Float32Array,
  { start, stride, gain, offset }: typeof AS_IS,
): void {
  for (let i = 0, at = start; i < from.length; i++, at += stride) {
    const value = gain * from[i] + offset;
    const place = value > 0 ? (value < 1 ? value * STEPS : STEPS) : 0;
    const below = place | 0;
    const low = table[below];
    into[at] = low + (place - below) * (table[below + 1] - low);
  }
}

function tabulated(curve: (value: number) => number) {
  let made: Float32Array | undefined;
  return (from: Float32Array, into: Float32Array, how?: Partial<typeof AS_IS>) => {
    made ??= Float32Array.from({ length: STEPS + 2 }, (_, i) => curve(Math.min(1, i / STEPS)));
    lookUp(made, from, into, { ...AS_IS, ...how });
  };
}

const [decode, encode] = [tabulated(fromSrgb), tabulated(toSrgb)];

/** Changes each plane, but only once where they are one. */
export function mapPlanes(planes: Planes, change: (plane: GreyImage) => GreyImage): Planes {
  const [red, green, blue] = planes;
  const first = change(red);
  return [first, green === red ? first : change(green), blue === red ? first : change(blue)];
}

/** An image of sRGB's codes as light, to within 1e-6. */
export function lightOf({ width, height, data }: GreyImage): GreyImage {
  const light = unfilledImage(width, height);
  decode(data, light.data);
  return light;
}

/** `gain` × light + `offset` as sRGB's codes, clipped to 0…1, to within 3e-5. */
export function codesOf({ width, height, data }: GreyImage, gain = 1, offset = 0): GreyImage {
  const codes = unfilledImage(width, height);
  encode(data, codes.data, { gain, offset });
  return codes;
}

/** A picture's planes as light. If they are that already, they are returned themselves. */
export const linearPlanes = ({ colour, linear }: { colour: Planes; linear: boolean }): Planes =>
  linear ? colour : mapPlanes(colour, lightOf);

/** Planes as one image for the screen. They are clipped to 0…1, and if `linear` they are encoded, to within 3e-5. */
export function colourImage({ colour, linear }: { colour: Planes; linear: boolean }): ColourImage {
  const { width, height } = colour[0];
  const data = new Float32Array(takeUnwiped(12 * width * height));
  colour.forEach(({ data: plane }, channel) => {
    if (linear) return encode(plane, data, { start: channel, stride: 3 });
    for (let i = 0, at = channel; i < plane.length; i++, at += 3)
      data[at] = plane[i] > 0 ? (plane[i] < 1 ? plane[i] : 1) : 0;
  });
  return { width, height, data, channels: 3 };
}
