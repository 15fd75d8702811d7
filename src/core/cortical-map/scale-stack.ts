import type { Address } from '../numerics/arena.ts';
import type { BlurPyramid, Octave } from './blur-pyramid.ts';
import type { Field } from './fields.ts';
import { arena, TILE } from './kernels.ts';
import { localResponse } from './plain-sum.ts';
import { SizeFilter } from './size-filter.ts';

type TileFilter = Pick<SizeFilter, 'filterTile'>;

/** What a stack makes of its field. */
export interface Recipe {
  /** Size `k` has a radius of 2^(k / sizesPerOctave) pixels. */
  sizesPerOctave: number;
  Filter: new (octaves: readonly Octave[], field: Field, radiusPx: number) => TileFilter;
  /** The same at one pixel, by the plain sum. */
  sum: typeof localResponse;
}

/** The field's own response. */
export const PLAIN: Recipe = { sizesPerOctave: 5, Filter: SizeFilter, sum: localResponse };

class QuickFilter extends SizeFilter {
  constructor(octaves: readonly Octave[], field: Field, radiusPx: number) {
    super(octaves, field, radiusPx, 1.25);
  }
}

/** The same from fewer sizes and samples, for a sketch. */
export const QUICK: Recipe = { ...PLAIN, sizesPerOctave: 3, Filter: QuickFilter };

const MOST_TILE_BYTES = 32 * 2 ** 20;
/** About how many sizes a tile of the map is blended from. */
const SIZES_PER_TILE = 3;
const MOST_SIZES = 320;

/** What a stack has in the kernels' memory, in this order. */
interface Resident {
  stack: WeakRef<ScaleStack>;
  octaves: Octave[];
  /** A row of tiles of the map, as it is blended. */
  strip: Address;
  /** Room for a `SizeTable`. */
  sizeTable: Address;
  /** The addresses of one tile's sizes. */
  located: Address;
  firstTile: Address;
  sizes: { filter: TileFilter; tiles: Int32Array }[];
}

let resident: Resident | undefined;

/**
 * An image filtered by one field at fixed sizes. A cell's field depends on its position only through its size, so the stack
 * serves every fixation and both laws. Tiles are filtered when first needed, and kept within a fixed budget until another
 * stack is used.
 */
export class ScaleStack {
  recipe = PLAIN;
  readonly tilesAcross: number;
  private readonly tileCount: number;

  constructor(
    readonly pyramid: BlurPyramid,
    public field: Field,
  ) {
    this.tilesAcross = Math.ceil(pyramid.image.width / TILE);
    this.tileCount = this.tilesAcross * Math.ceil(pyramid.image.height / TILE);
  }

  /** Changes the field, keeping the pyramid. */
  use(field: Field, recipe = PLAIN): this {
    const turned = field.kind !== 'hat' && field.thetaDeg !== this.field.thetaDeg;
    const changed = turned || recipe !== this.recipe || field.kind !== this.field.kind || field.eps !== this.field.eps;
    if (changed && resident?.stack.deref() === this) dropTiles(resident);
    this.field = field;
    this.recipe = recipe;
    return this;
  }

  /** Takes over the kernels' memory, unless it has it already. */
  moveIn(tableLength: number): Resident {
    if (resident?.stack.deref() === this) return resident;
    const memory = arena();
    memory.top = memory.kernels.heapStart();
    memory.kernels.clearScratch();
    const octaves = this.pyramid.build();
    const [strip, sizeTable, located] = [this.tilesAcross * TILE * TILE, tableLength, MOST_SIZES].map((floats) =>
      memory.take(floats),
    );
    return (resident = {
      stack: new WeakRef(this),
      octaves,
      strip,
      sizeTable,
      located,
      firstTile: memory.top,
      sizes: [],
    });
  }

  /** Lists at `located`, for sizes `low`…`high`, the address of the tile at (left, top). */
  locate(home: Resident, left: number, top: number, low: number, high: number): void {
    const memory = arena();
    if (memory.top - home.firstTile > MOST_TILE_BYTES) dropTiles(home);
    const tile = (top / TILE) * this.tilesAcross + left / TILE;
    for (let k = low; k <= high; k++) {
      home.sizes[k] ??= {
        filter: new this.recipe.Filter(home.octaves, this.field, 2 ** (k / this.recipe.sizesPerOctave)),
        tiles: new Int32Array(this.tileCount),
      };
    }
    // If one map's tiles overflow the budget, none would last until the next map, so each takes the place of the last.
    const tileBytes = (this.field.kind === 'energy' ? 8 : 4) * TILE * TILE;
    const [keeping, start] = [SIZES_PER_TILE * tileBytes * this.tileCount <= MOST_TILE_BYTES, memory.top];
    for (let k = low; k <= high; k++) {
      const { filter, tiles } = home.sizes[k];
      const address = tiles[tile] || filter.filterTile(left, top);
      if (keeping) tiles[tile] = address;
      memory.words[home.located / 4 + k] = address;
    }
    if (!keeping) memory.top = start;
  }
}

function dropTiles(home: Resident): void {
  home.sizes = [];
  arena().top = home.firstTile;
}
