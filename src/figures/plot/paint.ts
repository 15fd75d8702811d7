import type { Raster } from '../spec/model.ts';
import { lookupTable, SHADES, type ColourMap } from './colour-maps.ts';

/** Every picture passes through these, since new memory costs more than the painting. */
let scratch = new Int32Array();
const pens = new Map<boolean, OffscreenCanvasRenderingContext2D | null>();

function penFor(alpha: boolean, width: number, height: number) {
  const pen =
    pens.get(alpha) ?? new OffscreenCanvas(width, height).getContext('2d', { alpha, willReadFrequently: true });
  pens.set(alpha, pen);
  if (pen && (pen.canvas.width !== width || pen.canvas.height !== height)) Object.assign(pen.canvas, { width, height });
  return pen;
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

function pixelsOf(raster: Raster, map: ColourMap): Int32Array {
  if (raster.rgba) return raster.rgba;
  const count = raster.width * raster.height;
  if (scratch.length < count) scratch = new Int32Array(count);
  const pixels = scratch.subarray(0, count);
  if (raster.channels) colour(pixels, raster);
  else shade(pixels, raster, map);
  return pixels;
}

/**
 * Shows a raster on a canvas of its size. It goes as a bitmap because, without a graphics card, Chromium copies every 2D canvas
 * in sight at every frame, changed or not.
 */
export function paint(canvas: HTMLCanvasElement, raster: Raster, map: ColourMap): void {
  const { width, height, mask } = raster;
  const screen = canvas.getContext('bitmaprenderer', { alpha: Boolean(mask) });
  const pen = screen && penFor(Boolean(mask), width, height);
  if (!pen) return;
  const { buffer, byteOffset } = pixelsOf(raster, map);
  const bytes = new Uint8ClampedArray(buffer as ArrayBuffer, byteOffset, 4 * width * height);
  pen.putImageData(new ImageData(bytes, width, height), 0, 0);
  screen.transferFromImageBitmap(pen.canvas.transferToImageBitmap());
}
