import { maxIndex } from 'd3';
import { gratingGain, sensitivityAt } from '../../../core/binocular/contrast-sensitivity.ts';
import { peakShare, rise } from '../../../core/binocular/mach-bands.ts';
import { toSrgb } from '../../../core/numerics/colour.ts';
import { clamp, linspace, logspace } from '../../../core/numerics/grid.ts';
import { unfilledImage } from '../../../core/numerics/image.ts';
import { toColumns } from '../../../core/numerics/table.ts';
import { latest } from '../../spec/drafts.ts';
import type { Context, Raster } from '../../spec/model.ts';
import { accountsOf } from './accounts.ts';
import { figure, REACH_DEG, type Params } from './figure.ts';

const [COLUMNS, ROWS] = [600, 100];
/** The middles of the pictures' columns. */
const POSITIONS_DEG = linspace(1 / COLUMNS - 1, 1 - 1 / COLUMNS, COLUMNS).map((part) => part * REACH_DEG);
/** As a share of the screen's white. It leaves room for the bands at any contrast. */
const MEAN_LIGHT = 0.35;
const FREQUENCIES = logspace(0.5, 60, 61);
/** Closest near a step, where the bands change fastest. */
const RAMPS_DEG = linspace(0, 1, 61).map((part) => figure.params.rampWidth.max * part ** 2);

/** Coded for an sRGB screen, so that it is the light that rises evenly. */
function pictureOf(rises: number[], contrast: number, rows: number): Raster {
  const picture = unfilledImage(COLUMNS, rows);
  const line = Float32Array.from(rises, (part) => toSrgb(clamp(MEAN_LIGHT * (1 + contrast * (2 * part - 1)), 0, 1)));
  for (let row = 0; row < rows; row++) picture.data.set(line, row * COLUMNS);
  return { ...picture, range: [0, 1] };
}

/** A ramp of light, its brightness by two readings of the wavelet transform, and the same wavelets' contrast sensitivity. */
export default function mach(params: Params, context: Context) {
  const { c, rampWidth, rampContrast } = params;
  const { channels, shape, limits, ofRamp, fixedAt, equalisedAt } = accountsOf(params, context);
  const { gains, fixed, equalised } = ofRamp(rampWidth);
  const profile = {
    positionDeg: POSITIONS_DEG,
    luminance: POSITIONS_DEG.map((x) => rise(x, rampWidth)),
    fixed: POSITIONS_DEG.map(fixed.brightness),
    equalised: POSITIONS_DEG.map(equalised.brightness),
  };
  const bandsBy = (account: typeof fixedAt) => () => RAMPS_DEG.map((rampDeg) => account(rampDeg).bandPercent);
  const bank = [c, params.widerWavelets];
  const bands = {
    rampDeg: RAMPS_DEG,
    fixed: latest('fixed bands', bank, bandsBy(fixedAt), context),
    equalised: latest('equalised bands', [bank, rampContrast, params.equalising], bandsBy(equalisedAt), context),
  };
  const peaks = channels.map(({ widthDeg }) => 100 * peakShare(rampWidth, widthDeg, shape));
  const parts = channels.flatMap(({ widthDeg, sensitivity }) =>
    FREQUENCIES.map((frequency) => ({
      widthDeg,
      frequency,
      sensitivity: sensitivity * gratingGain(frequency, widthDeg, c),
    })),
  );
  const strongest = maxIndex(bands.equalised);
  // The pictures' rows are all alike, so one can stand for them.
  const rows = context.draft ? 1 : ROWS;
  return {
    values: {
      ...limits,
      fixedBandPercent: fixed.bandPercent,
      equalisedBandPercent: equalised.bandPercent,
      strongestRampDeg: bands.equalised[strongest] ? RAMPS_DEG[strongest] : undefined,
    },
    tables: {
      profile,
      bands,
      wavelets: {
        ...toColumns(channels, ['widthDeg', 'sensitivity']),
        peak: peaks,
        equalised: peaks.map((peak, i) => peak * gains[i]),
      },
      sensitivity: {
        frequency: FREQUENCIES,
        sensitivity: FREQUENCIES.map((frequency) => sensitivityAt(frequency, channels, c)),
      },
      parts: toColumns(parts, ['widthDeg', 'frequency', 'sensitivity']),
    },
    rasters: {
      ramp: { ...pictureOf(profile.luminance, rampContrast, rows), stimulus: true },
      brightness: pictureOf(profile[params.machGains], rampContrast, rows),
    },
    warnings:
      c === figure.params.c.default
        ? []
        : ['The wavelets’ widths and sensitivities were fitted at c = 1, and are kept.'],
  };
}
