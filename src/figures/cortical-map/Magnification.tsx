import { Curve, Handle, Legend, Panels, Plot, type ViewProps } from '../plot/index.ts';
import type { magnification } from './magnification.model.ts';

type Props = ViewProps<typeof magnification>;

const ECCENTRICITY = { label: 'Eccentricity α', unit: '°' };
const MAGNIFICATION = { label: 'Magnification', unit: 'mm/°' };
const OTHERS = [
  { key: 'hubelFreeman', label: 'Hubel & Freeman (macaque)', hue: 'grey', mark: 'dashed' },
  { key: 'hortonHoyt', label: 'Horton & Hoyt (human)', hue: 'purple', mark: 'dashed' },
] as const;

interface LawsProps extends Pick<Props, 'result' | 'ghost'> {
  as: 'mmPerDeg' | 'degPerMm';
  /** Where M, A and L are labelled. */
  labelsAt: readonly [number, number, number];
}

function Laws({ result, ghost, as, labelsAt }: LawsProps) {
  const [laws, paper, measured] = [result?.tables[as], ghost?.tables[as], result?.tables.measured];
  const x = laws?.eccentricityDeg;
  const inverse = as === 'degPerMm';
  return (
    <>
      {OTHERS.map(({ key, label, hue }) => (
        <Curve key={key} x={x} y={laws?.[key]} name={label.split(' (')[0]} hue={hue} dashed width={1.25} />
      ))}
      <Curve ghost x={paper?.eccentricityDeg} y={paper?.linear} hue="blue" />
      <Curve ghost x={paper?.eccentricityDeg} y={paper?.log} hue="green" />
      <Curve
        x={measured?.eccentricityDeg}
        y={measured?.[as]}
        name={inverse ? '1/M' : 'M'}
        labelAt={labelsAt[0]}
        labelSide={inverse ? 'above left' : 'above right'}
      />
      <Curve
        x={x}
        y={laws?.linear}
        hue="blue"
        name={inverse ? 'A' : '1/A'}
        labelAt={labelsAt[1]}
        labelSide={inverse ? 'above left' : 'above right'}
      />
      <Curve
        x={x}
        y={laws?.log}
        hue="green"
        name={inverse ? 'L' : '1/L'}
        labelAt={labelsAt[2]}
        labelSide={inverse ? 'above left' : 'below left'}
      />
    </>
  );
}

export function Magnification({ result, ghost, params: { x0, x1 }, onChange }: Props) {
  const x = { ...ECCENTRICITY, domain: [0, 70] } as const;
  return (
    <>
      <Panels columns={2}>
        <Plot title="(a) Millimetres per degree" x={x} y={{ ...MAGNIFICATION, domain: [0.05, 30], scale: 'log' }}>
          <Laws result={result} ghost={ghost} as="mmPerDeg" labelsAt={[1.5, 50, 11]} />
        </Plot>
        <Plot
          title="(b) Degrees per millimetre"
          x={x}
          y={{ domain: [0, 12], label: 'Inverse magnification', unit: '°/mm' }}
        >
          <Laws result={result} ghost={ghost} as="degPerMm" labelsAt={[55, 66, 12]} />
          <Handle
            label="Slope of the linear law"
            along="y"
            hue="blue"
            x={38}
            y={x0 + 38 * x1}
            onMove={({ y }) => onChange({ x1: (y - x0) / 38 })}
          />
        </Plot>
      </Panels>
      <Legend items={OTHERS} />
    </>
  );
}

export function FovealMagnification({ result, ghost, params, onChange }: Props) {
  return (
    <Plot
      height={260}
      x={{ ...ECCENTRICITY, domain: [0, 6] }}
      y={{ ...MAGNIFICATION, domain: [0, 12] }}
      footer={<Legend items={OTHERS} />}
    >
      <Laws result={result} ghost={ghost} as="mmPerDeg" labelsAt={[0.9, 2.2, 0.5]} />
      <Handle
        label="Magnification at the fovea"
        along="y"
        hue="blue"
        x={0}
        y={1 / params.x0}
        onMove={({ y }) => onChange({ x0: 1 / Math.max(y, 1) })}
      />
    </Plot>
  );
}
