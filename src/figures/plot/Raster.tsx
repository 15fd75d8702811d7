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
  /** Its name in the hover readout. Without one, it is not read out. */
  name?: string;
}

const buffers = new WeakMap<HTMLCanvasElement, ImageData>();

function paint(
  canvas: HTMLCanvasElement,
  { width, height, data, mask, range: [low, high] }: RasterData,
  map: ColourMap,
): void {
  let image = buffers.get(canvas);
  if (image?.width !== width || image.height !== height) buffers.set(canvas, (image = new ImageData(width, height)));
  const pixels = new Uint32Array(image.data.buffer);
  const table = lookupTable(map);
  const gain = (SHADES - 1) / (high - low || 1);
  for (let i = 0; i < data.length; i++) {
    const shade = (data[i] - low) * gain + 0.5;
    pixels[i] = table[shade < 0 ? 0 : shade > SHADES - 1 ? SHADES - 1 : shade | 0];
  }
  if (mask) for (let i = 0; i < mask.length; i++) if (mask[i] === 0) pixels[i] = 0;
  canvas.getContext('2d')?.putImageData(image, 0, 0);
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
    if (!data || name === undefined || u < 0 || u >= 1 || v < 0 || v >= 1) return undefined;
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
  return createPortal(<canvas ref={canvas} width={data.width} height={data.height} style={style} />, area.under);
}
