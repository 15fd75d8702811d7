import { memo } from 'react';
import { Curve, fromZero, Legend, Panels, Plot, reachOf, Rule, type ViewProps } from '../../plot/index.ts';
import { HUES, RATE, SLOPE, TITLES, unitColumnsOf, UnitCurves, UnitLegend } from '../shared/marks.tsx';
import { PLACES, type Place } from '../shared/places.ts';
import type information from './model.ts';

type Props = ViewProps<typeof information>;

const HEIGHT = 165;
const LETTERS = { fovea: 'abc', parafovea: 'def' };

/** It depends on results alone, so it need not redraw while a slider is ahead of them. */
const Row = memo(function Row({ place, result, ghost }: Pick<Props, 'result' | 'ghost'> & { place: Place }) {
  const preferred = result?.tables.units[`${place}PreferredCpd`];
  const [rate, derivative] = [result?.tables[`${place}Rate`], result?.tables[`${place}Derivative`]];
  const [local, before] = [result?.tables[`${place}Information`], ghost?.tables[`${place}Information`]];
  const steepest = reachOf(...unitColumnsOf(derivative));
  const title = (panel: number, text: string) => `(${LETTERS[place][panel]}) ${TITLES[place]}: ${text}`;
  const hue = HUES[place];
  return (
    <div style={{ paddingBottom: 14 }}>
      <Panels columns={[1, 1, 1.25]}>
        <Plot title={title(0, 'tuning')} height={HEIGHT} x={SLOPE} y={{ ...RATE, ...fromZero(...unitColumnsOf(rate)) }}>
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
          y={{ label: 'Per neuron', unit: '1/s', ...fromZero(...unitColumnsOf(local), local?.populationMean) }}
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

export default function Information({ result, ghost }: Props) {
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

export const caption =
  'A neuron is informative where its tuning is steep, and tells nothing at its own peak. The thick curve averages the whole population, not only the seven neurons drawn. The two rows have different vertical scales.';

export const summary =
  'Tuning curves, their derivatives and Fisher information against slope. The fovea’s mean information has one large peak near α = 0.65. The parafovea’s has two, near 0.1 and 0.8, with a deep valley between them.';
