// Where a plot's labels go. Everything here is in pixels from the top left of the plot's area.
import { range, sort } from 'd3';
import type { Hue } from '../spec/params.ts';
import { textWidth } from './text-width.ts';

export type Pixel = readonly [number, number];

const SIDES = {
  centre: [0, 0],
  above: [0, -1],
  below: [0, 1],
  left: [-1, 0],
  right: [1, 0],
  'above left': [-1, -1],
  'above right': [1, -1],
  'below left': [-1, 1],
  'below right': [1, 1],
} as const;

export type Side = keyof typeof SIDES;

/** A line that labels keep clear of, a label, or a line with its label. */
export interface Mark {
  /** It is broken where a point is not finite. */
  line?: readonly Pixel[];
  /** Where it would best be. On a line, 'centre' sets it into the line, as on a contour map. */
  label?: { text: string; at: Pixel; side: Side; hue?: Hue };
}

export interface Size {
  width: number;
  height: number;
}

/** One of the places open to a label: so many strides along its line, on one side, and so many pixels farther out. */
export interface Choice {
  strides: number;
  side: Side;
  farther: number;
}

const FONT_PX = 12.5;
const HALF_HEIGHT = 6;
const CELL = 2;
const STRIDE = 3;
/** What a label would pay, in pixels from its best place, to avoid one cell of a line, and of another label. */
const [LINE_COST, LABEL_COST] = [400, 2000];

/** Kept, because a drag would need new ones for every plot and frame. */
let grid = new Int32Array();
const [anchors, inked]: number[][] = [[], []];

export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));
const distance = (a: Pixel, b: Pixel) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const isInside = (x: number, y: number, { width, height }: Size) =>
  x > -1 && x < width + 1 && y > -1 && y < height + 1;

export const ellipse = (x: number, y: number, rx: number, ry = rx, corners = 48): Pixel[] =>
  range(corners + 1).map((i) => [
    x + rx * Math.cos((2 * Math.PI * i) / corners),
    y + ry * Math.sin((2 * Math.PI * i) / corners),
  ]);

/** Writes the part of a line that is in sight as points one cell apart, x and y in turn, and returns how many there are. */
function walk(line: readonly Pixel[], size: Size, points: number[]): number {
  let end = 0;
  let ahead = 0;
  for (let i = 1; i < line.length; i++) {
    const x = line[i - 1][0];
    const dx = line[i][0] - x;
    // A curve may leap far out of sight.
    const y = clamp(line[i - 1][1], -1e4, 1e4);
    const dy = clamp(line[i][1], -1e4, 1e4) - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (!(length < 1e5) || !Number.isFinite(line[i - 1][1] + line[i][1])) continue;
    for (; ahead < length; ahead += CELL) {
      const share = ahead / length;
      if (!isInside(x + dx * share, y + dy * share, size)) continue;
      points[end++] = x + dx * share;
      points[end++] = y + dy * share;
    }
    ahead -= length;
  }
  return end / 2;
}

function nearestOf(points: readonly number[], count: number, [x, y]: Pixel): number {
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i < count; i++) {
    const square = (points[2 * i] - x) ** 2 + (points[2 * i + 1] - y) ** 2;
    if (!(square < least)) continue;
    nearest = i;
    least = square;
  }
  return nearest;
}

/** The places open to a mark's label, until the next mark's are asked for. It has none if its point or line is out of sight. */
function placesOf({ line, label }: Mark, size: Size) {
  if (!label) return undefined;
  const { text, at, side } = label;
  const points = line ? anchors : at;
  const count = line ? walk(line, size, anchors) : Number(isInside(...at, size));
  if (count === 0) return undefined;
  const nearest = nearestOf(points, count, at);
  const half = textWidth(text, FONT_PX) / 2;

  function anchorOf(strides: number): Pixel {
    const i = 2 * clamp(nearest + STRIDE * strides, 0, count - 1);
    return [points[i], points[i + 1]];
  }
  function centreOf({ strides, side, farther }: Choice): Pixel {
    const [x, y] = anchorOf(strides);
    const [right, down] = SIDES[side];
    const gap = farther + (right && down ? 4 : 7);
    return [
      clamp(x + right * (half + gap), half, size.width - half),
      clamp(y + down * (HALF_HEIGHT + gap), HALF_HEIGHT, size.height - HALF_HEIGHT - 1),
    ];
  }
  return { count, nearest, half, anchorOf, centreOf, onLine: side === 'centre' && line !== undefined };
}

/** Those that cannot slide go first. Beyond that the order is only to be the same at every visit. */
const inOrder = <M extends Mark>(marks: readonly M[]) =>
  sort(
    marks,
    ({ line }) => Number(Boolean(line)),
    ({ label }) => label?.text,
  );

/** Has each label keep its `earlier` choice on its own mark, whatever else is in the way. */
export function carryLabels<M extends Mark>(marks: readonly M[], size: Size, earlier: (mark: M) => Choice | undefined) {
  return inOrder(marks).flatMap((mark) => {
    const places = placesOf(mark, size);
    if (!mark.label || !places) return [];
    const choice = earlier(mark) ?? { strides: 0, side: mark.label.side, farther: 0 };
    const [x, y] = places.centreOf(choice);
    return { mark, ...mark.label, choice, onLine: places.onLine, x, y };
  });
}

/**
 * Gives each label the clear place nearest its best one, inside the area, or else the least crowded. A label whose point or
 * line is out of sight is left out. One with an `earlier` choice starts from there instead.
 */
export function placeLabels<M extends Mark>(
  marks: readonly M[],
  size: Size,
  earlier?: (mark: M) => Choice | undefined,
) {
  if (!marks.some(({ label }) => label)) return [];
  const cell = (pixels: number) => Math.floor(pixels / CELL) + 1;
  const columns = cell(size.width) + 2;
  const cells = columns * (cell(size.height) + 2);
  if (grid.length < cells) grid = new Int32Array(cells);
  const taken = grid.subarray(0, cells).fill(0);
  function ink({ line = [] }: Mark, cost: number) {
    const count = walk(line, size, inked);
    for (let i = 0; i < count; i++) taken[cell(inked[2 * i + 1]) * columns + cell(inked[2 * i])] += cost;
  }
  for (const mark of marks) ink(mark, LINE_COST);

  return inOrder(marks).flatMap((mark) => {
    const places = placesOf(mark, size);
    if (!mark.label || !places) return [];
    const { count, nearest, onLine, half, anchorOf, centreOf } = places;
    const { side } = mark.label;

    /** Adds to every cell under the label, and returns what they held. */
    function cover([x, y]: Pixel, cost = 0, pad = 0) {
      let sum = 0;
      for (let row = cell(y - HALF_HEIGHT); row <= cell(y + HALF_HEIGHT); row++) {
        const last = Math.min(columns - 1, cell(x + half + pad));
        for (let i = row * columns + Math.max(0, cell(x - half - pad)); i <= row * columns + last; i++) {
          sum += taken[i];
          taken[i] += cost;
        }
      }
      return sum;
    }

    if (onLine) ink(mark, -LINE_COST);
    let choice = earlier?.(mark) ?? { strides: 0, side, farther: 0 };
    const [start, wanted] = [choice.strides, centreOf(choice)];
    let least = cover(wanted);
    const sides = onLine ? [side] : (Object.keys(SIDES) as Side[]);
    const along = least > 0 ? range(-Math.floor(nearest / STRIDE), (count - nearest) / STRIDE) : [];
    for (const strides of sort(along, (strides) => Math.abs(strides - start))) {
      if (distance(anchorOf(strides), wanted) > least + half + 40) continue;
      for (const farther of onLine ? [0] : [0, 5, 10, 16, 24]) {
        // Straying from its mark is worse than sliding along it.
        const straying = (mark.line ? 12 : 3) * farther;
        for (const side of straying < least ? sides : []) {
          const centre = centreOf({ strides, side, farther });
          let cost = straying + distance(centre, wanted);
          if (cost < least) cost += cover(centre);
          if (cost < least) [least, choice] = [cost, { strides, side, farther }];
        }
      }
    }
    if (onLine) ink(mark, LINE_COST);
    const [x, y] = centreOf(choice);
    cover([x, y], LABEL_COST, 3);
    return { mark, ...mark.label, choice, onLine, x, y };
  });
}
