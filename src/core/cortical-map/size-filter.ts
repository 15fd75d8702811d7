import { mirror } from '../image/image.ts';
import type { BlurPyramid, Octave } from './blur-pyramid.ts';
import { fieldVariance, type Field } from './fields.ts';
import { PIXELS, profiles, type Profiles, type Sampling } from './profiles.ts';

export const TILE = 32;

/** A field is filtered on the coarsest octave that still has this many samples per standard deviation. */
const SAMPLES_PER_SD = 1.7;
/** A cubic B-spline blurs like a Gaussian of this variance, in squared spacings; the filter allows for it. */
const SPLINE_BLUR = 1 / 3;

const total = (profile: Float64Array) => 2 * profile.reduce((a, b) => a + b) - profile[0];

function axisProfiles(field: Field, axis: 'x' | 'y', radiusPx: number, { spacing, blur }: Sampling): Profiles {
  const variance = fieldVariance(radiusPx, field.eps);
  const exact = profiles(field, axis, variance, Math.floor(radiusPx), PIXELS);
  if (blur === 0) return exact;
  const sampling = { spacing, blur: blur + SPLINE_BLUR * spacing ** 2 };
  const reach = Math.ceil((4.2 * Math.sqrt(variance - sampling.blur)) / spacing);
  const coarse = profiles(field, axis, variance, reach, sampling);
  // Cutting a field off at its radius changes its response to uniform light. Give the coarse filter the same one.
  const envelope = profiles({ ...field, kind: 'hat' }, axis, variance, reach, sampling).first;
  for (const key of field.kind === 'hat' ? (['first', 'second'] as const) : (['first'] as const)) {
    const missing = (total(exact[key]) - total(coarse[key])) / total(envelope);
    coarse[key] = coarse[key].map((weight, i) => weight + missing * envelope[i]);
  }
  return coarse;
}

/** Where one axis of a tile finds its samples, and the B-spline weights that bring them back to pixels. */
class Span {
  first = 0;
  count = 0;
  readonly offsets = new Int32Array(TILE);
  readonly weights = new Float64Array(4 * TILE);

  place(startPx: number, { spacing, blur }: Sampling): void {
    const spline = blur > 0;
    this.first = Math.floor(startPx / spacing) - (spline ? 1 : 0);
    for (let i = 0; i < TILE; i++) {
      const position = (startPx + i) / spacing;
      const t = position - Math.floor(position);
      this.offsets[i] = Math.floor(position) - (spline ? 1 : 0) - this.first;
      this.weights[4 * i] = spline ? ((1 - t) * (1 - t) * (1 - t)) / 6 : 1;
      this.weights[4 * i + 1] = spline ? (4 + t * t * (3 * t - 6)) / 6 : 0;
      this.weights[4 * i + 2] = spline ? (1 + 3 * t * (1 + t - t * t)) / 6 : 0;
      this.weights[4 * i + 3] = spline ? (t * t * t) / 6 : 0;
    }
    this.count = this.offsets[TILE - 1] + (spline ? 4 : 1);
  }
}

const [columns, rows] = [new Span(), new Span()];
const MOST_SAMPLES = TILE + 4;
const filtered = new Float32Array(MOST_SAMPLES * MOST_SAMPLES);
const widened = new Float32Array(MOST_SAMPLES * TILE);

/** One field at one size, applied to an image a tile at a time. */
export class SizeFilter {
  private readonly octave: Octave;
  private readonly across: Profiles;
  private readonly down: Profiles;
  private readonly line: Float32Array;
  private readonly rowStarts: Int32Array;
  /** Rows filtered by the first and by the second profile, interleaved. */
  private readonly rowPass: Float32Array;

  constructor(
    pyramid: BlurPyramid,
    private readonly field: Field,
    radiusPx: number,
  ) {
    const sd = Math.sqrt(fieldVariance(radiusPx, field.eps));
    this.octave = pyramid.octave(Math.max(0, Math.floor(Math.log2(sd / SAMPLES_PER_SD))));
    this.across = axisProfiles(field, 'x', radiusPx, this.octave.x);
    this.down = axisProfiles(field, 'y', radiusPx, this.octave.y);
    this.line = new Float32Array(MOST_SAMPLES + 2 * this.across.reach);
    this.rowStarts = new Int32Array(MOST_SAMPLES + 2 * this.down.reach);
    this.rowPass = new Float32Array(2 * MOST_SAMPLES * Math.min(this.octave.height, this.rowStarts.length));
  }

  /** Writes the tile whose corner is (left, top) at `out[at]`. For `energy` the even tile is followed by the odd. */
  filterTile(left: number, top: number, out: Float32Array, at: number): void {
    columns.place(left, this.octave.x);
    rows.place(top, this.octave.y);
    this.filterRows();
    this.filterColumns(this.field.kind === 'even' || this.field.kind === 'energy');
    this.enlarge(out, at);
    if (this.field.kind !== 'energy') return;
    this.filterColumns(false);
    this.enlarge(out, at + TILE * TILE);
  }

  private filterRows(): void {
    const { line, rowStarts, rowPass } = this;
    const { width, height, data } = this.octave;
    const { reach, first, second } = this.across;
    const parity = this.field.kind === 'hat' ? 1 : -1;
    const count = columns.count;
    const needed = rows.count + 2 * this.down.reach;

    // Mirrored rows repeat, so filter each once and let `rowStarts` point to it.
    let [low, high] = [height, 0];
    for (let i = 0; i < needed; i++) {
      rowStarts[i] = mirror(rows.first - this.down.reach + i, height);
      low = Math.min(low, rowStarts[i]);
      high = Math.max(high, rowStarts[i]);
    }
    for (let i = 0; i < needed; i++) rowStarts[i] = 2 * count * (rowStarts[i] - low);

    for (let row = low, at = 0; row <= high; row++) {
      for (let i = 0; i < count + 2 * reach; i++)
        line[i] = data[row * width + mirror(columns.first - reach + i, width)];
      for (let centre = reach; centre < reach + count; centre++) {
        let byFirst = first[0] * line[centre];
        let bySecond = second[0] * line[centre];
        for (let k = 1; k <= reach; k++) {
          byFirst += first[k] * (line[centre + k] + line[centre - k]);
          bySecond += second[k] * (line[centre + k] + parity * line[centre - k]);
        }
        rowPass[at++] = byFirst;
        rowPass[at++] = bySecond;
      }
    }
  }

  /** Pairs like profiles for the even field, and unlike ones for the hat and the odd field. */
  private filterColumns(like: boolean): void {
    const { rowStarts, rowPass } = this;
    const { reach, first, second } = this.down;
    const parity = this.field.kind === 'hat' ? 1 : -1;
    const [withFirst, withSecond, sign] = like ? [0, 1, -1] : [1, 0, 1];
    for (let row = reach, at = 0; row < reach + rows.count; row++) {
      for (let i = 0; i < 2 * columns.count; i += 2) {
        const [a, b] = [i + withFirst, i + withSecond];
        let byFirst = first[0] * rowPass[rowStarts[row] + a];
        let bySecond = second[0] * rowPass[rowStarts[row] + b];
        for (let k = 1; k <= reach; k++) {
          const below = rowStarts[row + k];
          const above = rowStarts[row - k];
          byFirst += first[k] * (rowPass[below + a] + rowPass[above + a]);
          bySecond += second[k] * (rowPass[below + b] + parity * rowPass[above + b]);
        }
        filtered[at++] = byFirst + sign * bySecond;
      }
    }
  }

  private enlarge(out: Float32Array, at: number): void {
    if (this.octave.x.blur === 0 && this.octave.y.blur === 0) return out.set(filtered.subarray(0, TILE * TILE), at);
    const w = columns.weights;
    for (let row = 0, to = 0; row < rows.count; row++) {
      for (let i = 0; i < TILE; i++) {
        const from = row * columns.count + columns.offsets[i];
        widened[to++] =
          w[4 * i] * filtered[from] +
          w[4 * i + 1] * filtered[from + 1] +
          w[4 * i + 2] * filtered[from + 2] +
          w[4 * i + 3] * filtered[from + 3];
      }
    }
    for (let row = 0; row < TILE; row++) {
      const a = rows.weights[4 * row];
      const b = rows.weights[4 * row + 1];
      const c = rows.weights[4 * row + 2];
      const d = rows.weights[4 * row + 3];
      for (let from = rows.offsets[row] * TILE, end = from + TILE; from < end; from++) {
        out[at++] =
          a * widened[from] + b * widened[from + TILE] + c * widened[from + 2 * TILE] + d * widened[from + 3 * TILE];
      }
    }
  }
}
