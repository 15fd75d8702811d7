import { memo, useEffect, useEffectEvent, useState } from 'react';
import { formatNumber, withUnit } from '../spec/format.ts';
import { colourOf, offsetIn, usePlot, type Point, type Reading } from './context.ts';
import type { Axis } from './scales.ts';

interface Props {
  x: Axis;
  y: Axis;
  onHover?: (point: Point | undefined) => void;
}

/** The values under the pointer, from whichever marks offer them. */
export const Readout = memo(function Readout({ onHover, ...axes }: Props) {
  const { x, y, width, height, over, probes } = usePlot();
  const [hover, setHover] = useState<{ pointer: Point; readings: Reading[] }>();

  const follow = useEffectEvent((event: PointerEvent) => {
    const at = offsetIn(event.currentTarget as HTMLElement, event);
    const pointer = { x: x.invert(at.x), y: y.invert(at.y) };
    const resting = event.type === 'pointermove' && event.buttons === 0 && event.target === over;
    setHover(resting ? { pointer, readings: [...probes].flatMap((probe) => probe(pointer) ?? []) } : undefined);
    onHover?.(resting ? pointer : undefined);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['pointermove', 'pointerdown', 'pointerleave'] as const) {
      over?.addEventListener(type, (event) => follow(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, [over]);

  if (!hover || hover.readings.length === 0) return null;
  const { pointer, readings } = hover;
  const anchor = readings.find((reading) => reading.at)?.at;
  const position = (axis: Axis, value: number) =>
    axis.label && (
      <div>
        {axis.label}: {withUnit(formatNumber(value), axis.unit)}
      </div>
    );
  const corner = { [x(pointer.x) > width / 2 ? 'left' : 'right']: 6, top: 6 };
  return (
    <div className="readout" aria-hidden="true" data-export="skip">
      {anchor && <i className="readout-rule" style={{ left: x(anchor.x) }} />}
      {readings.map(
        ({ at, hue }, i) =>
          at &&
          y(at.y) >= 0 &&
          y(at.y) <= height && (
            <i key={i} className="readout-dot" style={{ left: x(at.x), top: y(at.y), background: colourOf(hue) }} />
          ),
      )}
      <div className="readout-box" style={corner}>
        {position(axes.x, anchor?.x ?? pointer.x)}
        {!anchor && position(axes.y, pointer.y)}
        {readings.slice(0, 8).map(({ label, value, hue, at }, i) => (
          <div key={i} style={{ color: colourOf(hue) }}>
            {label || axes.y.label}: <b>{withUnit(formatNumber(value), at && axes.y.unit)}</b>
          </div>
        ))}
      </div>
    </div>
  );
});
