import { fieldVariance, gaborWeights, hatWeight } from '../../../core/cortical-map/fields.ts';
import { linspace, radians } from '../../../core/numerics/grid.ts';
import { blankImage } from '../../../core/numerics/image.ts';
import type { Raster } from '../../spec/model.ts';
import { figure } from './figure.ts';

const SIZE = 161;
const REACH_PX = figure.params.radius.max;

/** The fields, each relative to the height of its envelope so that one scale serves every size. */
export default function receptiveFields({ radius, eps, theta }: { radius: number; eps: number; theta: number }) {
  const variance = fieldVariance(radius, eps);
  const [hatPeak, gaborPeak] = [hatWeight(0, 0, variance), gaborWeights(0, 0, variance, theta).even];
  function weights(x: number, y: number) {
    if (Math.max(Math.abs(x), Math.abs(y)) > radius) return { on: 0, off: 0, even: 0, odd: 0 };
    const hat = hatWeight(x, y, variance) / hatPeak;
    const { even, odd } = gaborWeights(x, y, variance, theta);
    return { on: hat, off: -hat, even: even / gaborPeak, odd: odd / gaborPeak };
  }

  const offsetPx = linspace(-REACH_PX, REACH_PX, SIZE);
  const blank = (): Raster => ({ ...blankImage(SIZE, SIZE), range: [-1, 1] });
  const rasters = { on: blank(), off: blank(), even: blank(), odd: blank() };
  // Each field follows from its values along the two axes, which spares an exponential and a cosine at every pixel.
  const across = offsetPx.map((x) => ({ ...weights(x, 0), envelope: Math.exp((-x * x) / (2 * variance)) }));
  const [first, last] = [offsetPx.findIndex((x) => x >= -radius), offsetPx.findLastIndex((x) => x <= radius)];
  function fillRow(row: number): void {
    const down = weights(0, -offsetPx[row]);
    const { envelope } = across[row];
    for (let column = first, at = row * SIZE + first; column <= last; column++, at++) {
      const along = across[column];
      rasters.on.data[at] = along.on * envelope + along.envelope * (down.on - envelope);
      rasters.off.data[at] = -rasters.on.data[at];
      rasters.even.data[at] = along.even * down.even - along.odd * down.odd;
      rasters.odd.data[at] = along.odd * down.even + along.even * down.odd;
    }
  }
  for (let row = first; row <= last; row++) fillRow(row);

  const [cos, sin] = [Math.cos(radians(theta)), Math.sin(radians(theta))];
  const along = linspace(-REACH_PX, REACH_PX, 2 * SIZE - 1);
  const slice = along.map((offset) => weights(offset * cos, offset * sin));
  const column = (name: keyof typeof rasters) => slice.map((weight) => weight[name]);
  const centreRadiusPx = Math.sqrt(2 * variance);
  return {
    values: {
      variancePx2: variance,
      centreRadiusPx,
      surroundToCentre: radius / centreRadiusPx,
      hatPeak,
      gaborPeak,
      reachPx: REACH_PX,
      sliceX: cos,
      sliceY: sin,
    },
    tables: {
      profiles: { offsetPx: along, on: column('on'), off: column('off'), even: column('even'), odd: column('odd') },
    },
    rasters,
    warnings: centreRadiusPx >= radius ? ['At this ε the hat is cut off before its surround begins.'] : [],
  };
}
