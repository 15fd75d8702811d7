import { range } from 'd3';
import { useId } from 'react';
import { ColourBar, Plot, ScaleBar, usePlot } from '../plot/index.ts';

export interface StimulusProps {
  /** From the model. Nothing is drawn until it arrives. */
  geometry: { centreDiameterPx: number; cyclesPerPx: number } | undefined;
  centre: number;
  surround: number;
  orientation?: number;
  frequencyRatio?: number;
  innerDiameter?: number;
}

const STOPS = range(17).map((i) => i / 16);

/** One period of a sinusoid, repeated. */
function Stripes({
  id,
  contrast,
  period,
  angleDeg,
}: {
  id: string;
  contrast: number;
  period: number;
  angleDeg: number;
}) {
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
      {STOPS.map((t) => {
        const grey = Math.round(127.5 * (1 + contrast * Math.cos(2 * Math.PI * t)));
        return <stop key={t} offset={t} stopColor={`rgb(${grey},${grey},${grey})`} />;
      })}
    </linearGradient>
  );
}

function Gratings({ geometry, centre, surround, orientation = 0, frequencyRatio = 1, innerDiameter }: StimulusProps) {
  const id = useId();
  const { x, width, height } = usePlot();
  const zoom = x(1) - x(0);
  if (!geometry) return <rect width={width} height={height} fill="#808080" />;
  const { centreDiameterPx, cyclesPerPx } = geometry;
  return (
    <g transform={`translate(${width / 2},${height / 2})`}>
      <Stripes id={`${id}centre`} contrast={centre} period={zoom / cyclesPerPx} angleDeg={0} />
      <Stripes
        id={`${id}surround`}
        contrast={surround}
        period={zoom / cyclesPerPx / frequencyRatio}
        angleDeg={orientation}
      />
      <rect x={-width / 2} y={-height / 2} width={width} height={height} fill={`url(#${id}surround)`} />
      <circle r={(zoom * (innerDiameter ?? centreDiameterPx)) / 2} fill="#808080" />
      <circle
        r={(zoom * centreDiameterPx) / 2}
        fill={`url(#${id}centre)`}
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
            <div style={{ fontSize: 12.5, whiteSpace: 'nowrap', marginBottom: 4 }}>{caption}</div>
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
