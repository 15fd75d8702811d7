import { useEffect, useEffectEvent, useMemo, useRef, type CSSProperties, type KeyboardEvent } from 'react';
import { formatNumber, withUnit } from '../../src/figures/spec/format.ts';
import type { NumberParam } from '../../src/figures/spec/params.ts';
import { useFollow, type Source } from '../state/use-follow.ts';
import { Name } from './Name.tsx';
import { NumberBox } from './NumberBox.tsx';
import { trackOf } from './steps.ts';

const DIRECTIONS: Record<string, 1 | -1> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

interface Props {
  spec: NumberParam;
  value: number | Source<number>;
  onChange: (value: number) => void;
}

export function Slider({ spec, value, onChange }: Props) {
  const track = useMemo(() => trackOf(spec), [spec]);
  const source = typeof value === 'number' ? { get: () => value } : value;
  const input = useRef<HTMLInputElement>(null);
  const fill = useRef<HTMLElement>(null);

  function placeThumb(at: number) {
    const position = track.toPosition(at);
    if (input.current && input.current.valueAsNumber !== position) input.current.value = String(position);
  }
  useFollow(source, (now) => {
    placeThumb(now);
    input.current?.setAttribute('aria-valuetext', withUnit(formatNumber(now, 4), spec.unit));
    if (fill.current) fill.current.style.width = `${100 * track.fraction(now)}%`;
  });

  const slide = useEffectEvent((event: Event) => {
    // React would look through its handlers at every step.
    event.stopPropagation();
    onChange(track.toValue((event.target as HTMLInputElement).valueAsNumber));
    // A step may round to the value that there was.
    placeThumb(source.get());
  });
  useEffect(() => {
    const listening = new AbortController();
    input.current?.addEventListener('input', (event) => slide(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  function step(event: KeyboardEvent) {
    if (!(event.key in DIRECTIONS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    onChange(track.next(source.get(), DIRECTIONS[event.key]));
  }
  const style = { '--hue': `var(--${spec.hue ?? 'ink'})`, '--home': track.fraction(spec.default) };
  return (
    <div className="control slider">
      <div className="control-row">
        <Name spec={spec} />
        <NumberBox spec={spec} source={source} onChange={onChange} />
      </div>
      <div className="track" style={style as CSSProperties}>
        <span>
          <i ref={fill} />
        </span>
        <input
          ref={input}
          type="range"
          autoComplete="off"
          aria-label={spec.label}
          min={track.min}
          max={track.max}
          step={track.step}
          onKeyDown={step}
        />
      </div>
    </div>
  );
}
