import { range } from 'd3';
import { memo, useId } from 'react';
import { ColourBar, Plot, ScaleBar, useNumber, usePlot } from '../../plot/index.ts';

export interface StimulusProps {
  /** From the model. Nothing is drawn until it arrives. */
  geometry: { centreDiameterPx: number; cyclesPerPx: number } | undefined;
  centre: number;
  surround: number;
  orientation?: number;
  frequencyRatio?: number;
  innerDiameter?: number;
}

const MID_GREY = '#808080';
const STOPS = range(17).map((i) => {
  const grey = Math.round(127.5 * (1 + Math.cos((2 * Math.PI * i) / 16)));
  return <stop key={i} offset={i / 16} stopColor={`rgb(${grey},${grey},${grey})`} />;
});

/** A sinusoid of full contrast. Laid over mid-grey, its opacity is its contrast, so a slider changes one attribute. */
const Stripes = memo(function Stripes({ id, period, angleDeg }: { id: string; period: number; angleDeg: number }) {
  return (
    <linearGradient
      id={id}
      gradientUnits="userSpaceOnUse"
      x1={0}
      x2={period}
      y1={0}
      y2={0}
      spreadMethod="repeat"
      gradientTransform={`rotate(${-angleDeg})`}
    >
      {STOPS}
    </linearGradient>
  );
});

function Gratings({ geometry, centre, surround, orientation = 0, frequencyRatio = 1, innerDiameter }: StimulusProps) {
  const id = useId();
  const { x, width, height } = usePlot();
  const zoom = x(1) - x(0);
  if (!geometry) return <rect width={width} height={height} fill={MID_GREY} />;
  const { centreDiameterPx, cyclesPerPx } = geometry;
  const whole = { x: -width / 2, y: -height / 2, width, height };
  return (
    <g transform={`translate(${width / 2},${height / 2})`}>
      <Stripes id={`${id}centre`} period={zoom / cyclesPerPx} angleDeg={0} />
      <Stripes id={`${id}surround`} period={zoom / cyclesPerPx / frequencyRatio} angleDeg={orientation} />
      <rect {...whole} fill={MID_GREY} />
      <rect {...whole} fill={`url(#${id}surround)`} fillOpacity={surround} />
      <circle r={(zoom * (innerDiameter ?? centreDiameterPx)) / 2} fill={MID_GREY} />
      <circle
        r={(zoom * centreDiameterPx) / 2}
        fill={`url(#${id}centre)`}
        fillOpacity={centre}
        style={{ stroke: 'var(--marker)' }}
        strokeDasharray="3 3"
      />
    </g>
  );
}

/** What the neuron is shown, at one of the phases that its response is averaged over. */
export function Stimulus({ caption, ...stimulus }: StimulusProps & { caption: string }) {
  const reachPx = stimulus.innerDiameter === undefined ? 36 : 60;
  const axis = { domain: [-reachPx, reachPx] } as const;
  // The wrapper frees it from the rows of its taller neighbour, so that the caption stays with the picture.
  return (
    <div style={{ gridRow: 'span 3' }}>
      <Plot
        bare
        title="The stimulus"
        height="equal"
        maxHeight={220}
        x={axis}
        y={axis}
        footer={
          <>
            <div style={{ fontSize: 12.5, whiteSpace: 'nowrap', marginBottom: 4 }} ref={useNumber(caption)} />
            <div style={{ maxWidth: 220 }}>
              <ColourBar range={[-0.5, 0.5]} label="light, about the mean" />
            </div>
          </>
        }
      >
        <Gratings {...stimulus} />
        <ScaleBar unit="px" />
      </Plot>
    </div>
  );
}
