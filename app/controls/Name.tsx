import { createContext, memo, useContext } from 'react';
import type { Param } from '../../src/figures/spec/params.ts';
import { ParamSymbol } from './ParamSymbol.tsx';

/** Why the control inside has no effect at present. */
export const IdleContext = createContext<string | undefined>(undefined);

/** A parameter's label and symbol, and a flag if its default is our assumption. */
export const Name = memo(function Name({ spec }: { spec: Param }) {
  const idle = useContext(IdleContext);
  return (
    <span className="name" title={spec.help}>
      {spec.label} {spec.symbol && <ParamSymbol spec={spec} />} {idle && <small>{idle}</small>}
      {!idle && spec.source === 'assumed' && (
        <small title="The paper gives no value; the default is our assumption.">assumed</small>
      )}
    </span>
  );
});
