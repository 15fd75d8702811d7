import { expect, test, vi } from 'vitest';
import { createContext } from './context.ts';
import { Stages } from './stages.ts';

function clientOf(stages) {
  const controller = new AbortController();
  const onProgress = vi.fn();
  return {
    context: createContext({ stages }, { signal: controller.signal, onProgress }),
    abort: () => controller.abort(),
    onProgress,
  };
}

function endless() {
  const state = { finish: false, starts: 0, ended: false };
  function* steps() {
    while (!state.finish) yield 0.5;
    return { answer: 42 };
  }
  const compute = (context) => {
    state.starts++;
    return context.run('working', steps()).finally(() => (state.ended = true));
  };
  return { state, compute };
}

test('a stage is computed once, and the least used is dropped when the budget is spent', async () => {
  const { context } = clientOf(new Stages(10_000));
  const compute = vi.fn(() => ({ data: new Float32Array(1000) }));
  for (const key of ['a', 'a', 'b', 'a']) await context.stage([key], compute);
  expect(compute).toHaveBeenCalledTimes(2);
  for (const key of ['c', 'b']) await context.stage([key], compute);
  expect(compute).toHaveBeenCalledTimes(4);
});

test('a stage outlives the request that began it when the next one wants it', async () => {
  const stages = new Stages();
  const [first, second, { state, compute }] = [clientOf(stages), clientOf(stages), endless()];
  const abandoned = first.context.stage(['slow'], compute);
  await vi.waitFor(() => expect(first.onProgress).toHaveBeenCalled());
  first.abort();
  const wanted = second.context.stage(['slow'], compute);
  await expect(abandoned).rejects.toThrow(/abort/i);
  await vi.waitFor(() => expect(second.onProgress).toHaveBeenCalledWith({ label: 'working', fraction: 0.5 }));
  state.finish = true;
  expect(await wanted).toEqual({ answer: 42 });
  expect(state.starts).toBe(1);
});

test('a stage that nobody wants stops, and can be started again', async () => {
  const stages = new Stages();
  const [client, { state, compute }] = [clientOf(stages), endless()];
  const abandoned = client.context.stage(['slow'], compute);
  client.abort();
  await expect(abandoned).rejects.toThrow(/abort/i);
  await vi.waitFor(() => expect(state.ended).toBe(true), 10_000);
  state.finish = true;
  expect(await clientOf(stages).context.stage(['slow'], compute)).toEqual({ answer: 42 });
});

test('a failure is not cached', async () => {
  const { context } = clientOf(new Stages());
  await expect(context.stage(['flaky'], () => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
  expect(await context.stage(['flaky'], () => [1])).toEqual([1]);
});

test('a long drag through one slot leaves other stages in the cache', () => {
  const stages = new Stages();
  const costly = stages.getNow('costly', () => ({}));
  const steps = Array.from({ length: 500 }, (_, i) => stages.getNow(`step ${i}`, () => ({ i }), 'step'));
  expect(stages.getNow('costly', () => ({}))).toBe(costly);
  expect(stages.getNow('step 499', () => ({}), 'step')).toBe(steps[499]);
  expect(stages.getNow('step 498', () => ({}), 'step')).not.toBe(steps[498]);
});
