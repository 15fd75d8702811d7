import type { ModelsOf } from '../spec/model.ts';
import { bowTie } from './bow-tie.model.ts';
import type { chapter } from './chapter.ts';
import { parallelSurround, perpendicularSurround } from './contrast.model.ts';
import { subbands } from './subbands.model.ts';
import { distanceTuning, frequencyTuning, orientationTuning } from './tuning.model.ts';
import { upbringing } from './upbringing.model.ts';
import { learnedWeights } from './weights.model.ts';

export const models = {
  pyramid: subbands,
  fig1: bowTie,
  weights: learnedWeights,
  fig2: parallelSurround,
  fig3: perpendicularSurround,
  fig4: orientationTuning,
  fig5: frequencyTuning,
  fig6: distanceTuning,
  upbringing,
} satisfies ModelsOf<typeof chapter>;
