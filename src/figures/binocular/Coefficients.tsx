import { leastIndex } from 'd3';
import { Curve, Handle, Label, Panels, Path, Plot, Points, Rule, Stats, type ViewProps } from '../plot/index.ts';
import { formatNumber } from '../spec/format.ts';
import { BETA_AXIS } from './axes.tsx';
import type { coefficients, regressions, shapeByOrientation } from './coefficients.model.ts';
import { fixed, NumberTable } from './NumberTable.tsx';

type Lines = ReturnType<typeof regressions>['lines'];

export function Coefficients({ result, params, onChange }: ViewProps<typeof coefficients>) {
  const rows = result?.tables.model;
  const doubtful = rows?.beta.indexOf(result?.values.doubtfulBeta ?? 0) ?? 0;
  const shared = { x: BETA_AXIS, height: 135, onPick: ({ x }: { x: number }) => onChange({ beta: x }) };
  return (
    <Panels columns={[2, 3]}>
      <div>
        <NumberTable
          caption="As the paper gives it, with the weight w from Eq. 5"
          expectedRows={16}
          marked={rows && leastIndex(rows.beta, (beta) => Math.abs(beta - params.beta))}
          columns={[
            { heading: 'β', cells: rows?.beta.map((beta) => `${beta}°`) },
            { heading: 'c', cells: rows?.c.map((value) => fixed(value)) },
            {
              heading: 'z₁ (°)',
              cells: rows?.z1.map((value, i) => (rows.note[i] ? '† ' : '') + (value > 0 ? '+' : '') + fixed(value)),
            },
            { heading: 'NRMSD', cells: rows?.paperNrmsd.map((value) => fixed(value)) },
            { heading: 'w', cells: rows?.weight.map((value) => fixed(value)) },
          ]}
        />
        <p className="number-table-note">† {rows?.note[doubtful]}</p>
      </div>
      <div>
        <Plot
          title="The first centre drifts to the right"
          {...shared}
          y={{ label: 'z₁', unit: '°', domain: [-1.3, 0.3] }}
        >
          <Rule x={params.beta} hue="blue" />
          <Curve x={rows?.beta} y={rows?.z1} hue="blue" width={1} />
          <Points x={rows?.beta} y={rows?.z1} hue="blue" name="z₁" />
          {rows && (
            <Label x={rows.beta[doubtful]} y={rows.z1[doubtful]} side="above left">
              †
            </Label>
          )}
        </Plot>
        <Plot
          title="The paper’s error is least where it calibrated"
          {...shared}
          y={{ label: 'NRMSD', domain: [0, 0.5] }}
        >
          <Rule x={params.beta} hue="blue" />
          <Curve x={rows?.beta} y={rows?.paperNrmsd} width={1} />
          <Points x={rows?.beta} y={rows?.paperNrmsd} name="NRMSD" />
        </Plot>
      </div>
    </Panels>
  );
}

export function RegressionLines({ lines, ghost }: { lines: Lines | undefined; ghost?: boolean }) {
  return lines?.side.map((side, i) => (
    <Path
      key={side}
      points={[
        [lines.fromBeta[i], lines.fromC[i]],
        [lines.toBeta[i], lines.toC[i]],
      ]}
      hue="purple"
      width={ghost ? 1.5 : 2}
      opacity={ghost ? 0.28 : 1}
    />
  ));
}

/** Each line's equation and R², as items of `Stats`. */
export const lineStats = (lines: Lines | undefined) =>
  ['lower', 'upper'].map((side) => {
    const i = lines?.side.indexOf(side) ?? -1;
    if (!lines || i < 0) return { label: `The ${side} angles`, value: undefined };
    const [slope, intercept] = [lines.slope[i], lines.intercept[i]];
    return {
      label: `${lines.fromBeta[i]}° to ${lines.toBeta[i]}°, R² = ${fixed(lines.rSquared[i])}`,
      value: `${formatNumber(slope)}\u2009β ${intercept < 0 ? '−' : '+'} ${formatNumber(Math.abs(intercept))}`,
      hue: 'purple' as const,
    };
  });

export function ShapeByOrientation({
  result,
  ghost,
  params: { split },
  onChange,
}: ViewProps<typeof shapeByOrientation>) {
  const { model, lines } = result?.tables ?? {};
  return (
    <>
      <Plot x={BETA_AXIS} y={{ label: 'Shape c', domain: [0, 1.2] }}>
        <RegressionLines lines={ghost?.tables.lines} ghost />
        <RegressionLines lines={lines} />
        <Rule x={split} hue="gold" />
        <Points x={model?.beta} y={model?.c} name="Table 1" />
        <Handle
          label="Split between the two lines"
          along="x"
          hue="gold"
          x={split}
          y={0.15}
          onMove={({ x }) => onChange({ split: x })}
        />
      </Plot>
      <Stats items={lineStats(lines)} />
    </>
  );
}
