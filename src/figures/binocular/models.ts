import type { ModelsOf } from '../spec/model.ts';
import type { chapter } from './chapter.ts';
import { coefficients, shapeByOrientation } from './coefficients.model.ts';
import { conditions } from './conditions.model.ts';
import { detector } from './detector.model.ts';
import { centres, shapes, widths } from './family.model.ts';
import { fit } from './fit.model.ts';
import { recovery } from './recovery.model.ts';
import { stereo } from './stereo.model.ts';
import { transform } from './transform.model.ts';
import { tuning } from './tuning.model.ts';

export const models = {
  stereo,
  fig1: shapes,
  fig2: widths,
  fig3: centres,
  properties: conditions,
  fig4: detector,
  fig5: tuning,
  table1: coefficients,
  fig6: shapeByOrientation,
  recovery,
  fit,
  transform,
} satisfies ModelsOf<typeof chapter>;
