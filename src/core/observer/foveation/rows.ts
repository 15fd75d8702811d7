// The rows of an image that is made as it is asked for. Only the latest are kept, so the work stays in the cache.
import type { Address, Arena } from '../../numerics/arena.ts';
import { mirror } from '../../numerics/image.ts';

export interface Shape {
  width: number;
  height: number;
  channels: number;
  sampleBytes: number;
}

export type WriteRow = (row: number, into: Address) => void;

export const MARGIN = 16;

/** A row holds its channels this many samples apart. The kernels use the room between them. */
export const strideOf = (width: number): number => MARGIN * Math.ceil(width / MARGIN) + 2 * MARGIN;

export const halfOf = (side: number): number => (side >> 1) + 1;

export class Rows {
  private readonly kept: number;
  private readonly bytes: number;
  private readonly first: Address;
  private made = 0;

  /** `write` is called once for each row, from the top down. */
  constructor(
    memory: Arena<unknown>,
    readonly shape: Shape,
    kept: number,
    private readonly write: WriteRow,
  ) {
    this.kept = Math.min(kept, shape.height);
    this.bytes = shape.channels * shape.sampleBytes * strideOf(shape.width);
    this.first = memory.take((this.kept * this.bytes) / 4) + shape.sampleBytes * MARGIN;
  }

  /** Where a row is, or will be. */
  placeOf(row: number): Address {
    return this.first + (row % this.kept) * this.bytes;
  }

  /** Where a row is, once made. The image is mirrored at its edges. */
  at(anyRow: number): Address {
    const row = mirror(anyRow, this.shape.height);
    for (; this.made <= row; this.made++) this.write(this.made, this.placeOf(this.made));
    if (row < this.made - this.kept) throw new Error(`Row ${row} is no longer kept.`);
    return this.placeOf(row);
  }
}
