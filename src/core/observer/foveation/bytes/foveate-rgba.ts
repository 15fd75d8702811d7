// The blur of `blurRows` for 8-bit pictures. Their light fits in 16-bit integers, of which a vector holds twice as many.
import { scratchArena, type Address } from '../../../numerics/arena.ts';
import { takeUnwiped } from '../../../numerics/spares.ts';
import { blurRows, sharpColumns, type Blur } from '../blur-rows.ts';
import type { PyramidKernels } from '../kernels.ts';
import { halfOf, MARGIN, Rows, strideOf, type WriteRow } from '../rows.ts';
import { WASM } from './kernels.generated.js';
import { decodingTables, encodingTable } from './tables.ts';

/** Red, green, blue and opacity as bytes, like a canvas's `ImageData`. */
export interface RgbaImage {
  width: number;
  height: number;
  data: Uint8ClampedArray | Uint8Array;
}

/** The functions of `assembly/`, which describes them. */
interface Kernels extends PyramidKernels {
  decodingAt(): Address;
  encodingAt(): Address;
  decode(pixels: Address, width: number, first: number, end: number, whole: Address, half: Address): void;
  halveDown(a: Address, b: Address, c: Address, d: Address, e: Address, count: number, out: Address): void;
  encode(rows: Address, stride: number, width: number, pixels: Address): void;
}

const withKernels = scratchArena<Kernels>(WASM);

let tables: { decoding: Uint8Array; encoding: Uint8ClampedArray } | undefined;

/** Opacity is ignored, and the result is opaque. */
export function foveateRgba({ width, height, data: source }: RgbaImage, blur: Blur) {
  const data = new Uint8ClampedArray(takeUnwiped(4 * width * height));
  const shape = { width, height, channels: 3, sampleBytes: 2 };
  const [stride, halfWidth] = [strideOf(width), halfOf(width)];
  const [first, end] = sharpColumns(width, blur);
  withKernels((memory) => {
    const { kernels } = memory;
    const pixels = memory.take(stride + MARGIN) + 4 * MARGIN;
    // Rows are halved along their length as they are read. Away from fixation, they are never stored at full size.
    const narrow = new Rows(memory, { ...shape, width: halfWidth }, 5, () => {});
    const read: WriteRow = (row, into) => {
      bytes.set(source.subarray(4 * width * row, 4 * width * (row + 1)), pixels);
      kernels.decode(pixels, width, first, end, into, narrow.placeOf(row));
    };
    const rowAt = blurRows(memory, shape, blur, read, (finest) => (row, into) => {
      finest.at(Math.min(2 * row + 2, height - 1));
      const [a, b, c] = [narrow.at(2 * row - 2), narrow.at(2 * row - 1), narrow.at(2 * row)];
      kernels.halveDown(
        a,
        b,
        c,
        narrow.at(2 * row + 1),
        narrow.at(2 * row + 2),
        2 * strideOf(halfWidth) + halfWidth,
        into,
      );
    });
    const bytes = new Uint8Array(memory.floats.buffer);
    tables ??= { decoding: decodingTables(), encoding: encodingTable() };
    bytes.set(tables.decoding, kernels.decodingAt());
    bytes.set(tables.encoding, kernels.encodingAt());
    const seen = bytes.subarray(pixels, pixels + 4 * width);
    for (let row = 0; row < height; row++) {
      kernels.encode(rowAt(row), stride, width, pixels);
      data.set(seen, 4 * width * row);
    }
  });
  return { width, height, data };
}
