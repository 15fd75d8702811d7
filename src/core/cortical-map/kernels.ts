import { WASM } from './kernels.generated.js';

/** The side of the squares in which the map is filtered and blended. `assembly/common.ts` has the same. */
export const TILE = 32;

/** A place in the kernels' memory, in bytes. */
export type Address = number;

/** The functions of `assembly/`, which describes them. */
interface Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): void };
  heapStart(): Address;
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

// Node's types and the browser's do not agree on where this is declared.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

const PAGE_BYTES = 65536;

/** The kernels and their memory, which is handed out from the bottom up and taken back from the top down. */
class Arena {
  readonly kernels = new WebAssembly.Instance(
    new WebAssembly.Module(Uint8Array.from(atob(WASM), (byte) => byte.charCodeAt(0))),
  ).exports;
  top: Address = this.kernels.heapStart();
  /** Views of all the memory. Taking more may replace them. */
  floats = new Float32Array(this.kernels.memory.buffer);
  words = new Int32Array(this.kernels.memory.buffer);

  take(floats: number): Address {
    const address = (this.top + 15) & ~15;
    this.top = address + 4 * floats;
    // Vectors may be read a little past the end.
    const lacking = this.top + 64 - this.floats.byteLength;
    if (lacking > 0) {
      const { memory } = this.kernels;
      memory.grow(Math.ceil(lacking / PAGE_BYTES) + 16);
      [this.floats, this.words] = [new Float32Array(memory.buffer), new Int32Array(memory.buffer)];
    }
    return address;
  }

  put(values: Int32Array | ArrayLike<number>): Address {
    const address = this.take(values.length);
    (values instanceof Int32Array ? this.words : this.floats).set(values, address / 4);
    return address;
  }
}

let shared: Arena | undefined;

/** One per thread, so that a stream of images allocates nothing. It holds the work of whichever stack was used last. */
export const arena = (): Arena => (shared ??= new Arena());
