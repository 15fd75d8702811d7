// The model's share of a drag, at 256², once the cells are cached. `drag.bench.ts` times the whole page.
import { median } from 'd3';
import { createContext } from '../src/figures/runtime/context.ts';
import { Stages } from '../src/figures/runtime/stages.ts';
import { photograph } from '../src/core/testing/photographs.ts';
import { figure as differenceFigure } from '../src/figures/observer/difference/figure.ts';
import difference from '../src/figures/observer/difference/model.ts';
import { figure as visibilityFigure } from '../src/figures/observer/visibility/figure.ts';
import visibility from '../src/figures/observer/visibility/model.ts';
import { defaultsOf } from '../src/figures/spec/params.ts';
import type { Comparison } from './measure.ts';

/** Of three frames, this much is a draft's, and the rest the page's. An exact answer comes once, when the hand rests. */
const DRAFT_MS = 6;
const EXACT_MS = 20;
const STEPS = 40;

export default async function observer(): Promise<Comparison[]> {
  const context = createContext({ stages: new Stages(), loadImage: async (name) => photograph(name) });
  const [pattern, pair] = [defaultsOf(visibilityFigure.params), defaultsOf(differenceFigure.params)];
  const drafting = { ...context, draft: true };
  const onGrass = (t: number) => ({ ...pattern, scene: 'grass', eccentricity: 20 * t });
  const drags: [work: string, limit: number, step: (t: number) => Promise<unknown>][] = [
    [
      'eccentricity, on a plain field, exact',
      EXACT_MS,
      (t) => visibility({ ...pattern, eccentricity: 20 * t }, context),
    ],
    ['eccentricity, on grass, as drafted', DRAFT_MS, (t) => visibility(onGrass(t), drafting)],
    ['eccentricity, on grass, exact', EXACT_MS, (t) => visibility(onGrass(t), context)],
    ['fixation, on a JPEG, as drafted', DRAFT_MS, (t) => difference({ ...pair, fx: t }, drafting)],
    ['fixation, on a JPEG, exact', EXACT_MS, (t) => difference({ ...pair, fx: t }, context)],
    ['pixels per degree, on a JPEG, as drafted', DRAFT_MS, (t) => difference({ ...pair, ppd: 20 + 60 * t }, drafting)],
    [
      'frequency, which needs new cells, as drafted',
      DRAFT_MS,
      (t) => visibility({ ...pattern, frequency: 0.5 * 24 ** t }, drafting),
    ],
  ];
  const comparisons: Comparison[] = [];
  for (const [work, limit, step] of drags) {
    for (let i = 0; i < 8; i++) await step(i / 7.5);
    const times = [];
    for (let i = 0; i < STEPS; i++) {
      const start = performance.now();
      await step((i + 0.5) / STEPS);
      times.push(performance.now() - start);
    }
    const [ours, note] = [median(times) ?? NaN, `slowest ${Math.max(...times).toFixed(0)} ms`];
    comparisons.push({ work: `Observer, 256²: ${work}`, ours, against: 'limit', theirs: limit, atMost: 1, note });
  }
  return comparisons;
}
