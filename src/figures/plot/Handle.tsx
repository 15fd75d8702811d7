import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { createPortal } from 'react-dom';
import { formatNumber } from '../spec/format.ts';
import type { Hue } from '../spec/params.ts';
import { colourOf, offsetIn, usePlot, type Point } from './context.ts';
import { useMark } from './Label.tsx';
import { clamp, ellipse } from './placement.ts';
import { useHeld } from './use-held.ts';

interface Props extends Point {
  /** What it moves, for screen readers: 'Fixation point'. */
  label: string;
  along?: 'x' | 'y' | 'both';
  hue?: Hue;
  onPicture?: boolean;
  /** How far an arrow key moves it, in the plot's units, where a hundredth of the axis would be lost in rounding. */
  keyStep?: number;
  /** The frame rounds the new values and keeps them within their ranges. */
  onMove: (point: Point) => void;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A point to grab, by mouse, finger or arrow keys (ten times as far with Shift). */
export function Handle({ label, along = 'both', hue, onPicture, keyStep, onMove, ...at }: Props) {
  const { x, y, width, height, over } = usePlot();
  const grip = useRef({ dx: 0, dy: 0 });
  const [left, top] = [clamp(x(at.x), 0, width), clamp(y(at.y), 0, height)];
  // What is grabbed cannot be seen, and has the pointer until it is let go, so it need not keep up.
  const resting = useHeld({ left, top });
  useMark({ line: () => [[left, top], ...ellipse(left, top, 10)] });

  function moveTo(column: number, row: number) {
    onMove({
      x: along === 'y' ? at.x : x.copy().clamp(true).invert(column),
      y: along === 'x' ? at.y : y.copy().clamp(true).invert(row),
    });
  }
  function grab(event: PointerEvent<HTMLElement>) {
    event.currentTarget.setPointerCapture(event.pointerId);
    const pointer = offsetIn(over ?? event.currentTarget, event);
    grip.current = { dx: left - pointer.x, dy: top - pointer.y };
  }
  function drag(event: PointerEvent<HTMLElement>) {
    if (!over || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const pointer = offsetIn(over, event);
    moveTo(pointer.x + grip.current.dx, pointer.y + grip.current.dy);
  }
  function nudge(event: KeyboardEvent) {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    const [dx, dy] = ARROWS[event.key].map((step) => step * (event.shiftKey ? 10 : 1));
    const [right, down] = along === 'both' ? [dx, dy] : [dx - dy, dy - dx];
    const stride = (scale: typeof x, length: number) => (keyStep ? Math.abs(scale(keyStep) - scale(0)) : length / 100);
    moveTo(left + right * stride(x, width), top + down * stride(y, height));
  }

  const [value, domain] = along === 'y' ? [at.y, y.domain()] : [at.x, x.domain()];
  // The target is HTML because browsers ignore `touch-action` inside SVG.
  const target = (
    <div
      className={`handle along-${along}`}
      style={resting}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={Math.min(...domain)}
      aria-valuemax={Math.max(...domain)}
      aria-valuenow={value}
      aria-valuetext={along === 'both' ? `${formatNumber(at.x)}, ${formatNumber(at.y)}` : formatNumber(value)}
      onPointerDown={grab}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
  const centre = { cx: left, cy: top };
  const colour = onPicture ? 'var(--marker)' : colourOf(hue);
  return (
    <g className="grip">
      {onPicture && <circle {...centre} r={10} fill="none" stroke="black" strokeOpacity={0.55} strokeWidth={5} />}
      <circle
        {...centre}
        r={10}
        style={{ fill: colour, stroke: colour }}
        fillOpacity={0.18}
        strokeWidth={onPicture ? 2.25 : 1.25}
      />
      <circle {...centre} r={onPicture ? 2.5 : 4} style={{ fill: colour }} />
      {over && createPortal(target, over)}
    </g>
  );
}
