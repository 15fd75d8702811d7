// The pictures for a drag. They are blurred as bytes, which is quickest, and shrunk only afterwards, since much of what is
// lost is the finest detail.
import type { Planes } from '../../../core/numerics/colour.ts';
import { unfilledImage, type GreyImage } from '../../../core/numerics/image.ts';
import { giveSpare, takeUnwiped } from '../../../core/numerics/spares.ts';
import type { Blur } from '../../../core/observer/foveation/blur-rows.ts';
import { foveateRgba, type RgbaImage } from '../../../core/observer/foveation/bytes/foveate-rgba.ts';

/** The page pays for each pixel that it paints. */
const MOST_PIXELS = 256 * 256;

/** By what factors a picture is shrunk before it is blurred and after. A small or very narrow one has no draft. */
export function shrinkingOf({ width, height }: { width: number; height: number }) {
  const least = Math.ceil(Math.sqrt((width * height) / MOST_PIXELS));
  if (least === 1 || Math.min(width, height) < 32 * least) return undefined;
  const before = Math.floor(least / 2);
  return { before, after: Math.ceil(least / before) };
}

/** The means of squares of sRGB values, as bytes. */
export function shrunkBytes(planes: Planes, side: number): RgbaImage {
  const [width, height] = [planes[0].width, planes[0].height].map((length) => Math.floor(length / side));
  const bytes = new Uint8ClampedArray(4 * width * height);
  planes.forEach(({ data, width: stride }, colour) => {
    for (let y = 0, at = colour; y < height; y++)
      for (let x = 0; x < width; x++, at += 4) {
        let sum = 0;
        for (let dy = 0, from = side * (y * stride + x); dy < side; dy++, from += stride)
          for (let dx = 0; dx < side; dx++) sum += data[from + dx];
        bytes[at] = (255 * sum) / (side * side);
      }
  });
  return { width, height, data: bytes };
}

/** The means of squares. Red and blue are summed in the two halves of one integer. */
function seenIn({ width: stride, data }: RgbaImage, width: number, height: number, side: number): Int32Array {
  const pixels = new Int32Array(data.buffer);
  const means = new Int32Array(takeUnwiped(4 * width * height));
  // A division by the square's area, in 16 bits of fraction.
  const share = Math.round(65536 / (side * side));
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at++) {
      let from = side * (y * stride + x);
      let redAndBlue = 0;
      let green = 0;
      for (let dy = 0; dy < side; dy++, from += stride)
        for (let i = from; i < from + side; i++) {
          redAndBlue += pixels[i] & 0xff00ff;
          green += pixels[i] & 0xff00;
        }
      const r = (Math.imul(redAndBlue & 0xffff, share) + 0x7fff) >> 16;
      const g = (Math.imul(green >> 8, share) + 0x7fff) >> 16;
      const b = (Math.imul(redAndBlue >> 16, share) + 0x7fff) >> 16;
      means[at] = r | (g << 8) | (b << 16) | (255 << 24);
    }
  return means;
}

/** The mean loss along each square's diagonal. */
function lostIn(was: RgbaImage, is: RgbaImage, width: number, height: number, side: number): GreyImage {
  const lost = unfilledImage(width, height);
  const from = new Int32Array(was.data.buffer);
  const to = new Int32Array(is.data.buffer);
  const { data } = lost;
  const stride = was.width;
  const toMean = 1 / (255 * side * Math.sqrt(3));
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at++) {
      let sum = 0;
      for (let k = 0, i = side * (y * stride + x); k < side; k++, i += stride + 1) {
        const r = (to[i] & 255) - (from[i] & 255);
        const g = ((to[i] >> 8) & 255) - ((from[i] >> 8) & 255);
        const b = ((to[i] >> 16) & 255) - ((from[i] >> 16) & 255);
        sum += Math.sqrt(Math.imul(r, r) + Math.imul(g, g) + Math.imul(b, b));
      }
      data[at] = sum * toMean;
    }
  return lost;
}

/** What is seen and what is lost, with one pixel for each square of this side. */
export function draftOf(original: RgbaImage, blur: Blur, side: number) {
  const blurred = foveateRgba(original, blur);
  const [width, height] = [original.width, original.height].map((length) => Math.floor(length / side));
  const rgba = seenIn(blurred, width, height, side);
  const seen = { width, height, data: new Float32Array(), channels: 3 as const, rgba };
  const pictures = { seen, lost: lostIn(original, blurred, width, height, side) };
  giveSpare(blurred.data.buffer as ArrayBuffer);
  return pictures;
}
