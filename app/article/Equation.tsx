import { useRef, useState } from 'react';
import { writeNumber } from '../../src/figures/plot/write-text.ts';
import { formatNumber, withUnit } from '../../src/figures/spec/format.ts';
import { ParamSymbol } from '../controls/ParamSymbol.tsx';
import { PARAM_MACRO } from '../../src/figures/spec/param-tex.ts';
import { useNearScreen } from '../frame/use-near-screen.ts';
import { atRest } from '../state/at-rest.ts';
import { useStore } from '../state/store.ts';
import { useFollow } from '../state/use-follow.ts';
import { useChapter } from './chapter-context.ts';
import { Tex } from './Math.tsx';

function CurrentValue({ name, inSight }: { name: string; inSight: boolean }) {
  const spec = useChapter().chapter.params[name];
  const text = useRef<HTMLElement>(null);
  const store = inSight ? useStore : atRest;
  useFollow({ get: () => store.getState().place.params[name], subscribe: store.subscribe }, (value) => {
    if (text.current && spec.kind === 'number' && typeof value === 'number')
      writeNumber(text.current, withUnit(formatNumber(value, 4), spec.unit));
  });
  if (spec.kind !== 'number') return null;
  return (
    <span className={`hue-${spec.hue ?? 'ink'}`}>
      <ParamSymbol spec={spec} /> = <span ref={text} />
    </span>
  );
}

const TAG = /\\tag\{([^}]*)\}/;

/** A displayed equation, with its `\tag` and the current values of its parameters. It may break at a `\qquad` on a line of its own. */
export function Equation({ tex }: { tex: string }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const inSight = useNearScreen(element);
  const label = TAG.exec(tex)?.[1];
  const parts = tex.replace(TAG, '').split(/^\s*\\qquad\s*$/m);
  const keys = new Set([...parts.join().matchAll(PARAM_MACRO)].map(([, key]) => key));
  return (
    <div className="equation" ref={setElement}>
      {/* Several parts share a line where they fit. It can scroll, so the keyboard must be able to reach it. */}
      <div className="equation-parts" tabIndex={0} role="group" aria-label={label ?? 'Equation'}>
        {parts.map((part) => (
          <Tex key={part} tex={part} display />
        ))}
      </div>
      <div className="equation-notes">
        {[...keys].map((key) => (
          <CurrentValue key={key} name={key} inSight={inSight} />
        ))}
        {label && <span>{label}</span>}
      </div>
    </div>
  );
}
