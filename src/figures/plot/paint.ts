import type { Raster } from '../spec/model.ts';
import { lookupTable, SHADES, type ColourMap } from './colour-maps.ts';

interface Easel {
  image: ImageData;
  pixels: Int32Array;
  pen: OffscreenCanvasRenderingContext2D | null;
}

const easels = new WeakMap<HTMLCanvasElement, Easel>();

function easelFor(canvas: HTMLCanvasElement, { width, height, mask }: Raster): Easel {
  const kept = easels.get(canvas);
  if (kept?.image.width === width && kept.image.height === height) return kept;
  const image = new ImageData(width, height);
  const pen = new OffscreenCanvas(width, height).getContext('2d', { alpha: Boolean(mask), willReadFrequently: true });
  const easel = { image, pixels: new Int32Array(image.data.buffer), pen };
  easels.set(canvas, easel);
  return easel;
}

function shade(pixels: Int32Array, { data, mask, range: [low, high] }: Raster, map: ColourMap): void {
  const table = lookupTable(map);
  const gain = (SHADES - 1) / (high - low || 1);
  const [offset, last, count] = [0.5 - low * gain, SHADES - 1, data.length];
  for (let i = 0; i < count; i++) {
    const level = data[i] * gain + offset;
    pixels[i] = mask !== undefined && mask[i] === 0 ? 0 : table[level < 0 ? 0 : level > last ? last : level | 0];
  }
}

const byteOf = (value: number) => (value < 0 ? 0 : value > 1 ? 255 : (255 * value + 0.5) | 0);

function colour(pixels: Int32Array, { data, mask }: Raster): void {
  for (let i = 0, at = 0; i < pixels.length; i++, at += 3)
    pixels[i] = byteOf(data[at]) | (byteOf(data[at + 1]) << 8) | (byteOf(data[at + 2]) << 16) | (255 << 24);
  if (mask) for (let i = 0; i < mask.length; i++) if (mask[i] === 0) pixels[i] = 0;
}

/**
 * Shows a raster on a canvas of its size. It goes as a bitmap because, without a graphics card, Chromium copies every 2D canvas
 * in sight at every frame, changed or not.
 */
export function paint(canvas: HTMLCanvasElement, raster: Raster, map: ColourMap): void {
  const screen = canvas.getContext('bitmaprenderer', { alpha: Boolean(raster.mask) });
  if (!screen) return;
  const { image, pixels, pen } = easelFor(canvas, raster);
  if (!pen) return;
  if (raster.rgba) pixels.set(raster.rgba);
  else if (raster.channels) colour(pixels, raster);
  else shade(pixels, raster, map);
  pen.putImageData(image, 0, 0);
  screen.transferFromImageBitmap(pen.canvas.transferToImageBitmap());
}
