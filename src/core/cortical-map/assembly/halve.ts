import { addProduct, four, spread, word } from './common';

/** Makes `length` rows, each a weighted sum of `taps` source rows, and writes them as the columns of `out`. */
export function mixRowsTransposed(
  source: usize,
  width: i32,
  rows: usize,
  weights: usize,
  taps: i32,
  length: i32,
  out: usize,
): void {
  // In strips, so that the columns being written stay in the cache.
  for (let strip = 0; strip < width; strip += 64) {
    const end = min(width, strip + 64);
    for (let i = 0; i < length; i++) {
      for (let x = strip; x < end; x += 8) {
        let near = f32x4.splat(0);
        let far = f32x4.splat(0);
        for (let k = i * taps; k < (i + 1) * taps; k++) {
          const at = word(source, load<i32>(word(rows, k)) * width + x);
          near = addProduct(near, spread(weights, k), v128.load(at));
          far = addProduct(far, spread(weights, k), four(at, 4));
        }
        // Up to seven lanes lie past the last column. They land in the margin that the caller leaves.
        storeDown(word(out, x * length + i), length, near);
        storeDown(word(out, (x + 4) * length + i), length, far);
      }
    }
  }
}

function storeDown(at: usize, stride: i32, values: v128): void {
  v128.store32_lane(at, values, 0);
  v128.store32_lane(word(at, stride), values, 1);
  v128.store32_lane(word(at, 2 * stride), values, 2);
  v128.store32_lane(word(at, 3 * stride), values, 3);
}
