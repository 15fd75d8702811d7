import type { Param } from '../../src/figures/spec/params.ts';

/** A parameter's symbol in its colour, without the weight of a typesetter. */
export function ParamSymbol({ spec: { symbol = '', hue = 'ink' } }: { spec: Param }) {
  const [base, subscript] = symbol.split('_');
  return (
    <i className="symbol" style={{ color: `var(--${hue})` }}>
      {base}
      {subscript && <sub>{subscript}</sub>}
    </i>
  );
}
