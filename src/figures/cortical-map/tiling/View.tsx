import {
  Circle,
  colourOf,
  inTenths,
  Label,
  Panels,
  Plot,
  roundUp,
  Stats,
  steady,
  usePlot,
  type ViewProps,
} from '../../plot/index.ts';
import type tiling from './model.ts';

type Tables = ReturnType<typeof tiling>['tables'];

/** Hundreds of circles as one path, which redraws far faster than as many elements. */
const Fields = steady(function Fields({
  fields,
  only,
  chosen,
}: {
  fields: Tables['fields'];
  only?: number;
  chosen?: boolean;
}) {
  const { x, y, clip } = usePlot();
  const circles = fields.ringMm.map((ringMm, i) => {
    if (only !== undefined && ringMm !== only) return '';
    const r = inTenths(x(fields.radiusDeg[i]) - x(0));
    const [left, right, level] = [
      x(fields.xDeg[i] - fields.radiusDeg[i]),
      x(fields.xDeg[i] + fields.radiusDeg[i]),
      y(fields.yDeg[i]),
    ].map(inTenths);
    return `M${left},${level}A${r},${r} 0 0 0 ${right},${level}A${r},${r} 0 0 0 ${left},${level}`;
  });
  const colour = colourOf(chosen ? 'orange' : 'grey');
  return (
    <path
      d={circles.join('')}
      clipPath={clip}
      style={{ stroke: colour, fill: chosen ? colour : 'none' }}
      fillOpacity={0.14}
      strokeWidth={chosen ? 1.25 : 0.5}
      strokeOpacity={chosen ? 1 : 0.6}
    />
  );
});

function Neighbours({ rings, ringMm, reachDeg }: { rings: Tables['rings']; ringMm: number; reachDeg: number }) {
  return [0, 1, 2].map((step) => {
    const [x, radius] = [rings.eccentricityDeg[ringMm + step], rings.fieldRadiusDeg[ringMm + step]];
    const hue = step === 0 ? 'orange' : step === 1 ? 'grey' : 'blue';
    return (
      <g key={step}>
        <Circle x={x} y={0} radius={radius} hue={hue} fill={step === 1 ? 0 : 0.14} dashed={step === 1} />
        <Circle x={x} y={0} radius={reachDeg / 120} hue={hue} fill={1} />
        <Label x={x} y={step === 1 ? -radius : radius} side={step === 1 ? 'below' : 'above'} hue={hue}>
          {ringMm + step} mm
        </Label>
      </g>
    );
  });
}

export default function Tiling({ result, onChange }: ViewProps<typeof tiling>) {
  const { values, tables } = result ?? {};
  const { eccentricityDeg = [], fieldRadiusDeg = [] } = tables?.rings ?? {};
  const whole = roundUp(eccentricityDeg.at(-2) ?? 7);
  const middle = (values?.ringMm ?? 0) + 1;
  const [centre, reach] = [eccentricityDeg[middle] ?? 0, 2.6 * (fieldRadiusDeg[middle] ?? 1)];
  const angle = (label: string, from: number, half: number) => ({
    domain: [from - half, from + half] as const,
    label,
    unit: '°',
  });
  const nearestRing = (x: number) =>
    eccentricityDeg.findIndex((alpha, mm) => x <= (alpha + (eccentricityDeg[mm + 1] ?? Infinity)) / 2);
  return (
    <>
      <Panels columns={[1.4, 1]}>
        <Plot
          title="One ring for each millimetre of cortex"
          height="equal"
          maxHeight={420}
          x={{ ...angle('Horizontal angle', 0, whole), hold: true }}
          y={{ ...angle('Vertical angle', 0, whole), hold: true }}
          onPick={({ x, y }) => onChange({ ring: nearestRing(Math.hypot(x, y)) })}
        >
          {tables && values && (
            <>
              <Fields fields={tables.fields} />
              <Fields fields={tables.fields} only={values.ringMm} chosen />
            </>
          )}
        </Plot>
        <Plot
          title="Fields 2 mm apart just touch"
          aspect={1.4}
          maxHeight={240}
          x={angle('Horizontal angle', centre, reach)}
          y={angle('Vertical angle', 0, reach / 1.4)}
        >
          {tables && values && <Neighbours rings={tables.rings} ringMm={values.ringMm} reachDeg={reach} />}
        </Plot>
      </Panels>
      <Stats
        items={[
          { label: 'Eccentricity α', value: values?.eccentricityDeg, unit: '°', hue: 'orange' },
          { label: 'Field radius ρ', value: values?.fieldRadiusDeg, unit: '°' },
          { label: 'Angle φ between fields', value: values?.spacingDeg, unit: '°' },
          { label: 'Fields in the ring, N', value: values?.count },
        ]}
      />
    </>
  );
}

export const caption =
  'Receptive fields under the linear law. Click a ring to choose it; the second panel zooms in on it and on its next two neighbours outward. $N$ is rounded to a whole number of fields.';

export const summary =
  'Concentric rings of overlapping circles that grow with distance from the centre. Circles two rings apart touch without overlapping.';
