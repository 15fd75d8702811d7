import { least, tickStep } from 'd3';
import { memo, useMemo, type ReactNode } from 'react';
import { Curve, Label, Panels, Path, Plot, usePlot, useProbe } from '../../plot/index.ts';
import { formatNumber, withUnit } from '../../spec/format.ts';
import type { Hue } from '../../spec/params.ts';
import { DISPARITY, ORIENTATION } from './axes.ts';
import { Dots, type Measured } from './Dots.tsx';
import { curvesOf } from './long-table.ts';

type Curves = { beta: number[]; x: number[]; response: number[] };

interface Props {
  /** The orientations to make room for, in rising order. */
  betas: readonly number[];
  model: Curves | undefined;
  ghost?: Curves;
  points?: Record<keyof Measured | 'beta', number[]>;
  /** The ends of the disparity axis. */
  left: number;
  right: number;
  /** The response that lies on a curve's own line, and the rise that takes it to the next line. */
  baseline: number;
  swing: number;
  unit?: string;
  titles: readonly [string, string];
  hue?: Hue;
  pointsHue?: Hue;
  /** The orientation to pick out. */
  chosen?: number;
  onPick?: (beta: number) => void;
}

const ROW_PX = 36;

const useCurves = <T extends Pick<Curves, 'beta'>>(table: T | undefined) =>
  useMemo(() => curvesOf(table, 'beta'), [table]);

function Readings({ curves }: { curves: readonly Curves[] }) {
  useProbe((pointer) => {
    const curve = least(curves, ({ beta }) => Math.abs(beta[0] - pointer.y));
    const i = curve && least(curve.x.keys(), (k) => Math.abs(curve.x[k] - pointer.x));
    return curve && i !== undefined ? { label: `Response at ${curve.beta[0]}°`, value: curve.response[i] } : undefined;
  });
  return null;
}

/** An upright bar in the top left corner, `height` long in the plot's units. */
function ResponseScale({ height, children }: { height: number; children: ReactNode }) {
  const { x, y } = usePlot();
  const [left, top] = [x.invert(8), y.invert(2)];
  return (
    <>
      <Path
        points={[
          [left, top],
          [left, top - height],
        ]}
        width={2}
      />
      <Label x={left} y={top - height / 2} side="right">
        {children}
      </Label>
    </>
  );
}

/**
 * Tuning curves stacked by orientation in two panels, each curve drawn about the line of its own β. It is costly to draw
 * and shares sliders with other figures, so it redraws only when its props change.
 */
export const Ridges = memo(function Ridges(props: Props) {
  const { betas, left, right, baseline, swing, unit, titles, hue, pointsHue, chosen, onPick } = props;
  const step = (betas[betas.length - 1] - betas[0]) / (betas.length - 1) || 1;
  const half = Math.ceil(betas.length / 2);
  const divide = (betas[half - 1] + (betas[half] ?? Infinity)) / 2;
  const placeAt = (beta: number) => (response: number) => beta + (step * (response - baseline)) / swing;
  const [models, ghosts, measured] = [curvesOf(props.model, 'beta'), useCurves(props.ghost), useCurves(props.points)];
  const bar = tickStep(0, swing, 2);

  return (
    <Panels columns={2}>
      {[betas.slice(0, half), betas.slice(half)].map((ticks, side) => {
        if (ticks.length === 0) return null;
        const here = ({ beta }: { beta: number[] }) => beta[0] > divide === (side === 1);
        const curves = models.filter(here);
        const domain = [ticks[0] - 0.7 * step, ticks[ticks.length - 1] + 1.3 * step] as const;
        const draw = ({ beta, x, response }: Curves) => ({ x, y: response.map(placeAt(beta[0])) });
        return (
          <Plot
            key={side}
            title={titles[side]}
            height={Math.max(180, ROW_PX * (half + 1))}
            x={{ ...DISPARITY, domain: [left, right] }}
            y={{ ...ORIENTATION, domain, ticks }}
            onPick={onPick && (({ y }) => onPick(least(ticks, (beta) => Math.abs(beta - y)) ?? y))}
          >
            {ghosts.filter(here).map((curve) => (
              <Curve key={curve.beta[0]} ghost {...draw(curve)} />
            ))}
            {measured.filter(here).map((points) => (
              <Dots key={points.beta[0]} points={points} place={placeAt(points.beta[0])} hue={pointsHue} />
            ))}
            {curves.map((curve) => {
              const picked = curve.beta[0] === chosen;
              return (
                <Curve key={curve.beta[0]} {...draw(curve)} hue={picked ? 'blue' : hue} width={picked ? 2.5 : 1.5} />
              );
            })}
            <ResponseScale height={(step * bar) / swing}>{withUnit(formatNumber(bar), unit)}</ResponseScale>
            <Readings curves={curves} />
          </Plot>
        );
      })}
    </Panels>
  );
});
