import { max } from 'd3';
import { memo } from 'react';
import { Curve, Legend, Panels, Plot, roundUp, Rule, type ViewProps } from '../plot/index.ts';
import type { information } from './information.model.ts';
import { HUES, RATE, SLOPE, TITLES, unitColumnsOf, UnitCurves, UnitLegend, upTo } from './marks.tsx';
import { PLACES, type Place } from './places.ts';

type Props = ViewProps<typeof information>;

const HEIGHT = 165;
const LETTERS = { fovea: 'abc', parafovea: 'def' };

/** It depends on results alone, so it need not redraw while a slider is ahead of them. */
const Row = memo(function Row({ place, result, ghost }: Pick<Props, 'result' | 'ghost'> & { place: Place }) {
  const preferred = result?.tables.units[`${place}PreferredCpd`];
  const [rate, derivative] = [result?.tables[`${place}Rate`], result?.tables[`${place}Derivative`]];
  const [local, before] = [result?.tables[`${place}Information`], ghost?.tables[`${place}Information`]];
  const steepest = roundUp(max(unitColumnsOf(derivative), (column) => max(column ?? [], Math.abs)) ?? 1);
  const title = (panel: number, text: string) => `(${LETTERS[place][panel]}) ${TITLES[place]}: ${text}`;
  const hue = HUES[place];
  return (
    <div style={{ paddingBottom: 14 }}>
      <Panels columns={[1, 1, 1.25]}>
        <Plot title={title(0, 'tuning')} height={HEIGHT} x={SLOPE} y={{ ...RATE, ...upTo(unitColumnsOf(rate)) }}>
          <UnitCurves x={rate?.alpha} table={rate} preferred={preferred} />
        </Plot>
        <Plot
          title={title(1, 'its derivative')}
          height={HEIGHT}
          x={SLOPE}
          y={{ label: 'dλ/dα', unit: 'spikes/s', domain: [-steepest, steepest], hold: true }}
        >
          <Rule y={0} />
          <UnitCurves x={derivative?.alpha} table={derivative} preferred={preferred} />
        </Plot>
        <Plot
          title={title(2, 'information')}
          height={HEIGHT}
          x={SLOPE}
          y={{ label: 'Per neuron', unit: '1/s', ...upTo([...unitColumnsOf(local), local?.populationMean]) }}
        >
          <Curve ghost x={before?.alpha} y={before?.populationMean} hue={hue} />
          <Curve x={local?.alpha} y={local?.populationMean} name="Mean" />
          <UnitCurves x={local?.alpha} table={local} preferred={preferred} width={1} />
          <Curve x={local?.alpha} y={local?.fromPatternAlone} dashed width={1.25} />
          <Curve x={local?.alpha} y={local?.populationMean} width={2.75} />
        </Plot>
      </Panels>
      <UnitLegend preferred={preferred} />
    </div>
  );
});

export function Information({ result, ghost }: Props) {
  return (
    <>
      {PLACES.map((place) => (
        <Row key={place} place={place} result={result} ghost={ghost} />
      ))}
      <Legend
        items={[
          { label: 'Mean of the whole population' },
          { label: 'The part of it that comes from the pattern alone', mark: 'dashed' },
        ]}
      />
    </>
  );
}
