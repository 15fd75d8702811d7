// As in ../rows.ts. Kernels take all of a row's channels at once, since each call from JavaScript costs.

export function strideOf(width: i32): i32 {
  return ((width + 15) & ~15) + 32;
}

export function halfOf(side: i32): i32 {
  return (side >> 1) + 1;
}
