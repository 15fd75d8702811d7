import { formatNumber, withUnit } from '../spec/format.ts';
import type { Hue } from '../spec/params.ts';
import { steady } from './alike.ts';
import { colourOf } from './context.ts';
import { useNumber } from './write-text.ts';

export interface Stat {
  label: string;
  value: number | string | undefined;
  unit?: string;
  digits?: number;
  hue?: Hue;
}

const Item = steady(function Item({ label, value, unit, digits, hue }: Stat) {
  const text = typeof value === 'number' ? formatNumber(value, digits) : value;
  const place = useNumber<HTMLElement>(text === undefined ? '–' : withUnit(text, unit));
  return (
    <div>
      <dt>{label}</dt>
      <dd style={{ color: colourOf(hue) }} ref={place} />
    </div>
  );
});

/** A row of headline numbers. */
export function Stats({ items }: { items: readonly Stat[] }) {
  return (
    <dl className="stats">
      {items.map((item, i) => (
        <Item key={i} {...item} />
      ))}
    </dl>
  );
}
