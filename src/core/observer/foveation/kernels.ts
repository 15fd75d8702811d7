import { scratchArena, type Address } from '../../numerics/arena.ts';
import { WASM } from './kernels.generated.js';

type Three = [number, number, number];

/** The functions of `assembly/`, which describes them. These are the ones that `blurRows` needs. */
export interface PyramidKernels {
  padRow(row: Address, width: number, channels: number): void;
  halveRow(
    ...args: [...Three, Address, Address, width: number, channels: number, scratch: Address, out: Address]
  ): void;
  doubleRow(
    ...args: [...Three, between: number, fineWidth: number, channels: number, scratch: Address, out: Address]
  ): void;
  varianceSpan(dx: number, dy: number, step: number, sigma: number, growth: number, count: number, out: Address): void;
  blendRow(
    ...args: [
      ...Three,
      variances: Address,
      ...Three,
      first: number,
      end: number,
      channels: number,
      stride: number,
      out: Address,
    ]
  ): void;
}

interface Kernels extends PyramidKernels {
  toSrgb(row: Address, width: number): void;
  toLinear(row: Address, width: number): void;
  interleave(...args: [...Three, width: number, out: Address]): void;
}

export const withFoveationKernels = scratchArena<Kernels>(WASM);
