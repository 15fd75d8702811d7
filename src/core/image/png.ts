import { decode, encode } from 'fast-png';
import { InputError } from '../errors.ts';
import { clamp } from '../numerics/grid.ts';
import { blankImage, type GreyImage } from './image.ts';

/** Reads an 8-bit grey PNG, which is how the built-in photographs are stored. */
export function decodeGreyPng(bytes: Uint8Array): GreyImage {
  const { width, height, data, depth, channels } = decode(bytes);
  if (depth !== 8 || channels !== 1) throw new InputError('This is not an 8-bit grey PNG.');
  const image = blankImage(width, height);
  for (let i = 0; i < data.length; i++) image.data[i] = data[i] / 255;
  return image;
}

/** Writes a grey PNG in which `black` and `white` are the ends of the scale. */
export function encodeGreyPng(
  image: GreyImage,
  [black, white]: readonly [number, number],
  depth: 8 | 16 = 8,
): Uint8Array {
  const top = 2 ** depth - 1;
  const data = depth === 8 ? new Uint8Array(image.data.length) : new Uint16Array(image.data.length);
  const span = white - black || 1;
  for (let i = 0; i < data.length; i++) data[i] = Math.round(top * clamp((image.data[i] - black) / span, 0, 1));
  return encode({ width: image.width, height: image.height, data, depth, channels: 1 });
}
