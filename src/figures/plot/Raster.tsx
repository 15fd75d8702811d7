import { useEffectEvent, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import type { Raster as RasterData } from '../spec/model.ts';
import type { ColourMap } from './colour-maps.ts';
import { usePlot, useProbe } from './context.ts';
import { paint } from './paint.ts';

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

/** A grid of values as colours, behind the plot's other marks. */
export function Raster({ data, map = 'grey', pixelated, name, ...extent }: Props) {
  const area = usePlot();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [left, right] = (extent.x ?? area.x.domain()).map(area.x);
  const [bottom, top] = (extent.y ?? area.y.domain()).map(area.y);

  // A new result may bring the same pixels, which need no painting.
  const { width, height, data: values, rgba, mask, range: [low, high] = [] } = data ?? {};
  const repaint = useEffectEvent(() => canvas.current && data && paint(canvas.current, data, map));
  useLayoutEffect(() => void repaint(), [width, height, values, rgba, mask, low, high, map, area.under]);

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
