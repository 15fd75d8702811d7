import { range, scaleLinear } from 'd3';
import { useState } from 'react';
import { Circle, Path, type Point } from '../../plot/index.ts';
import type { Raster } from '../../spec/model.ts';

interface Mapped {
  tables: { mapping: Record<'radiusMm' | 'distancePx' | 'fieldRadiusPx', number[]> };
  rasters: { retina: Raster };
}

/** An offset from fixation in pixels, with y up. */
type Offset = readonly [number, number];

const polar = (length: number, angle: number): Offset => [length * Math.cos(angle), length * Math.sin(angle)];

/** Marks the cell under the pointer, and the outline of its receptive field, in every layout at once. */
export function useLinkedHover(result: Mapped | undefined, { fx, fy }: { fx: number; fy: number }) {
  const [cell, setCell] = useState<Offset>();
  if (!result) return undefined;

  const { radiusMm, distancePx, fieldRadiusPx } = result.tables.mapping;
  const toMm = scaleLinear(distancePx, radiusMm);
  const { width, height } = result.rasters.retina.standsFor ?? result.rasters.retina;
  const [column, row] = [fx * width, fy * height];
  const fieldPx = cell ? scaleLinear(distancePx, fieldRadiusPx)(Math.hypot(...cell)) : 0;
  const inField = ([x, y]: Offset): Offset => [column + x, row - y];
  const inDisc = ([x, y]: Offset) => polar(toMm(Math.hypot(x, y)), Math.atan2(y, x));

  function marks(place: (offset: Offset) => Offset, dotRadius: number) {
    if (!cell) return null;
    const outline = range(48)
      .map((i) => polar(fieldPx, (i * Math.PI) / 24))
      .map(([dx, dy]) => place([cell[0] + dx, cell[1] + dy]));
    const [x, y] = place(cell);
    return (
      <>
        <Path points={outline} closed onPicture width={1.75} fill={0.12} />
        {dotRadius > 0 && <Circle x={x} y={y} radius={dotRadius} onPicture fill={1} />}
      </>
    );
  }

  /** Directions are taken near the cell's own, so that an outline is not torn where the angle wraps. */
  function inRectangle([x, y]: Offset): Offset {
    const own = cell ? Math.atan2(cell[1], cell[0]) : 0;
    const turn = Math.atan2(y, x) - own;
    return [toMm(Math.hypot(x, y)), ((own + Math.atan2(Math.sin(turn), Math.cos(turn))) * 180) / Math.PI];
  }

  const follow = (toOffset: (point: Point) => Offset) => (point: Point | undefined) =>
    setCell(point && toOffset(point));
  return {
    field: { onHover: follow(({ x, y }) => [x - column, row - y]), children: marks(inField, 1.5) },
    disc: {
      onHover: follow(({ x, y }) => polar(toMm.invert(Math.hypot(x, y)), Math.atan2(y, x))),
      children: marks(inDisc, 0.1),
    },
    rectangle: {
      onHover: follow(({ x, y }) => polar(toMm.invert(x), (y * Math.PI) / 180)),
      children: marks(inRectangle, 0),
    },
  };
}
