import { groups } from 'd3';
import { contrastResponse, fitContrastCurve } from '../../../core/normalization/contrast-fit.ts';
import { respond } from '../../../core/normalization/response.ts';
import { logspace } from '../../../core/numerics/grid.ts';
import { toColumns } from '../../../core/numerics/table.ts';
import { latest } from '../../spec/drafts.ts';
import type { Context } from '../../spec/model.ts';
import { contrastRows, LOWEST_CONTRAST, type Arrangement } from './contrast-data.ts';
import { fitScale, plotted, PLOTTED } from './overlay.ts';
import { runSweep, type GratingSettings } from './sweeps.ts';
import { negativePhasesWarning } from './warnings.ts';
import { params as declared } from '../params.ts';

/** An even grid, and the octave steps that experiments use. */
const CONTRASTS = [...logspace(LOWEST_CONTRAST, 1, 33), 0.03, 0.06, 0.125, 0.25, 0.5].sort((a, b) => a - b);
const FIT = ['surroundContrast', 'c50', 'exponent', 'peak', 'rmsError'] as const;

type ContrastSettings = GratingSettings & { faintSurround: number; contrastData: string };

/** The model of Fig. 2 or Fig. 3: the response against centre contrast, for each contrast of the surround. */
export const contrastCurves = (shown: Arrangement) => async (params: ContrastSettings, context: Context) => {
  const arranged = {
    parallel: await runSweep('parallel', params, context),
    perpendicular: await runSweep('perpendicular', params, context),
  };
  const { sigmaSquared, geometry } = arranged[shown];
  const at = (centre: number, surround: number, arrangement = shown) =>
    respond(arranged[arrangement].withSurround[0], centre, surround, sigmaSquared);

  // One constant serves both figures, so it is fitted to the rows of both.
  const read = contrastRows(await context.table(declared.contrastData, params.contrastData), shown, params.surround);
  const points = read.rows.map((row) => ({
    ...row,
    model: at(row.centreContrast, row.surroundContrast, row.arrangement).response,
  }));
  const { scale, rmsError, warnings: scaleWarnings } = fitScale(points, at(1, 0).response);
  const data = points
    .filter(({ arrangement, surroundContrast }) => arrangement === shown || surroundContrast === 0)
    .map((point) => plotted(point, scale));
  const dataFits = groups(data, ({ surroundContrast }) => surroundContrast).flatMap(([surroundContrast, rows]) => {
    const fit = fitContrastCurve(
      rows.map((row) => row.centreContrast),
      rows.map((row) => row.response),
    );
    return fit ? [{ surroundContrast, ...fit }] : [];
  });

  const surrounds = new Set([0, params.faintSurround, params.surround, ...data.map((row) => row.surroundContrast)]);
  const curves = [...surrounds]
    .sort((a, b) => a - b)
    .map((surroundContrast, index) => {
      const rows = CONTRASTS.map((centreContrast) => {
        const answer = at(centreContrast, surroundContrast);
        return { surroundContrast, centreContrast, ...answer, scaledResponse: scale * answer.response };
      });
      const sound = rows.every(({ negativePhases }) => negativePhases === 0);
      const responses = rows.map((row) => row.scaledResponse);
      const fitted = () => fitContrastCurve(CONTRASTS, responses);
      const fit = sound ? latest(`${shown} fit ${index}`, responses, fitted, context) : undefined;
      return { surroundContrast, rows, sound, fit };
    });
  const rows = curves.flatMap((curve) => curve.rows);
  const fits = curves.flatMap(({ surroundContrast, fit }) => (fit ? [{ surroundContrast, ...fit }] : []));
  const fitted = fits.flatMap((fit) =>
    CONTRASTS.map((centreContrast) => ({
      ...fit,
      centreContrast,
      scaledResponse: contrastResponse(fit, centreContrast),
    })),
  );
  const [alone, suppressed] = [0, params.surround].map((surround) =>
    fits.find((fit) => fit.surroundContrast === surround),
  );
  return {
    values: {
      ...geometry,
      surround: params.surround,
      faintSurround: params.faintSurround,
      surroundOrientationDeg: shown === 'parallel' ? 0 : 90,
      sigmaSquared,
      scale,
      dataRmsError: rmsError,
      dataRowsInOtherFigure: points.length - data.length,
      c50Ratio: alone && suppressed && suppressed.c50 / alone.c50,
      markedScaledResponse: scale * at(params.centre, params.surround).response,
    },
    tables: {
      model: toColumns(rows, ['surroundContrast', 'centreContrast', 'response', 'scaledResponse', 'negativePhases']),
      fits: toColumns(fits, FIT),
      fittedCurves: toColumns(fitted, ['surroundContrast', 'centreContrast', 'scaledResponse']),
      data: data.length > 0 ? toColumns(data, ['surroundContrast', 'centreContrast', ...PLOTTED]) : undefined,
      dataFits: dataFits.length > 0 ? toColumns(dataFits, FIT) : undefined,
    },
    rasters: {},
    warnings: [
      ...arranged[shown].warnings,
      ...negativePhasesWarning(
        rows,
        'Purple circles mark the responses that include them, and those curves get no fit.',
      ),
      ...(curves.some(({ sound, fit }) => sound && !fit)
        ? ['A curve that does not rise with contrast has no c₅₀, and gets no fit.']
        : []),
      ...read.warnings,
      ...scaleWarnings,
    ],
  };
};
