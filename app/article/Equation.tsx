import { formatNumber, withUnit } from '../../src/figures/spec/format.ts';
import { ParamSymbol } from '../controls/ParamSymbol.tsx';
import { PARAM_MACRO } from '../../src/figures/spec/param-tex.ts';
import { useStore } from '../state/store.ts';
import { useChapter } from './chapter-context.ts';
import { Tex } from './Math.tsx';

function CurrentValue({ name }: { name: string }) {
  const spec = useChapter().chapter.params[name];
  const value = useStore(({ place }) => place.params[name]);
  if (spec.kind !== 'number' || typeof value !== 'number') return null;
  return (
    <span className={`hue-${spec.hue ?? 'ink'}`}>
      <ParamSymbol spec={spec} /> = {withUnit(formatNumber(value, 4), spec.unit)}
    </span>
  );
}

/** A displayed equation, with the paper's number for it and the current values of the parameters in it. */
export function Equation({ tex, label }: { tex: string | readonly string[]; label?: string }) {
  const parts = [tex].flat();
  const keys = new Set([...parts.join().matchAll(PARAM_MACRO)].map(([, key]) => key));
  return (
    <div className="equation">
      {/* Several parts share a line where they fit. It can scroll, so the keyboard must be able to reach it. */}
      <div className="equation-parts" tabIndex={0} role="group" aria-label={label ?? 'Equation'}>
        {parts.map((part) => (
          <Tex key={part} tex={part} display />
        ))}
      </div>
      <div className="equation-notes">
        {[...keys].map((key) => (
          <CurrentValue key={key} name={key} />
        ))}
        {label && <span>{label}</span>}
      </div>
    </div>
  );
}
