/** The WebAssembly that scripts/build-kernels.ts compiles from `assembly/`, in base 64. */
export const WASM: string;
