import { Plot, type PlotProps } from './Plot.tsx';

/** A plot in an image's pixels. It is square whatever the image, so that changing the image does not move the page. */
export function ImagePlot({
  size: { width, height },
  ...plot
}: Omit<PlotProps, 'x' | 'y'> & { size: { width: number; height: number } }) {
  const side = Math.max(width, height);
  return (
    <Plot
      bare
      dark
      height="equal"
      x={{ domain: [(width - side) / 2, (width + side) / 2] }}
      y={{ domain: [(height + side) / 2, (height - side) / 2] }}
      {...plot}
    />
  );
}
