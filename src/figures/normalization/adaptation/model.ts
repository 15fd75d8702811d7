import { greatest } from 'd3';
import {
  cellResponse,
  CELLS,
  columnResponses,
  columnWeights,
  gratingEnergies,
  meanOrientationDeg,
  ORIENTATIONS,
  poolOf,
  PREFERRED_DEG,
  PYRAMIDS,
  wrappedDeg,
  type ColumnWeights,
} from '../../../core/normalization/column.ts';
import { LEAST_SIGMA_SQUARED } from '../../../core/normalization/response.ts';
import { integers, linspace, logspace } from '../../../core/numerics/grid.ts';
import { bisect } from '../../../core/numerics/roots.ts';
import { toColumns } from '../../../core/numerics/table.ts';
import type { Context } from '../../spec/model.ts';
import type { Params } from './figure.ts';
import { memoryOf } from './memory.ts';

const TESTS_DEG = linspace(-90, 90, 73);
const CONTRASTS = logspace(0.01, 1, 25);
/** The after-effect is read this far to either side of the adapter. */
const PROBE_DEG = 15;

/** Cells of every orientation before and after their weights have followed a grating, and what a decoder makes of them. */
export default async function adaptation(params: Params, context: Context) {
  const { moments, weights, warnings } = await memoryOf(params, context);
  const adapted = columnWeights(moments, gratingEnergies(params.adapter, params.adapterContrast), params.exposure);
  // As elsewhere in the chapter. The floor does not adapt.
  const floors = PREFERRED_DEG.map((preferred, cell) =>
    Math.max(LEAST_SIGMA_SQUARED, poolOf(weights, cell, gratingEnergies(preferred, params.c50))),
  );
  const answer = (using: ColumnWeights, orientationDeg: number) =>
    columnResponses(using, floors, gratingEnergies(orientationDeg, params.centre));

  const nearest = Math.round(((params.adapter + 90) * CELLS) / 180) % CELLS;
  const turned = (steps: number) => (nearest + PYRAMIDS * (steps + ORIENTATIONS)) % CELLS;
  const atBest = (using: ColumnWeights, cell: number, contrast = params.centre) =>
    cellResponse(using, floors, gratingEnergies(PREFERRED_DEG[cell], contrast), cell);
  const changePercent = (cell: number) => 100 * (atBest(adapted, cell) / atBest(weights, cell) - 1);
  const ceiling = atBest(weights, nearest, 1);
  const byContrast = (using: ColumnWeights) =>
    CONTRASTS.map((contrast) => (100 * atBest(using, nearest, contrast)) / ceiling);
  function halfway(using: ColumnWeights): number {
    const half = atBest(using, nearest, 1) / 2;
    return bisect((contrast) => atBest(using, nearest, contrast) - half, 0, 1);
  }

  const [before, after] = [weights, adapted].map((using) => TESTS_DEG.map((test) => answer(using, test)));
  const tuning = integers(-3, 4).flatMap((steps) => {
    const cell = turned(steps);
    const percent = 100 / atBest(weights, cell);
    return TESTS_DEG.map((orientation, i) => ({
      cellFromAdapter: steps,
      preferred: PREFERRED_DEG[cell],
      orientation,
      before: percent * before[i][cell],
      after: percent * after[i][cell],
    }));
  });
  // Both ends of the axis are the same stripes, so one is left out.
  const centreOf = (responses: number[][], cell: number) =>
    meanOrientationDeg(
      TESTS_DEG.slice(1),
      responses.slice(1).map((each) => each[cell]),
    );
  const shiftDeg = (cell: number) => wrappedDeg(centreOf(after, cell) - centreOf(before, cell));

  const tiltDeg = (was: number[], is: number[]) =>
    wrappedDeg(meanOrientationDeg(PREFERRED_DEG, is) - meanOrientationDeg(PREFERRED_DEG, was));
  const tilt = TESTS_DEG.map((_, i) => tiltDeg(before[i], after[i]));
  const tiltAt = (offsetDeg: number) =>
    tiltDeg(answer(weights, params.adapter + offsetDeg), answer(adapted, params.adapter + offsetDeg));
  const roughly = wrappedDeg(TESTS_DEG[greatest(TESTS_DEG.keys(), (i) => Math.abs(tilt[i])) ?? 0] - params.adapter);
  const strongestOffset = wrappedDeg(
    greatest(linspace(roughly - 2, roughly + 2, 9), (offset) => Math.abs(tiltAt(offset))) ?? 0,
  );
  return {
    values: {
      cellDeg: PREFERRED_DEG[nearest],
      responseChangePercent: changePercent(nearest),
      perpendicularChangePercent: changePercent(turned(ORIENTATIONS / 2)),
      c50Ratio: halfway(adapted) / halfway(weights),
      flankRepulsionDeg: (shiftDeg(turned(1)) - shiftDeg(turned(-1))) / 2,
      repulsionDeg: (tiltAt(PROBE_DEG) - tiltAt(-PROBE_DEG)) / 2,
      strongestRepulsionDeg: Math.sign(strongestOffset) * tiltAt(strongestOffset),
      strongestAtDeg: Math.abs(strongestOffset),
    },
    tables: {
      contrast: { contrast: CONTRASTS, before: byContrast(weights), after: byContrast(adapted) },
      tuning: toColumns(tuning, ['cellFromAdapter', 'preferred', 'orientation', 'before', 'after']),
      afterEffect: { orientation: TESTS_DEG, tilt },
    },
    rasters: {},
    warnings,
  };
}
