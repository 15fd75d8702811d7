import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { parseNumber } from '../../src/figures/spec/param-text.ts';
import type { NumberParam } from '../../src/figures/spec/params.ts';
import { useFollow, type Source } from '../state/use-follow.ts';
import { trackOf } from './steps.ts';

interface Props {
  spec: NumberParam;
  source: Source<number>;
  onChange: (value: number) => void;
}

/** Takes an exact value on Enter or on leaving. What cannot be used stays in the box, with the reason beneath. */
export function NumberBox({ spec, source, onChange }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<{ text: string; over: number; problem?: string }>();
  const problemId = useId();
  useFollow(source, (value) => {
    if (draft?.over === value) return;
    // A value set from elsewhere replaces whatever was being typed.
    if (draft) setDraft(undefined);
    if (input.current) input.current.value = String(spec.integer ? value : Number(value.toPrecision(5)));
  });

  function commit() {
    if (!draft) return;
    // Phone keypads in many countries offer only a comma. "1,000" could mean two things, and is refused.
    const parsed = parseNumber(
      spec,
      /^\s*-?[1-9]\d{0,2},\d{3}\s*$/.test(draft.text) ? draft.text : draft.text.replace(',', '.'),
    );
    if ('problem' in parsed) return setDraft({ ...draft, problem: `“${draft.text}” ${parsed.problem}.` });
    setDraft(undefined);
    onChange(parsed.value);
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    onChange(trackOf(spec).next(source.get(), event.key === 'ArrowUp' ? 1 : -1));
  }

  return (
    <>
      <span className="number-box">
        <input
          ref={input}
          type="text"
          autoComplete="off"
          inputMode={spec.min < 0 ? 'text' : 'decimal'}
          aria-label={`${spec.label}, value`}
          aria-invalid={draft?.problem !== undefined}
          aria-describedby={draft?.problem && problemId}
          onChange={(event) => setDraft({ text: event.target.value, over: source.get() })}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        {spec.unit && <span>{spec.unit}</span>}
      </span>
      {draft?.problem && (
        <span className="problem" id={problemId} role="alert">
          {draft.problem}
        </span>
      )}
    </>
  );
}
