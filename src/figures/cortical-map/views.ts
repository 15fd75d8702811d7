import type { ViewsOf } from '../plot/index.ts';
import { BothLaws } from './BothLaws.tsx';
import type { chapter } from './chapter.ts';
import { CorticalRadius } from './CorticalRadius.tsx';
import { DiscreteField } from './DiscreteField.tsx';
import { Glance } from './Glance.tsx';
import { Lens } from './Lens.tsx';
import { FovealMagnification, Magnification } from './Magnification.tsx';
import type { models } from './models.ts';
import { ReceptiveFields } from './ReceptiveFields.tsx';
import { ThreeLayouts } from './ThreeLayouts.tsx';
import { Tiling } from './Tiling.tsx';
import { VisualField } from './VisualField.tsx';

export const views: ViewsOf<typeof chapter, typeof models> = {
  look: {
    View: Glance,
    caption:
      'Drag the yellow ring to move the eye. The retinal map shows each cell’s response at the place where the cell looks; the cortical map shows the same responses at the place where the cell sits, with circles marking the angle from fixation. Point at any panel to find one cell, and the outline of its receptive field, in all three.',
    summary:
      'A photograph and two filtered versions of it. In the retinal map, edges are fine near the fixation point and coarse far from it. In the cortical map the region around the fixation point swells to fill most of the picture.',
  },
  fig1: {
    View: VisualField,
    caption:
      'What the left eye sees (grey), and the circle of radius $\\p{maxAngle}$ that stands for it in the model. The paper gives the four marked limits; the quarter ellipses between them are ours.',
    summary:
      'The left eye’s field reaches 70° left, 35° right, 40° up and 50° down. A circle around the fixation point encloses it.',
  },
  fig2: {
    View: Magnification,
    caption:
      'The paper’s fit $M$ to measurements in monkeys, and its two simpler laws. Panel (a) has a logarithmic axis, to keep the periphery readable. The dashed curves are other published estimates, for comparison.',
    summary:
      'Magnification falls from about 7 mm per degree at the fovea to about 0.1 in the periphery. Its inverse rises in a straight line under law A, and along a flattening curve under law L.',
  },
  fig3: {
    View: FovealMagnification,
    caption:
      'The first six degrees, on a linear axis. $M$ and $1/A$ start and end together, but in between the linear law gives too little cortex, and the logarithmic law far too little.',
    summary: 'Near the fovea, M falls in a straight line until 3.5°, while 1/A and 1/L fall faster and lie below it.',
  },
  fig4: {
    View: CorticalRadius,
    caption:
      'Walking outward across the cortex from the point that represents the fovea. Each curve ends where it reaches $\\p{maxAngle}$. The paper quotes 1300–1400 mm² for the real surface.',
    summary:
      'Eccentricity against distance on the cortex. At the paper’s values the logarithmic law reaches 70° after 19 mm and the linear law after 39 mm.',
  },
  fig5: {
    View: Lens,
    caption:
      'The lens takes in a small part of the visual field, the frame turns it into pixels, and the image is cut from the frame. The lens angle and the frame width also set the scale of the maps in this chapter.',
    summary:
      'A small rectangle, the camera’s view, at the centre of the circular visual field; and the square image within the camera’s frame.',
  },
  fig6: {
    View: ReceptiveFields,
    caption:
      'Light on the orange parts excites the cell, and light on the blue parts inhibits it. Each field is scaled to the peak of its envelope and ends at the dashed square, $\\p{radius}$ from its centre. The profiles follow the thin line.',
    summary:
      'Four receptive fields as pictures and as profiles: a bright centre with a dark ring, its negative, a stripe between two opposite stripes, and a pair of opposite stripes.',
  },
  fig7: {
    View: DiscreteField,
    caption:
      'The ON hat sampled on whole pixels. At $\\p{gridRadius} = 1$ it is the paper’s smallest field: one excitatory pixel and four inhibitory ones. Point at a pixel for its weight.',
    summary:
      'A grid of pixels with a plus at the centre and minuses around it, inside circles of radius R and R plus Δ.',
  },
  fig8: {
    View: Tiling,
    caption:
      'Receptive fields under the linear law. Click a ring to choose it; the second panel zooms in on it and on its next two neighbours outward. $N$ is rounded to a whole number of fields.',
    summary:
      'Concentric rings of overlapping circles that grow with distance from the centre. Circles two rings apart touch without overlapping.',
  },
  fig9: {
    View: ThreeLayouts,
    caption:
      'The same numbers three times. In (c) the fovea is stretched along the whole left edge, and the top edge joins the bottom. Point at any panel to follow one cell through all three.',
    summary:
      'One filtered image laid out as the visual field, as a disc of cortex, and as a rectangle of cortical radius against direction.',
  },
  fig10: {
    View: BothLaws,
    caption:
      'The paper’s result, with another face. The enlargement shows the dashed square. Mind the scale bars: the cortex under $L$ is much the smaller.',
    summary:
      'A photograph with its retinal and cortical maps under both laws. The logarithmic law’s maps are much coarser away from the fixation point.',
  },
};
