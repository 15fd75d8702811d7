import type { ViewsOf } from '../plot/index.ts';
import type { chapter } from './chapter.ts';
import { Decode } from './Decode.tsx';
import { Encoding } from './Encoding.tsx';
import { Results } from './experiment/Results.tsx';
import { Fit } from './Fit.tsx';
import { ControlledTuning, Shares } from './GainControl.tsx';
import { Information } from './Information.tsx';
import type { models } from './models.ts';
import { Noise } from './Noise.tsx';
import { Predictions } from './Predictions.tsx';
import { Slope } from './Slope.tsx';
import { Thresholds } from './Thresholds.tsx';

export const views: ViewsOf<typeof chapter, typeof models> = {
  noise: {
    View: Noise,
    caption:
      'Tilt the purple line, or move $\\p{alpha}$. Both pictures keep their contrast and the position of every wave; only the balance between coarse and fine changes. The screen clips the few pixels beyond black or white, and the exported images keep them.',
    summary:
      'A patch of noise and a photograph with the same slope. At a slope of 0 both look like fine grain, at 1 like clouds and a crisp picture, and at 2 like fog.',
  },
  slope: {
    View: Slope,
    caption:
      'Each dot is the mean amplitude in one ring of frequencies, and each line is fitted within the shaded band, whose ends you can drag. The higher rings hold more waves, and count for more. This is the slope of amplitude; that of power is twice as steep.',
    summary:
      'Amplitude against frequency on logarithmic axes, for each chosen image. The dots of a photograph fall close to a straight line, whose steepness is its α.',
  },
  fig1: {
    View: Encoding,
    caption:
      'A neuron’s rate is the overlap of the spectrum (a) with its tuning curve (b). Purple is the image at the chosen $\\p{alpha}$, and grey the slopes from −1 to 2 in steps of a half. The dotted lines in (b) are the image’s limits. Drag across (d) to change the slope.',
    summary:
      'Spectra are straight lines on logarithmic axes, and so is the population’s response, which is level at α = 1. Each neuron fires most at one slope: those that prefer high frequencies at shallow slopes, the lowest near 1.',
  },
  fig3: {
    View: Information,
    caption:
      'A neuron is informative where its tuning is steep, and tells nothing at its own peak. The thick curve averages the whole population, not only the seven neurons drawn. The two rows have different vertical scales.',
    summary:
      'Tuning curves, their derivatives and Fisher information against slope. The fovea’s mean information has one large peak near α = 0.65. The parafovea’s has two, near 0.1 and 0.8, with a deep valley between them.',
  },
  fig2: {
    View: Thresholds,
    caption:
      'Drag the end of either bar. The paper sets these curves beside Hansen and Hess’s measurements, which it does not print as numbers and which we do not have. Your own thresholds appear as points, with bars of one standard error.',
    summary:
      'Threshold against slope. The parafovea’s curve falls, rises to a sharp peak near α = 0.5, falls again and then rises. The fovea’s has only a slight bump, and is lowest near 0.65.',
  },
  decode: {
    View: Decode,
    caption:
      'All spikes are simulated. The $\\p{units}$ neurons are sorted into 50 bins by preferred frequency, and the decoder searches $\\alpha$ from −2 to 3. The end bars of (c) include all estimates beyond them, and the dots in (d) have bars of one standard error.',
    summary:
      'One trial’s spike counts, its likelihood, and a histogram of estimates beside the narrowest that the information allows. With a handful of spikes the estimates spread much more widely than that bound; with hundreds they meet it.',
  },
  experiment: {
    View: Results,
    caption:
      'Until you give it trials, the figure shows a simulated observer, who is the model at its default settings, taking the full run that you have set up. Click in (b), or drag the purple handle, to choose the slope in (a). For a class, small dots are students and large ones their geometric mean. Thresholds are corrected for lapses, because the model has none.',
    summary:
      'On the left, the share of right answers rises from a half towards one as the difference of slope grows. On the right, the difference that reaches the criterion is plotted against slope, with error bars, for the fovea and the parafovea.',
  },
  fig4: {
    View: Fit,
    caption:
      'Both models are fitted by changing only the number of neurons in each of 50 bins; (d) shows those of the model with gain control. Drag across the bars to reshape them, or use the handle: left and right choose a bar, up and down move it. Until you give thresholds of your own, the points are simulated. The counts are fractional and rest on the assumed $\\p{duration}$; their proportions do not.',
    summary:
      'Fitted against given thresholds for the models without and with gain control, the fitted curves, and histograms of the fitted neurons for fovea and parafovea.',
  },
  fig5: {
    View: ControlledTuning,
    caption:
      'The seven neurons of Fig. 1, alone and then divided by the activity of the population around them, on logarithmic axes of equal span. That population is the one in Fig. 4, your changes to its bars included, so moving $\\p{fitP}$ fits it again.',
    summary:
      'Without gain control nearly all firing is at slopes below 1. With it the neurons fire across the whole range, and the one that prefers the lowest frequency takes over at steep slopes.',
  },
  fig6: {
    View: Shares,
    caption:
      'One neuron from each bin, with its information averaged over $-1 < \\alpha < 2$, as a share of all fifty. A flatter curve means a more even spread. Without gain control the shares are the same in fovea and parafovea.',
    summary:
      'Shares of information against rank and against preferred frequency. Without gain control the highest frequencies carry most. With it, frequencies at which the population has few neurons gain.',
  },
  predictions: {
    View: Predictions,
    caption:
      'Drag the dip in (a) and the edge in (c). All thresholds here come from the finite integral of Eq. 5. The shape of the adaptation is our assumption, and the blurred image’s contrast is not restored.',
    summary:
      'Adapting to a high frequency raises the fovea’s thresholds at shallow slopes. Blur raises them more, and brings a peak near α = 0.45 like the parafovea’s.',
  },
};
