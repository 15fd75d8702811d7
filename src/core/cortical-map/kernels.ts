import { Arena, type Address } from '../numerics/arena.ts';
import { WASM } from './kernels.generated.js';

/** The side of the squares in which the map is filtered and blended. `assembly/common.ts` has the same. */
export const TILE = 32;

/** The functions of `assembly/`, which describes them. */
interface Kernels {
  clearScratch(): void;
  mixRowsTransposed(
    source: Address,
    width: number,
    rows: Address,
    weights: Address,
    taps: number,
    length: number,
    out: Address,
  ): void;
  filterRows(
    octave: Address,
    width: number,
    height: number,
    spacingX: number,
    spacingY: number,
    left: number,
    top: number,
    taps: Address,
    reach: number,
    reachDown: number,
    parity: number,
    scratch: Address,
  ): void;
  filterColumns(taps: Address, reach: number, parity: number, like: boolean, out: Address): void;
  sampleMap(
    map: Address,
    width: number,
    height: number,
    column: number,
    row: number,
    scale: number,
    right: Address,
    down: Address,
    count: number,
    out: Address,
    mask: Address,
  ): void;
  blendTile(
    sizes: Address,
    stepsPerPx: number,
    dx: number,
    dy: number,
    tiles: Address,
    low: number,
    high: number,
    energy: boolean,
    out: Address,
    stride: number,
  ): void;
}

let shared: Arena<Kernels> | undefined;

/** One per thread, so that a stream of images allocates nothing. It holds the work of whichever stack was used last. */
export const arena = (): Arena<Kernels> => (shared ??= new Arena(WASM));
