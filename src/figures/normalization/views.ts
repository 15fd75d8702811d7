import type { ViewsOf } from '../plot/index.ts';
import { BowTie } from './BowTie.tsx';
import type { chapter } from './chapter.ts';
import { Contrast } from './Contrast.tsx';
import type { models } from './models.ts';
import { Subbands } from './Subbands.tsx';
import { DistanceTuning, FrequencyTuning, OrientationTuning } from './Tuning.tsx';
import { Upbringing } from './Upbringing.tsx';
import { Weights } from './Weights.tsx';

export const views: ViewsOf<typeof chapter, typeof models> = {
  pyramid: {
    View: Subbands,
    caption:
      'Each point of a band is one model cell: white or black where it answers strongly, grey where it is silent. Normalization divides each cell by the activity of its neighbours, with weights that your browser has just learned for that band.',
    summary:
      'A photograph, its wavelet bands, and one band before and after normalization. Before, only the strongest edges show. After, faint detail is as visible as strong, and the values are distributed more like a Gaussian.',
  },
  fig1: {
    View: BowTie,
    caption:
      'Each column is the histogram of the neuron’s values when its neighbour has one particular value, brightened so that its peak is white. The yellow lines enclose the middle 80 % of each column. If the two cells were independent, every column would look the same.',
    summary:
      'Two conditional histograms. The first is a bow tie, narrow where the neighbour is near zero and wide elsewhere. The second, after normalization, is a much more level band.',
  },
  weights: {
    View: Weights,
    caption:
      'Every neighbour, drawn where it looks, with an area that shows its weight $w_k$. Grey specks have none. The neuron is a vertical cell at the centre of the first disc. Point at a dot for its weight.',
    summary:
      'Six discs of dots, for three orientations at two scales. After training on photographs the large weights are in the vertical band of the neuron’s own scale, beside it and in a line above and below it. Horizontal neighbours get almost none.',
  },
  fig2: {
    View: Contrast,
    caption:
      'Broad lines are the model. The dashes are the fitted $c^p/(c^p + c_{50}^p)$, whose constants stand below. Point at a curve, or drag the ring, to see the stimulus; its centre is outlined in yellow. Your own data are drawn with one scale constant, fitted to this figure and the next together.',
    summary:
      'Three S-shaped curves of response against the logarithm of centre contrast. A parallel surround of contrast 0.5 moves the curve to the right by a factor of 2.4, without lowering its top.',
  },
  fig3: {
    View: Contrast,
    caption:
      'The same experiment with the surround turned by 90°. The two figures share their settings and your data; each draws the series that belong to it.',
    summary: 'Three S-shaped curves that nearly coincide: a perpendicular surround hardly moves the contrast response.',
  },
  fig4: {
    View: OrientationTuning,
    caption:
      'The centre keeps its preferred stripes while the surround turns. If your data have a “centre alone” series, it is compared with the model’s answer to turning the centre itself, which has twin peaks that may run off the top.',
    summary:
      'A broad trough. The response is halved by surrounds within about 30° of the centre’s orientation, and almost untouched by those beyond 60°.',
  },
  fig5: {
    View: FrequencyTuning,
    caption:
      'The surround is parallel, and its stripes go from broad (left) to fine (right). The centre stays at 3/16 of a cycle per pixel.',
    summary:
      'A trough near the centre’s own spatial frequency. Surrounds at a quarter of that frequency, or twice it, do almost nothing.',
  },
  fig6: {
    View: DistanceTuning,
    caption:
      'A grey gap opens between the centre, 16 px across, and a parallel surround. The curve climbs in steps because the weights are few, and the gap reaches them one group at a time.',
    summary:
      'The response climbs from half to all of its unsuppressed value as the inner diameter grows from 16 to 64 pixels.',
  },
  upbringing: {
    View: Upbringing,
    caption:
      'The experiment of Fig. 4 on three neurons that differ only in what they learned from. The two artificial images are generated, with the size, mean and variance of the camera photograph.',
    summary:
      'The neuron raised on photographs is suppressed by parallel surrounds and hardly by perpendicular ones. The one raised on a scrambled photograph is suppressed most by oblique ones, and the one raised on white noise is suppressed by all alike.',
  },
};
