import { sum } from 'd3';
import { meansOf } from '../../../core/binocular/means.ts';
import { firstWavelet, pairResponse, secondWavelet } from '../../../core/binocular/pair.ts';
import { BETA_STEP, coefficientsAt, table1, TABLE_1 } from '../../../core/binocular/table1.ts';
import { rangeOf, sortRows, splitByBeta, type Rows } from '../../../core/binocular/tuning-curve.ts';
import { fillWavelet } from '../../../core/binocular/wavelet.ts';
import { InputError } from '../../../core/errors.ts';
import { linspace } from '../../../core/numerics/grid.ts';
import { blankImage } from '../../../core/numerics/image.ts';
import { fitLine, standardDeviation } from '../../../core/numerics/statistics.ts';
import type { Context, Raster } from '../../spec/model.ts';
import { params } from '../params.ts';
import { normedPair } from '../shared/energy.ts';
import { openOneCell } from '../shared/cells.ts';
import { countOf, drawingNotes, negativeCounts } from '../shared/notes.ts';
import { longTable } from '../shared/long-table.ts';
import { disparities } from '../shared/sampling.ts';
import type { Params } from './figure.ts';

const [FIRST_BETA, LAST_BETA] = [TABLE_1[0].beta, TABLE_1[TABLE_1.length - 1].beta];
/** A measured curve counts as the model's at any orientation within this of its own. */
const NEAR_DEG = BETA_STEP / 2;
/** How far from B the paper's curves reach, as a fraction of A. */
const SWING = 0.75;

/** The reader's rows as points, with their orientations if they have any. */
function openOverlay({ data, cell }: Params, context: Context) {
  return context.stage(['binocular-overlay', data, cell], async (inner) => {
    const { table, notes } = await openOneCell({ data, cell }, inner);
    if (!table || table.response.length === 0) return { curves: [], warnings: [] };
    const columns = [table.disparity, table.response, table.sem ?? []];
    if (columns.some((column) => column.some((value) => Math.abs(value) >= 1e12)))
      throw new InputError('The table has a number beyond ±10¹², which cannot be drawn beside the model.');
    const all: (Rows & { beta?: number })[] = table.beta ? splitByBeta(table, table.beta) : [sortRows(table)];
    const isShown = ({ beta = FIRST_BETA }) => beta >= FIRST_BETA - NEAR_DEG && beta <= LAST_BETA + NEAR_DEG;
    const curves = all.filter(isShown).map((rows) => ({ beta: rows.beta, means: meansOf(rows) }));
    const warnings = drawingNotes(
      table,
      curves.some(({ means }) => means.grouped),
    );
    const outside = sum(all, (rows) => (isShown(rows) ? 0 : rows.response.length));
    if (outside > 0) {
      warnings.push(
        `Table 1 covers β from ${FIRST_BETA}° to ${LAST_BETA}°. Not drawn, since their β lies outside it: ${countOf(outside, 'row')}.`,
      );
    }
    return {
      curves: curves.map(({ beta, means }) => ({ beta, points: means.points })),
      warnings: [...notes, ...warnings],
    };
  });
}

type Points = ReturnType<typeof meansOf>['points'];

/** The A and B that bring the model closest to the drawn points, if they determine them. */
function matchedScale(curves: readonly (readonly [number, Points])[], settings: Params) {
  const unit = { ...settings, gain: 1, baseline: 0 };
  const shape = curves.flatMap(([beta, { disparity }]) => {
    const pair = normedPair(coefficientsAt(beta, table1(settings.minus)), unit);
    return disparity.map((x) => pairResponse(x, pair));
  });
  if (!(standardDeviation(shape) > 1e-6)) return undefined;
  const { slope, intercept } = fitLine(
    shape,
    curves.flatMap(([, { response }]) => response),
  );
  return { gain: slope, baseline: intercept };
}

/** R over (x, β), with the greatest β at the top. Samples lie at the centres of its pixels. */
function surfaceOf(settings: Params, reach: number, swing: number, draft = false): Raster {
  const surface = draft ? blankImage(100, 48) : blankImage(200, 96);
  const centres = (from: number, to: number, count: number) =>
    linspace(from, to, 2 * count + 1).filter((_, i) => i % 2);
  const x = Float64Array.from(centres(-reach, reach, surface.width));
  const [first, second] = [new Float64Array(x.length), new Float64Array(x.length)];
  const rows = table1(settings.minus);
  centres(LAST_BETA, FIRST_BETA, surface.height).forEach((beta, row) => {
    const { a, c, z1, gap, weight, gain, baseline } = normedPair(coefficientsAt(beta, rows), settings);
    fillWavelet(first, x, a, c, z1, -1);
    fillWavelet(second, x, a, c, z1 + gap);
    for (let i = 0; i < x.length; i++)
      surface.data[row * x.length + i] = gain * (weight * first[i] + second[i]) + baseline;
  });
  return { ...surface, range: [settings.baseline - swing, settings.baseline + swing] };
}

/** Fig. 5: Eq. 5 at each row of Table 1 and at the chosen β, under the reader's data. */
export default async function tuning(given: Params, context: Context) {
  const overlay = await openOverlay(given, context);
  const curves = overlay.curves.map(({ beta = given.beta, points }) => [beta, points] as const);
  const data = curves.length > 0 ? longTable('beta', curves) : undefined;
  const matched = data && given.match ? matchedScale(curves, given) : undefined;
  const settings = { ...given, ...matched };
  const { gain, baseline } = settings;

  const reach = Math.max(2, ...rangeOf(data?.disparity ?? [0]).map((end) => Math.ceil(Math.abs(end))));
  const x = disparities(reach);
  // Half the points will do for a draft, unless the wavelets are narrow.
  const ridgeX = context.draft && settings.a > reach / 10 ? disparities(reach, 50) : x;
  const rows = table1(settings.minus);
  const model = longTable(
    'beta',
    rows.map((row) => {
      const pair = normedPair(row, settings);
      return [row.beta, { x: ridgeX, response: ridgeX.map((at) => pairResponse(at, pair)) }];
    }),
  );
  const pair = normedPair(coefficientsAt(settings.beta, rows), settings);
  const chosen = {
    x,
    response: x.map((at) => pairResponse(at, pair)),
    firstAlone: x.map((at) => pair.gain * pair.weight * firstWavelet(at, pair) + baseline),
    secondAlone: x.map((at) => pair.gain * secondWavelet(at, pair) + baseline),
  };
  const distance = ([beta]: (typeof curves)[number]) => Math.abs(beta - settings.beta);
  const [nearest] = curves.filter((curve) => distance(curve) <= NEAR_DEG).sort((p, q) => distance(p) - distance(q));

  const [least, most] = rangeOf([...model.response, ...(data?.response ?? [])]);
  const swing = matched
    ? Math.max(most - baseline, baseline - least) || 1
    : SWING * Math.max(params.gain.default, Math.abs(gain));
  const unmatched = data && given.match && !matched;
  return {
    values: {
      weight: pair.weight,
      c: pair.c,
      z1: pair.z1,
      gain,
      baseline,
      reach,
      swing,
      leastResponse: least,
      mostResponse: most,
      dataBeta: nearest?.[0],
    },
    tables: { model, chosen, data },
    rasters: { surface: surfaceOf(settings, reach, swing, context.draft) },
    warnings: [
      ...overlay.warnings,
      ...(unmatched ? ['A and B cannot be scaled to this table: the model is the same at all of its points.'] : []),
      ...(matched ? [] : negativeCounts(model.response)),
    ],
  };
}
