/** The WebAssembly that scripts/build-kernels.js compiles from `assembly/`, in base 64. */
export const WASM: string;
