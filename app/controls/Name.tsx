import type { Param } from '../../src/figures/spec/params.ts';
import { ParamSymbol } from './ParamSymbol.tsx';

/** A parameter's label and symbol, and a flag if its default is our assumption. */
export function Name({ spec }: { spec: Param }) {
  return (
    <span className="name" title={spec.help}>
      {spec.label} {spec.symbol && <ParamSymbol spec={spec} />}{' '}
      {spec.source === 'assumed' && (
        <small title="The paper gives no value; the default is our assumption.">assumed</small>
      )}
    </span>
  );
}
