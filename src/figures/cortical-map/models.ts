import type { ModelsOf } from '../spec/model.ts';
import { bothLaws } from './both-laws.model.ts';
import type { chapter } from './chapter.ts';
import { corticalRadius } from './cortical-radius.model.ts';
import { discreteField } from './discrete-field.model.ts';
import { glance } from './glance.model.ts';
import { lens } from './lens.model.ts';
import { fovealMagnification, magnification } from './magnification.model.ts';
import { receptiveFields } from './receptive-fields.model.ts';
import { threeLayouts } from './three-layouts.model.ts';
import { tiling } from './tiling.model.ts';
import { visualField } from './visual-field.model.ts';

export const models = {
  look: glance,
  fig1: visualField,
  fig2: magnification,
  fig3: fovealMagnification,
  fig4: corticalRadius,
  fig5: lens,
  fig6: receptiveFields,
  fig7: discreteField,
  fig8: tiling,
  fig9: threeLayouts,
  fig10: bothLaws,
} satisfies ModelsOf<typeof chapter>;
