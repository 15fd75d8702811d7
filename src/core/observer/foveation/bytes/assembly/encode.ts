import { word } from '../../../../numerics/assembly/common';
import { sample } from './common';

// At a fixed address, the table costs no addition.
const CODES = memory.data(1 << 14, 16);

/** Where the caller writes `encodingTable()`. */
export function encodingAt(): usize {
  return CODES;
}

// Samples are read in pairs, since loads are what limits the speed. These are their entries in the table.
function low(pair: u32): u32 {
  return (pair & 0xffff) >> 2;
}

function high(pair: u32): u32 {
  return pair >> 18;
}

// A lane's number must be a constant, so each colour has its function.
function withRed(pixels: v128, first: u32, second: u32): v128 {
  pixels = v128.load8_lane(low(first), pixels, 0, CODES);
  pixels = v128.load8_lane(high(first), pixels, 4, CODES);
  pixels = v128.load8_lane(low(second), pixels, 8, CODES);
  return v128.load8_lane(high(second), pixels, 12, CODES);
}

function withGreen(pixels: v128, first: u32, second: u32): v128 {
  pixels = v128.load8_lane(low(first), pixels, 1, CODES);
  pixels = v128.load8_lane(high(first), pixels, 5, CODES);
  pixels = v128.load8_lane(low(second), pixels, 9, CODES);
  return v128.load8_lane(high(second), pixels, 13, CODES);
}

function withBlue(pixels: v128, first: u32, second: u32): v128 {
  pixels = v128.load8_lane(low(first), pixels, 2, CODES);
  pixels = v128.load8_lane(high(first), pixels, 6, CODES);
  pixels = v128.load8_lane(low(second), pixels, 10, CODES);
  return v128.load8_lane(high(second), pixels, 14, CODES);
}

/** Three rows of light, `stride` samples apart, to opaque RGBA bytes. */
export function encode(red: usize, stride: i32, width: i32, pixels: usize): void {
  const opaque = i32x4.splat(0xff000000);
  const end = word(pixels, width);
  do {
    const green = sample(red, stride);
    const blue = sample(green, stride);
    let four = withRed(opaque, load<u32>(red), load<u32>(red, 4));
    four = withGreen(four, load<u32>(green), load<u32>(green, 4));
    v128.store(pixels, v128.or(four, withBlue(opaque, load<u32>(blue), load<u32>(blue, 4))));
    four = withRed(opaque, load<u32>(red, 8), load<u32>(red, 12));
    four = withGreen(four, load<u32>(green, 8), load<u32>(green, 12));
    v128.store(pixels, v128.or(four, withBlue(opaque, load<u32>(blue, 8), load<u32>(blue, 12))), 16);
    red += 16;
  } while ((pixels += 32) < end);
}
