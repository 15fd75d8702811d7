import type { Hue } from '../spec/params.ts';
import { steady } from './alike.ts';
import { colourOf } from './context.ts';
import { useNumber } from './write-text.ts';

export interface LegendItem {
  label: string;
  hue?: Hue;
  colour?: string;
  mark?: 'line' | 'dashed' | 'dot' | 'ring' | 'area';
}

const Item = steady(function Item({ label, hue, colour = colourOf(hue), mark = 'line' }: LegendItem) {
  return (
    <li ref={useNumber(label)}>
      <svg width={18} height={12} aria-hidden="true" style={{ stroke: colour, fill: colour }}>
        {(mark === 'line' || mark === 'dashed') && (
          <path d="M0,6H18" strokeWidth={2} strokeDasharray={mark === 'dashed' ? '5 3' : undefined} />
        )}
        {(mark === 'dot' || mark === 'ring') && (
          <circle cx={9} cy={6} r={3.5} fillOpacity={mark === 'dot' ? 1 : 0} strokeWidth={1.25} />
        )}
        {mark === 'area' && <rect x={1} y={1} width={16} height={10} fillOpacity={0.3} strokeWidth={0} />}
      </svg>
    </li>
  );
});

/** For marks too crowded to label directly. */
export const Legend = steady(function Legend({ items }: { items: readonly LegendItem[] }) {
  return (
    <ul className="legend">
      {items.map((item, i) => (
        <Item {...item} key={i} />
      ))}
    </ul>
  );
});
