import type { BlurPyramid } from './blur-pyramid.ts';
import type { Field } from './fields.ts';
import { SizeFilter, TILE } from './size-filter.ts';

/** Size `k` has a radius of 2^(k / SIZES_PER_OCTAVE) pixels. */
export const SIZES_PER_OCTAVE = 5;

const MOST_FLOATS = 16 * 2 ** 20;
/** No output tile spans more sizes than this: radii from 1 to 2¹⁶ px. */
const MOST_SIZES = 16 * SIZES_PER_OCTAVE;

/**
 * An image filtered by one field at fixed sizes. A cell's field depends on its position only through its size, so the stack
 * serves every fixation and both laws. Tiles are filtered when first needed and then kept, within a fixed budget.
 */
export class ScaleStack {
  readonly tiles: Float32Array;
  private readonly tileFloats: number;
  private readonly tilesAcross: number;
  private readonly tileCount: number;
  private sizes: { filter: SizeFilter; starts: Int32Array }[] = [];
  private used = 0;

  constructor(
    readonly pyramid: BlurPyramid,
    public field: Field,
  ) {
    this.tileFloats = 2 * TILE * TILE;
    this.tilesAcross = Math.ceil(pyramid.image.width / TILE);
    this.tileCount = this.tilesAcross * Math.ceil(pyramid.image.height / TILE);
    this.tiles = new Float32Array(Math.min(MOST_FLOATS, (this.tileCount + 1) * MOST_SIZES * this.tileFloats));
  }

  /** Changes the field, keeping the memory. */
  use(field: Field): this {
    const turned = field.kind !== 'hat' && field.thetaDeg !== this.field.thetaDeg;
    if (turned || field.kind !== this.field.kind || field.eps !== this.field.eps) this.clear();
    this.field = field;
    return this;
  }

  /** Fills `starts[k]`, for sizes `low`…`high`, with the index in `tiles` of the tile at (left, top). */
  locate(left: number, top: number, low: number, high: number, starts: Int32Array): void {
    if (this.used + (high - low + 1) * this.tileFloats > this.tiles.length) this.clear();
    const tile = (top / TILE) * this.tilesAcross + left / TILE;
    for (let k = low; k <= high; k++) {
      const size = (this.sizes[k] ??= {
        filter: new SizeFilter(this.pyramid, this.field, 2 ** (k / SIZES_PER_OCTAVE)),
        starts: new Int32Array(this.tileCount).fill(-1),
      });
      if (size.starts[tile] < 0) {
        size.filter.filterTile(left, top, this.tiles, this.used);
        size.starts[tile] = this.used;
        this.used += this.field.kind === 'energy' ? this.tileFloats : this.tileFloats / 2;
      }
      starts[k] = size.starts[tile];
    }
  }

  private clear(): void {
    this.sizes = [];
    this.used = 0;
  }
}
