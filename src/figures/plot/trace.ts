import type { Size } from './placement.ts';

/** A point this close to the line between its neighbours, in pixels, is left out. */
const TOLERANCE = 0.12;
/** Farther points would cost the cut its precision. */
const FARTHEST = 1e6;
/** A line runs this far past the area, so that one along its edge shows whole. */
const OVERRUN = 0.5;

/** Writing a fraction takes longer than all the rest of a point's work, so those that a screen can hold are kept. */
const written = new Array<string | undefined>(2 ** 14);

export function inTenths(pixels: number): string {
  const tenths = Math.round(10 * pixels);
  return tenths >= 0 && tenths < written.length ? (written[tenths] ??= String(tenths / 10)) : String(tenths / 10);
}

/** The share of the way from one value to another at which it first lies between 0 and `size`; over 1 if it never does. */
function entry(from: number, to: number, size: number): number {
  const edge = from < -OVERRUN ? -OVERRUN : from > size + OVERRUN ? size + OVERRUN : from;
  if (edge === from) return 0;
  const share = (edge - from) / (to - from);
  return share > 0 ? share : Infinity;
}

/** An object, since a closure would make a new one for each number that it keeps. */
class Pen {
  path = '';
  down = false;
  x = NaN;
  y = NaN;
  /** The slopes from the pen that pass close to every point skipped so far. */
  least = -Infinity;
  most = Infinity;

  put(x: number, y: number, onward: boolean): void {
    this.path += `${this.down ? 'L' : 'M'}${inTenths(x)},${inTenths(y)}`;
    this.down = onward;
    this.x = x;
    this.y = y;
    this.least = -Infinity;
    this.most = Infinity;
  }
}

/**
 * The path through points given in pixels, broken where one is not finite. Painting is the slowest part of a drag, so it
 * keeps no point along a straight stretch, and is cut off at the area's edges, which saves the browser from clipping it.
 */
export function trace(xs: ArrayLike<number>, ys: ArrayLike<number>, { width, height }: Size): string {
  const pen = new Pen();
  // The end of the last step, which is not yet written while the pen is down.
  let endX = 0;
  let endY = 0;
  for (let i = 1; i < xs.length; i++) {
    const x0 = xs[i - 1];
    const x1 = xs[i];
    const y0 = Math.max(-FARTHEST, Math.min(FARTHEST, ys[i - 1]));
    const y1 = Math.max(-FARTHEST, Math.min(FARTHEST, ys[i]));
    const before = Math.max(entry(x0, x1, width), entry(y0, y1, height));
    const after = Math.max(entry(x1, x0, width), entry(y1, y0, height));
    if (!Number.isFinite(x0 + x1 + ys[i - 1] + ys[i]) || before + after >= 1) {
      if (pen.down) pen.put(endX, endY, false);
      continue;
    }
    const x = x1 + after * (x0 - x1);
    const y = y1 + after * (y0 - y1);
    if (!pen.down) pen.put(x0 + before * (x1 - x0), y0 + before * (y1 - y0), true);
    else if ((x0 - pen.x) * (x - x0) > 0) {
      const run = Math.abs(x0 - pen.x);
      pen.least = Math.max(pen.least, (y0 - pen.y - TOLERANCE) / run);
      pen.most = Math.min(pen.most, (y0 - pen.y + TOLERANCE) / run);
      const slope = (y - pen.y) / Math.abs(x - pen.x);
      if (slope < pen.least || slope > pen.most) pen.put(x0, y0, true);
    } else pen.put(x0, y0, true);
    endX = x;
    endY = y;
    if (after > 0) pen.put(x, y, false);
  }
  if (pen.down) pen.put(endX, endY, false);
  return pen.path;
}
