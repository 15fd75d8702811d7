import { pairOffsets } from '../../../core/cortical-map/end-stopping/end-zones.ts';
import { gaborWeights, GABOR_GAIN } from '../../../core/cortical-map/fields.ts';
import { linspace } from '../../../core/numerics/grid.ts';
import { blankImage } from '../../../core/numerics/image.ts';
import { toColumns } from '../../../core/numerics/table.ts';
import type { Context, Raster } from '../../spec/model.ts';
import type { Params } from './figure.ts';
import { SD_PX, settingOf } from './setting.ts';
import { REACH_PX } from './stage.ts';

const CELLS = ['simple', 'complex', 'endStopped'] as const;
/** Odd, so that the cell in the middle is one of them. Six samples to a standard deviation. */
const SIZE = 77;
const DRAFT_SIZE = 39;
const POSITIONS_PX = linspace(-REACH_PX, REACH_PX, 97);
const LENGTHS_PX = linspace(0, 2 * REACH_PX, 49);
const PHASES_DEG = linspace(-180, 180, 73);

const blank = (size: number, range: Raster['range']): Raster => ({ ...blankImage(size, size), range });

/** The middles of a raster's pixels, in standard deviations. */
const placesOf = (size: number) => linspace(1 / size - 1, 1 - 1 / size, size).map((part) => (part * REACH_PX) / SD_PX);

/** The balanced even field, relative to the height of its envelope. */
function fieldPicture(): Raster {
  const [picture, places] = [blank(SIZE, [-1, 1]), placesOf(SIZE)];
  const peak = gaborWeights(0, 0, 1, 0).even;
  const down = places.map((y) => gaborWeights(0, y, 1, 0).even / peak);
  const across = places.map((x, i) => gaborWeights(x, 0, 1, 0).even / peak - down[i] / (Math.PI * GABOR_GAIN));
  down.forEach((weight, row) =>
    across.forEach((other, column) => (picture.data[row * SIZE + column] = weight * other)),
  );
  return picture;
}

/** Three cells' responses to one bar, the same for such cells at every place, and their tuning around that bar. */
export default function cells(params: Params, context: Context) {
  const { zones, bar, cells: shown } = settingOf(params);
  const size = context.draft ? DRAFT_SIZE : SIZE;
  const places = placesOf(size);
  const sheets = { simple: blank(size, [0, 2]), complex: blank(size, [0, 2]), endStopped: blank(size, [0, 2]) };
  const moved = { ...bar };
  for (let at = 0; at < size * size; at++) {
    moved.x = bar.x - places[at % size];
    moved.y = bar.y + places[Math.floor(at / size)];
    const { simple, complex, endStopped } = shown.bar(moved);
    sheets.simple.data[at] = simple;
    sheets.complex.data[at] = complex;
    sheets.endStopped.data[at] = endStopped;
  }

  const { simple, complex, endStopped } = shown.bar(bar);
  const byPosition = POSITIONS_PX.map((x) => shown.bar({ ...bar, x: x / SD_PX }));
  const byLength = LENGTHS_PX.map((length) => shown.bar({ ...bar, length: length / SD_PX }));
  const byPhase = PHASES_DEG.map((phase) => shown.stripes(bar, phase));
  const pairs = pairOffsets(zones, 0).map(({ x, y }) => ({ xPx: x * SD_PX, yPx: y * SD_PX }));
  return {
    values: { simple, complex, endStopped, sdPx: SD_PX },
    tables: {
      position: { positionPx: POSITIONS_PX, ...toColumns(byPosition, CELLS) },
      length: { lengthPx: LENGTHS_PX, ...toColumns(byLength, CELLS) },
      phase: { phaseDeg: PHASES_DEG, ...toColumns(byPhase, [...CELLS, 'energy']) },
      endZones: toColumns([...pairs, ...pairs.map(({ xPx, yPx }) => ({ xPx: -xPx, yPx: -yPx }))], ['xPx', 'yPx']),
    },
    rasters: { field: context.memo(['balanced field'], fieldPicture), ...sheets },
    warnings: [],
  };
}
