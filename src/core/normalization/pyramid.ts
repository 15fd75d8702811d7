import { blankImage, mirror, type GreyImage } from '../image/image.ts';

export const ORIENTATIONS = ['vertical', 'horizontal', 'diagonal'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

/** A subband. Level 1 is the finest, and "vertical" answers to vertical stripes. */
export interface Band {
  level: number;
  orientation: Orientation;
}

export interface Pyramid {
  levels: Record<Orientation, GreyImage>[];
  lowPass: GreyImage;
}

/** From the centre outward: Simoncelli & Adelson's 9-tap quadrature mirror filter, orthonormal to about 10⁻³. */
const TAPS = [0.7973934, 0.41472545, -0.073386624, -0.060944743, 0.02807382];
const [T0, T1, T2, T3, T4] = TAPS;
const REACH = TAPS.length - 1;

/** Filters each row, keeping the low-pass output at even columns and the high-pass output at odd ones. */
function splitAcross({ width, height, data }: GreyImage): GreyImage[] {
  const halves = [blankImage(Math.ceil(width / 2), height), blankImage(Math.floor(width / 2), height)];
  const line = new Float32Array(width + 2 * REACH);
  for (let row = 0; row < height; row++) {
    line.set(data.subarray(row * width, (row + 1) * width), REACH);
    for (let i = 1; i <= REACH; i++) {
      line[REACH - i] = line[REACH + mirror(-i, width)];
      line[REACH + width - 1 + i] = line[REACH + mirror(width - 1 + i, width)];
    }
    for (let parity = 0; parity < 2; parity++) {
      const { width: count, data: output } = halves[parity];
      const sign = 1 - 2 * parity;
      for (let i = 0, at = REACH + parity; i < count; i++, at += 2) {
        const even = T0 * line[at] + T2 * (line[at - 2] + line[at + 2]) + T4 * (line[at - 4] + line[at + 4]);
        const odd = T1 * (line[at - 1] + line[at + 1]) + T3 * (line[at - 3] + line[at + 3]);
        output[row * count + i] = even + sign * odd;
      }
    }
  }
  return halves;
}

/** The same down the columns, a whole row at a time so that memory is read in order. */
function splitDown({ width, height, data }: GreyImage): GreyImage[] {
  const halves = [blankImage(width, Math.ceil(height / 2)), blankImage(width, Math.floor(height / 2))];
  for (let row = 0; row < height; row++) {
    const [a, b, c, d, e, f, g, h, i] = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((by) => mirror(row + by, height) * width);
    const output = halves[row % 2].data;
    const [sign, start] = [row % 2 ? -1 : 1, (row >> 1) * width];
    for (let x = 0; x < width; x++) {
      const even = T0 * data[e + x] + T2 * (data[c + x] + data[g + x]) + T4 * (data[a + x] + data[i + x]);
      const odd = T1 * (data[d + x] + data[f + x]) + T3 * (data[b + x] + data[h + x]);
      output[start + x] = even + sign * odd;
    }
  }
  return halves;
}

/** The separable wavelet pyramid of Simoncelli & Schwartz, with edges mirrored. It has one coefficient per pixel. */
export function buildPyramid(image: GreyImage, depth: number): Pyramid {
  const pyramid: Pyramid = { levels: [], lowPass: image };
  while (pyramid.levels.length < depth) {
    const [[lowPass, horizontal], [vertical, diagonal]] = splitAcross(pyramid.lowPass).map(splitDown);
    pyramid.levels.push({ vertical, horizontal, diagonal });
    pyramid.lowPass = lowPass;
  }
  return pyramid;
}

/** Undoes a split along one axis: each half goes back to its own samples and through its own filter. */
function merge(low: GreyImage, high: GreyImage, across: boolean): GreyImage {
  const whole = across
    ? blankImage(low.width + high.width, low.height)
    : blankImage(low.width, low.height + high.height);
  const length = across ? whole.width : whole.height;
  for (let row = 0; row < whole.height; row++) {
    for (let column = 0; column < whole.width; column++) {
      let total = 0;
      for (let by = -REACH; by <= REACH; by++) {
        const from = mirror((across ? column : row) + by, length);
        const { width, data } = from % 2 ? high : low;
        const tap = (from % 2 && by % 2 ? -1 : 1) * TAPS[Math.abs(by)];
        total += tap * data[across ? row * width + (from >> 1) : (from >> 1) * width + column];
      }
      // A single sample has no high-pass half to cancel its mirror images, which double it.
      whole.data[row * whole.width + column] = length === 1 ? total / 2 : total;
    }
  }
  return whole;
}

/** The image that a pyramid describes, to the accuracy of the filter. */
export function collapsePyramid({ levels, lowPass }: Pyramid): GreyImage {
  return levels.reduceRight(
    (low, { vertical, horizontal, diagonal }) =>
      merge(merge(low, horizontal, false), merge(vertical, diagonal, false), true),
    lowPass,
  );
}

export const subband = ({ levels }: Pyramid, { level, orientation }: Band): GreyImage => levels[level - 1][orientation];

/** The pixel on which a coefficient's receptive field is centred. */
export function pixelOf({ level, orientation }: Band, row: number, column: number): { x: number; y: number } {
  const step = 2 ** level;
  return {
    x: step * (column + (orientation === 'horizontal' ? 0 : 0.5)),
    y: step * (row + (orientation === 'vertical' ? 0 : 0.5)),
  };
}
