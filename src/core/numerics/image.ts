import { takeSpare, takeUnwiped } from './spares.ts';

/** Grey values row by row from the top left. Photographs lie in [0, 1]; responses may be anything. */
export interface GreyImage {
  width: number;
  height: number;
  data: Float32Array;
}

export function blankImage(width: number, height: number): GreyImage {
  return { width, height, data: new Float32Array(takeSpare(4 * width * height)) };
}

/** For one who will write every pixel. */
export function unfilledImage(width: number, height: number): GreyImage {
  return { width, height, data: new Float32Array(takeUnwiped(4 * width * height)) };
}

/** `a` × `first` + `b` × `second` + `offset`, for images of one size. */
export function mixed(first: GreyImage, a: number, second: GreyImage, b: number, offset = 0): GreyImage {
  const sum = unfilledImage(first.width, first.height);
  const [out, p, q] = [sum.data, first.data, second.data];
  for (let i = 0; i < out.length; i++) out[i] = a * p[i] + b * q[i] + offset;
  return sum;
}

/** The point looked at, in pixels, where (0, 0) is the centre of the top left one. */
export interface Fixation {
  column: number;
  row: number;
}

/** Folds any index into 0…length − 1 by mirroring about the edge samples: …2 1 0 1 2… */
export function mirror(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  if (length === 1) return 0;
  const period = 2 * (length - 1);
  const folded = Math.abs(index) % period;
  return folded < length ? folded : period - folded;
}

export function crop(image: GreyImage, left: number, top: number, width: number, height: number): GreyImage {
  const part = blankImage(width, height);
  for (let row = 0; row < height; row++) {
    const start = (top + row) * image.width + left;
    part.data.set(image.data.subarray(start, start + width), row * width);
  }
  return part;
}

/** The means of squares of `step` × `step` pixels: a rough reduction, but a quick one. */
export function blockMeans(image: GreyImage, step: number): GreyImage {
  if (step === 1) return image;
  const { width, height, data } = image;
  const means = blankImage(Math.max(1, Math.round(width / step)), Math.max(1, Math.round(height / step)));
  const [out, across, weight] = [means.data, means.width, 1 / step ** 2];
  function addRow(from: number, to: number): void {
    for (let x = 0, column = 0; x < across; x++) {
      let sum = 0;
      for (const end = column + step; column < end; column++) sum += data[from + (column < width ? column : width - 1)];
      out[to + x] += weight * sum;
    }
  }
  for (let y = 0; y < means.height * step; y++) addRow(Math.min(y, height - 1) * width, Math.floor(y / step) * across);
  return means;
}

/** Whether every value is one of 256 grey levels. */
export function isEightBit(data: Float32Array): boolean {
  for (let i = 0; i < data.length; i++)
    if (Math.abs(255 * data[i] - Math.floor(255 * data[i] + 0.5)) > 1e-3) return false;
  return true;
}

/** How an image was reduced, and whether it had only 256 grey levels before, which its pixels no longer show. */
export interface Reduction {
  scale: number;
  fromEightBit: boolean;
}
