import { Curve, Handle, Label, Legend, Panels, Plot, Stats, type ViewProps } from '../plot/index.ts';
import { formatNumber } from '../spec/format.ts';
import { symmetric } from './axes.tsx';
import type { centres, shapes, widths } from './family.model.ts';
import { curvesOf } from './rows.ts';

const POSITION = { label: 'Position x', unit: '°' };
const PSI = { label: 'Wavelet Ψ', domain: [-1.2, 1.2] } as const;
const CLOSE_UP = 1.1;
const PAPER = { hue: 'grey', width: 1.25 } as const;

/** Where a curve first rises to `height`: the place for its label. */
function markOn({ x, psi }: { x: number[]; psi: number[] }, height: number) {
  const i = psi.findIndex((value) => value >= height);
  return { x: x[i], y: psi[i] };
}

export function Shapes({ result, params: { c }, onChange }: ViewProps<typeof shapes>) {
  const { model, paper, haar } = result?.tables ?? {};
  return (
    <>
      <Plot
        height={270}
        x={symmetric(result?.values.reach ?? 2.5, POSITION)}
        y={PSI}
        footer={
          <Legend
            items={[
              { label: 'Your c', hue: 'purple' },
              { label: 'Haar function of the same length', hue: 'purple', mark: 'dashed' },
              { label: 'Five fixed values of c', hue: 'grey' },
            ]}
          />
        }
      >
        {curvesOf(paper, 'c').map((curve) => (
          <Curve key={curve.c[0]} x={curve.x} y={curve.psi} name={`c = ${curve.c[0]}`} {...PAPER} />
        ))}
        <Curve x={haar?.x} y={haar?.haar} hue="purple" dashed width={1} />
        <Curve x={model?.x} y={model?.psi} hue="purple" name="Your c" width={2.5} />
        {curvesOf(paper, 'c').map((curve, i) => (
          <Label
            key={curve.c[0]}
            {...markOn(curve, (i === 0 ? 1 : 0.85) * Math.max(...curve.psi))}
            hue="grey"
            side={i === 0 ? 'below' : 'left'}
          >
            {curve.c[0]}
          </Label>
        ))}
        <Handle
          label="End of the negative lobe"
          along="x"
          hue="purple"
          x={0.2 * c}
          y={-1}
          onMove={({ x }) => onChange({ c: x / 0.2 })}
        />
      </Plot>
      <Stats
        items={[
          { label: 'Height', value: result?.values.peakHeight },
          { label: 'Length of a Haar lobe, ac', value: result?.values.lobeLength, unit: '°' },
          {
            label: 'Distance from the Haar function',
            value: result && 100 * result.values.distanceFromHaar,
            unit: '%',
          },
        ]}
      />
    </>
  );
}

export function Widths({ result, params: { a }, onChange }: ViewProps<typeof widths>) {
  const model = result?.tables.model;
  const paper = curvesOf(result?.tables.paper, 'a');
  const curves = paper.map((curve) => (
    <Curve key={curve.a[0]} x={curve.x} y={curve.psi} name={`a = ${curve.a[0]}`} {...PAPER} />
  ));
  const own = <Curve x={model?.x} y={model?.psi} hue="green" name="Your a" width={2.5} />;
  return (
    <Panels columns={2}>
      <Plot title="The paper’s four widths, close up" x={{ ...POSITION, domain: [-CLOSE_UP, CLOSE_UP] }} y={PSI}>
        {curves}
        {7 * a < CLOSE_UP && own}
        {paper.map((curve, i) => (
          <Label key={curve.a[0]} {...markOn(curve, 0.12 + 0.2 * i)} hue="grey">
            {formatNumber(curve.a[0])}
          </Label>
        ))}
      </Plot>
      <Plot title="Your width, from further back" x={symmetric(result?.values.reach ?? 6, POSITION)} y={PSI}>
        {curves}
        {own}
        <Handle
          label="End of the negative lobe"
          along="x"
          hue="green"
          x={7 * a}
          y={-0.5}
          onMove={({ x }) => onChange({ a: x / 7 })}
        />
      </Plot>
    </Panels>
  );
}

export function Centres({ result, params: { z }, onChange }: ViewProps<typeof centres>) {
  const model = result?.tables.model;
  return (
    <Plot
      height={170}
      x={{ ...POSITION, domain: [-10, 50] }}
      y={{ ...PSI, domain: [-1.2, 1.4] }}
      onPick={({ x }) => onChange({ z: x })}
    >
      {curvesOf(result?.tables.paper, 'z').map((curve) => (
        <g key={curve.z[0]}>
          <Curve x={curve.x} y={curve.psi} {...PAPER} />
          <Label x={curve.z[0] - 1} y={1} hue="grey" side="above">
            z = {curve.z[0]}
          </Label>
        </g>
      ))}
      <Curve x={model?.x} y={model?.psi} hue="sky" name="Your z" width={2.5} />
      <Handle label="Centre of the wavelet" along="x" hue="sky" x={z} y={0} onMove={({ x }) => onChange({ z: x })} />
    </Plot>
  );
}
