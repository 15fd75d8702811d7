import { radians } from '../numerics/grid.ts';
import { blankImage, type GreyImage } from '../numerics/image.ts';

export type Shape = 'stripes' | 'plaid' | 'blob' | 'edge' | 'line' | 'disc';

export interface Pattern {
  shape: Shape;
  /** Of stripes and plaids, which are in cosine phase. */
  frequencyCpd: number;
  /** The standard deviation of the Gaussian that fades it, or a disc's radius. */
  sizeDeg: number;
  /** Anticlockwise from horizontal stripes. */
  orientationDeg: number;
}

/** Whether it is made of stripes under a Gaussian. A blob's have no frequency. */
export const isSmooth = (shape: Shape) => shape === 'stripes' || shape === 'plaid' || shape === 'blob';

/** Where the Gaussian is below this, the pattern is 0. */
const LEAST = 1e-9;

/** A pattern of contrast from −1 to 1, centred on pixel (⌊side / 2⌋, ⌊side / 2⌋). Edges and lines are a pixel sharp. */
export function drawPattern(
  { shape, frequencyCpd, sizeDeg, orientationDeg }: Pattern,
  sidePx: number,
  ppd: number,
): GreyImage {
  const [cos, sin] = [Math.cos(radians(orientationDeg)), Math.sin(radians(orientationDeg))];
  const [radPerPx, sizePx] = [shape === 'blob' ? 0 : (2 * Math.PI * frequencyCpd) / ppd, sizeDeg * ppd];
  const within = (value: number, low: number) => (value < low ? low : value > 1 ? 1 : value);
  const centre = sidePx >> 1;
  const tabulate = (of: (offset: number) => number) => new Float64Array(sidePx).map((_, i) => of(i - centre));
  const fade = tabulate((offset) => (shape === 'disc' ? 1 : Math.exp(-0.5 * (offset / sizePx) ** 2)));
  const image = blankImage(sidePx, sidePx);

  /** By the cosine of a sum, which spares one at every pixel. */
  function addStripes(perColumn: number, perRow: number, size: number): void {
    const [cosines, sines] = [Math.cos, Math.sin].map((wave) =>
      tabulate((x) => fade[x + centre] * wave(perColumn * x)),
    );
    for (let row = 0; row < sidePx; row++) {
      const [gain, phase] = [size * fade[row], perRow * (row - centre)];
      const line = image.data.subarray(row * sidePx, (row + 1) * sidePx);
      addRow(line, fade, LEAST / fade[row], cosines, gain * Math.cos(phase), sines, -gain * Math.sin(phase));
    }
  }
  if (isSmooth(shape)) {
    addStripes(radPerPx * sin, radPerPx * cos, shape === 'plaid' ? 0.5 : 1);
    if (shape === 'plaid') addStripes(radPerPx * cos, -radPerPx * sin, 0.5);
    return image;
  }

  const carrier = {
    edge: (across: number) => within(-across, -1),
    line: (across: number) => within(1 - Math.abs(across), 0),
    disc: (across: number, along: number) => within(sizePx + 0.5 - Math.sqrt(across * across + along * along), 0),
  }[shape];
  for (let row = 0, at = 0; row < sidePx; row++) {
    for (let column = 0; column < sidePx; column++, at++) {
      const envelope = fade[row] * fade[column];
      const x = column - centre;
      const y = row - centre;
      if (envelope > LEAST) image.data[at] = envelope * carrier(x * sin + y * cos, x * cos - y * sin);
    }
  }
  return image;
}

/** Adds `a` × `first` + `b` × `second` wherever `fade` is above `least`. */
function addRow(
  row: Float32Array,
  fade: Float64Array,
  least: number,
  first: Float64Array,
  a: number,
  second: Float64Array,
  b: number,
): void {
  for (let i = 0; i < row.length; i++) if (fade[i] > least) row[i] += a * first[i] + b * second[i];
}
