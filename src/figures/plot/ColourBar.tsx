import { memo, useId } from 'react';
import { formatNumber } from '../spec/format.ts';
import { steady } from './alike.ts';
import { COLOUR_MAPS, type ColourMap } from './colour-maps.ts';
import { useNumber } from './write-text.ts';

interface Props {
  map?: ColourMap;
  range: readonly [number, number] | undefined;
  label: string;
}

const STOPS = Array.from({ length: 17 }, (_, i) => i / 16);

const Ramp = memo(function Ramp({ map }: { map: ColourMap }) {
  const id = useId();
  return (
    <svg width="100%" height={7} aria-hidden="true">
      <linearGradient id={id}>
        {STOPS.map((t) => (
          <stop key={t} offset={t} stopColor={COLOUR_MAPS[map](t)} />
        ))}
      </linearGradient>
      <rect width="100%" height={7} fill={`url(#${id})`} style={{ stroke: 'var(--rule)' }} />
    </svg>
  );
});

export const ColourBar = steady(function ColourBar({ map = 'grey', range, label }: Props) {
  const [low = '', high = ''] = range?.map((end) => formatNumber(end, 2)) ?? [];
  return (
    <div className="colour-bar">
      <Ramp map={map} />
      <span ref={useNumber(low)} />
      <span>{label}</span>
      <span ref={useNumber(high)} />
    </div>
  );
});
