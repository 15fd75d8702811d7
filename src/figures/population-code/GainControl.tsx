import { Curve, Legend, Panels, Plot, Stats, type ViewProps } from '../plot/index.ts';
import { formatNumber } from '../spec/format.ts';
import type { controlledTuning, shares } from './gain-control.model.ts';
import {
  holding,
  HUES,
  PREFERRED,
  RATE,
  SLOPE,
  TITLES,
  unitColumnsOf,
  UnitCurves,
  UnitLegend,
  upTo,
} from './marks.tsx';
import type { Values } from './params.ts';
import { BIN_RANGES, PLACES } from './places.ts';

function origin(params: Pick<Values, 'distribution' | 'data' | 'foveaBars' | 'parafoveaBars'>): string {
  if (params.distribution === 'uniform') return 'uniform neurons';
  if (params.foveaBars.length + params.parafoveaBars.length > 0) return 'Fig. 4’s bars';
  return `fitted to ${params.data === '' ? 'simulated' : 'your'} thresholds`;
}

/** Four decades down from the highest rate. One neuron can tower so far that a linear axis would flatten the rest. */
function belowPeak(table: Parameters<typeof unitColumnsOf>[0]) {
  const [, top] = upTo(unitColumnsOf(table)).domain;
  return { domain: [top / 5000, 2 * top], scale: 'log', hold: true } as const;
}

export function ControlledTuning({ result, params }: ViewProps<typeof controlledTuning>) {
  const { units, withoutGainControl, withGainControl } = result?.tables ?? {};
  const panels = [
    { title: 'Without gain control', table: withoutGainControl },
    { title: `p = ${formatNumber(params.fitP)}, ${origin(params)}`, table: withGainControl },
  ];
  return (
    <>
      <Stats
        items={[
          { label: 'Highest peak ÷ lowest, without', value: result?.values.peakRatioWithout },
          { label: 'Highest peak ÷ lowest, with', value: result?.values.peakRatioWith },
        ]}
      />
      <Panels columns={2}>
        {panels.map(({ title, table }, i) => (
          <Plot key={i} title={title} x={SLOPE} y={{ ...RATE, ...belowPeak(table) }}>
            <UnitCurves x={table?.alpha} table={table} preferred={units?.preferredCpd} />
          </Plot>
        ))}
      </Panels>
      <UnitLegend preferred={units?.preferredCpd} />
    </>
  );
}

export function Shares({ result, params }: ViewProps<typeof shares>) {
  const { tables, values } = result ?? {};
  const series = [
    { key: 'withoutGainControl', label: 'No gain control', hue: 'grey', dashed: true } as const,
    ...PLACES.map((key) => ({ key, label: TITLES[key], hue: HUES[key], dashed: false })),
  ];
  const percents = series.flatMap(({ key }) => tables?.[key]?.percent ?? []);
  const share = { ...holding([0.1, 30], percents), label: 'Share of the information', unit: '%' };
  const { low, high } = BIN_RANGES[params.bins];
  const byFrequency = tables?.percentByFrequency;
  return (
    <>
      <Stats
        items={[
          { label: 'Top 20 carry, without gain control', value: values?.withoutTopTwentyPercent, unit: '%' },
          ...PLACES.map((place) => ({
            label: `With it, in the ${place}`,
            value: values?.[`${place}TopTwentyPercent`],
            unit: '%',
            hue: HUES[place],
          })),
        ]}
      />
      <Panels columns={2}>
        <Plot
          title="Fifty neurons, ranked"
          x={{ domain: [1, 50], label: 'Rank', ticks: [1, 10, 20, 30, 40, 50] }}
          y={share}
        >
          {series.map(({ key, label, ...ink }) => (
            <Curve key={key} x={tables?.[key]?.rank} y={tables?.[key]?.percent} name={label} {...ink} />
          ))}
        </Plot>
        <Plot title="The same neurons, by frequency" x={{ ...PREFERRED, domain: [low, high] }} y={share}>
          {series.map(({ key, label, ...ink }) => (
            <Curve key={key} x={byFrequency?.preferredCpd} y={byFrequency?.[key]} name={label} {...ink} />
          ))}
        </Plot>
      </Panels>
      <Legend
        items={series.map(({ label, hue, dashed }) => ({
          label: dashed ? label : `${label}, ${origin(params)}`,
          hue,
          mark: dashed ? 'dashed' : 'line',
        }))}
      />
    </>
  );
}
