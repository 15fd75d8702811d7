import { useEffectEvent, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import type { Raster as RasterData } from '../spec/model.ts';
import { lookupTable, SHADES, type ColourMap } from './colour-maps.ts';
import { usePlot, useProbe } from './context.ts';

interface Props {
  data: RasterData | undefined;
  map?: ColourMap;
  /** Where its left and right edges lie, and its bottom and top. It fills the plot unless told otherwise. */
  x?: readonly number[];
  y?: readonly number[];
  /** Shows each sample as a crisp square. */
  pixelated?: boolean;
  /** Its name in the hover readout. Without one, or in colour, it is not read out. */
  name?: string;
}

const buffers = new WeakMap<HTMLCanvasElement, ImageData>();

function shade(pixels: Uint32Array, { data, range: [low, high] }: RasterData, map: ColourMap): void {
  const table = lookupTable(map);
  const gain = (SHADES - 1) / (high - low || 1);
  for (let i = 0; i < data.length; i++) {
    const level = (data[i] - low) * gain + 0.5;
    pixels[i] = table[level < 0 ? 0 : level > SHADES - 1 ? SHADES - 1 : level | 0];
  }
}

const byteOf = (value: number) => (value < 0 ? 0 : value > 1 ? 255 : (255 * value + 0.5) | 0);

function colour(pixels: Uint32Array, data: Float32Array): void {
  for (let i = 0, at = 0; i < pixels.length; i++, at += 3)
    pixels[i] = byteOf(data[at]) | (byteOf(data[at + 1]) << 8) | (byteOf(data[at + 2]) << 16) | (255 << 24);
}

function paint(canvas: HTMLCanvasElement, raster: RasterData, map: ColourMap): void {
  const { width, height, channels, data, mask } = raster;
  let image = buffers.get(canvas);
  if (image?.width !== width || image.height !== height) buffers.set(canvas, (image = new ImageData(width, height)));
  const pixels = new Uint32Array(image.data.buffer);
  if (channels) colour(pixels, data);
  else shade(pixels, raster, map);
  if (mask) for (let i = 0; i < mask.length; i++) if (mask[i] === 0) pixels[i] = 0;
  canvas.getContext('2d', { alpha: mask !== undefined })?.putImageData(image, 0, 0);
}

/** A grid of values as colours, behind the plot's other marks. */
export function Raster({ data, map = 'grey', pixelated, name, ...extent }: Props) {
  const area = usePlot();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [left, right] = (extent.x ?? area.x.domain()).map(area.x);
  const [bottom, top] = (extent.y ?? area.y.domain()).map(area.y);

  // A new result may bring the same pixels, which need no painting.
  const { width, height, data: values, mask, range: [low, high] = [] } = data ?? {};
  const repaint = useEffectEvent(() => canvas.current && data && paint(canvas.current, data, map));
  useLayoutEffect(() => void repaint(), [width, height, values, mask, low, high, map, area.under]);

  useProbe((pointer) => {
    const [u, v] = [(area.x(pointer.x) - left) / (right - left), (area.y(pointer.y) - top) / (bottom - top)];
    if (!data || data.channels || name === undefined || u < 0 || u >= 1 || v < 0 || v >= 1) return undefined;
    const at = Math.floor(v * data.height) * data.width + Math.floor(u * data.width);
    return data.mask?.[at] === 0 ? undefined : { label: name, value: data.data[at] };
  });

  if (!area.under || !data) return null;
  const style = {
    left,
    top,
    width: right - left,
    height: bottom - top,
    imageRendering: pixelated ? 'pixelated' : 'auto',
  } as const;
  // An opaque canvas is quicker to draw, and stays so for life.
  return createPortal(
    <canvas key={String(mask !== undefined)} ref={canvas} width={data.width} height={data.height} style={style} />,
    area.under,
  );
}
