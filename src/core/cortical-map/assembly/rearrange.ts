import { addProduct, evens, four, odds, word } from './common';

/** Two neighbouring floats from each of two places. */
function pairs(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** For each lane, the value `along` of the way from the sample at its address to the next one. */
export function between(a: usize, b: usize, c: usize, d: usize, along: v128): v128 {
  const front = pairs(a, b);
  const back = pairs(c, d);
  const left = evens(front, back);
  return addProduct(left, along, f32x4.sub(odds(front, back), left));
}

/**
 * Samples a map at `count` offsets, times `scale`, from (column, row), four at a time. Inside the map, it writes the value and sets
 * the mask's byte; outside, it leaves both. A row and a sample of zeros must follow the map.
 */
export function sampleMap(
  map: usize,
  width: i32,
  height: i32,
  column: f32,
  row: f32,
  scale: f32,
  right: usize,
  down: usize,
  count: i32,
  out: usize,
  mask: usize,
): void {
  const zero = f32x4.splat(0);
  const below = word(0, width);
  for (let at = 0; at < count; at += 4) {
    let x = addProduct(f32x4.splat(column), f32x4.splat(scale), four(right, at));
    let y = addProduct(f32x4.splat(row), f32x4.splat(scale), four(down, at));
    const inside = v128.and(
      v128.and(f32x4.ge(x, zero), f32x4.le(x, f32x4.splat(<f32>(width - 1)))),
      v128.and(f32x4.ge(y, zero), f32x4.le(y, f32x4.splat(<f32>(height - 1)))),
    );
    if (v128.any_true(inside)) {
      x = v128.and(x, inside);
      y = v128.and(y, inside);
      const index = i32x4.add(i32x4.mul(i32x4.trunc_sat_f32x4_s(y), i32x4.splat(width)), i32x4.trunc_sat_f32x4_s(x));
      const a = word(map, i32x4.extract_lane(index, 0));
      const b = word(map, i32x4.extract_lane(index, 1));
      const c = word(map, i32x4.extract_lane(index, 2));
      const d = word(map, i32x4.extract_lane(index, 3));
      const along = f32x4.sub(x, f32x4.floor(x));
      const upper = between(a, b, c, d, along);
      const lower = between(a + below, b + below, c + below, d + below, along);
      const values = addProduct(upper, f32x4.sub(y, f32x4.floor(y)), f32x4.sub(lower, upper));
      v128.store(word(out, at), v128.bitselect(values, four(out, at), inside));
      const bytes = i8x16.shuffle(inside, inside, 0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
      store<i32>(mask + <usize>at, load<i32>(mask + <usize>at) | (i32x4.extract_lane(bytes, 0) & 0x01010101));
    }
  }
}
