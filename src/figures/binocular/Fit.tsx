import { Stats, type ViewProps } from '../plot/index.ts';
import type { fitOne } from './fit-one.ts';
import type { fitSeries } from './fit-series.ts';
import type { fit } from './fit.model.ts';
import { OneFit } from './OneFit.tsx';
import type { recovery } from './recovery.model.ts';
import { SeriesFit } from './SeriesFit.tsx';
import { Verdict } from './Verdict.tsx';

type One = Awaited<ReturnType<typeof fitOne>>;
type Series = Awaited<ReturnType<typeof fitSeries>>;

export function Fit({ result, params }: ViewProps<typeof fit>) {
  const simulated = result ? result.values.simulated === 1 : params.data === '';
  const isSeries = result ? 'coefficients' in result.tables : simulated && params.simulate === 'series';
  if (!isSeries) return <OneFit result={result as One | undefined} simulated={simulated} />;
  return (
    <>
      <Verdict values={result?.values} verdict={result?.tables.verdict} />
      <SeriesFit result={result as Series | undefined} simulated={simulated} />
    </>
  );
}

export function Recovery({ result }: ViewProps<typeof recovery>) {
  return (
    <>
      <Stats
        items={[
          { label: 'RMS error of the recovered c', value: result?.values.cRmsError, digits: 2 },
          { label: 'RMS error of the recovered z₁', value: result?.values.z1RmsError, digits: 2, unit: '°' },
        ]}
      />
      <SeriesFit result={result} truth={result?.tables.truth} simulated />
    </>
  );
}
