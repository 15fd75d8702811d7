import { least, range } from 'd3';
import { useCallback } from 'react';
import { ColourBar, Curve, Handle, Legend, Panels, Path, Plot, Points, Raster, type ViewProps } from '../plot/index.ts';
import { formatNumber } from '../spec/format.ts';
import { around, DISPARITY, ORIENTATION, spikeAxis } from './axes.tsx';
import { withBars } from './Dots.tsx';
import { Ridges } from './Ridges.tsx';
import { curvesOf } from './rows.ts';
import type { tuning } from './tuning.model.ts';

const BETAS = range(65, 111, 3);
const TITLES = ['(a) From 65° to 86°', '(b) From 89° to 110°'] as const;
const HEIGHT = 170;

export function Tuning({ result, ghost, params, onChange }: ViewProps<typeof tuning>) {
  const { model, chosen, data } = result?.tables ?? {};
  const {
    reach = 2,
    swing = 270,
    baseline = 165,
    gain = 360,
    leastResponse = 0,
    mostResponse = 0,
    dataBeta,
  } = result?.values ?? {};
  const surface = result?.rasters.surface;
  const x = { ...DISPARITY, domain: [-reach, reach] } as const;
  const points = curvesOf(data, 'beta').find(({ beta }) => beta[0] === dataBeta);
  const matched = data !== undefined && params.match;
  const unit = matched ? undefined : 'spikes';
  const paper = matched ? undefined : ghost?.tables;
  const scale = matched ? `, A = ${formatNumber(gain)}, B = ${formatNumber(baseline)}` : '';
  const pick = useCallback((beta: number) => onChange({ beta }), [onChange]);
  return (
    <>
      <Panels columns={2}>
        <Plot
          title={`The curve at β = ${formatNumber(params.beta, 4)}°${scale}`}
          height={HEIGHT}
          x={x}
          y={
            matched
              ? {
                  label: 'Response',
                  unit: 'your units',
                  domain: around([leastResponse, mostResponse], 0.1),
                  hold: true,
                }
              : spikeAxis(leastResponse, mostResponse)
          }
          footer={
            <Legend
              items={[
                { label: 'Both wavelets' },
                { label: 'wΨ₁ alone', hue: 'blue', mark: 'dashed' },
                { label: 'Ψ₂ alone', hue: 'orange', mark: 'dashed' },
                ...(data ? [{ label: 'Your data', hue: 'purple', mark: 'dot' } as const] : []),
              ]}
            />
          }
        >
          <Curve ghost x={paper?.chosen.x} y={paper?.chosen.response} />
          <Curve x={chosen?.x} y={chosen?.firstAlone} hue="blue" name="wΨ₁ alone" dashed width={1.25} />
          <Curve x={chosen?.x} y={chosen?.secondAlone} hue="orange" name="Ψ₂ alone" dashed width={1.25} />
          <Curve x={chosen?.x} y={chosen?.response} name="Both" width={2.5} />
          {points && <Points {...withBars(points)} hue="purple" name="Your data" radius={2.5} />}
        </Plot>
        <Plot
          title="Every angle at once"
          height={HEIGHT}
          x={x}
          y={{ ...ORIENTATION, domain: [65, 110], ticks: [70, 80, 90, 100, 110] }}
          onPick={({ y }) => onChange({ beta: y })}
          footer={<ColourBar map="signs" range={surface?.range} label={matched ? 'Response' : 'Response (spikes)'} />}
        >
          <Raster data={surface} map="signs" name="Response" />
          <Path
            points={[
              [-reach, params.beta],
              [reach, params.beta],
            ]}
            onPicture
            width={2}
          />
          <Handle
            label="Angle of the right line"
            along="y"
            onPicture
            x={-0.85 * reach}
            y={params.beta}
            onMove={({ y }) => onChange({ beta: y })}
          />
        </Plot>
      </Panels>
      <Ridges
        titles={TITLES}
        betas={BETAS}
        model={model}
        ghost={paper?.model}
        points={data}
        pointsHue="purple"
        left={-reach}
        right={reach}
        baseline={baseline}
        swing={swing}
        unit={unit}
        chosen={least(BETAS, (beta) => Math.abs(beta - params.beta))}
        onPick={pick}
      />
    </>
  );
}
