import type { ModelsOf } from '../spec/model.ts';
import type { chapter } from './chapter.ts';
import { decode } from './decode.model.ts';
import { encoding } from './encoding.model.ts';
import { experiment } from './experiment/experiment.model.ts';
import { fit } from './fit.model.ts';
import { controlledTuning, shares } from './gain-control.model.ts';
import { information } from './information.model.ts';
import { noise } from './noise.model.ts';
import { predictions } from './predictions.model.ts';
import { slope } from './slope.model.ts';
import { thresholds } from './thresholds.model.ts';

export const models = {
  noise,
  slope,
  fig1: encoding,
  fig3: information,
  fig2: thresholds,
  decode,
  experiment,
  fig4: fit,
  fig5: controlledTuning,
  fig6: shares,
  predictions,
} satisfies ModelsOf<typeof chapter>;
