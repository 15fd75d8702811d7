import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Deadline } from './deadline.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('it falls due once, its delay after the last restart', () => {
  const times = [];
  const deadline = new Deadline(200, () => times.push(performance.now()));
  let last;
  for (let step = 0; step < 40; step++) {
    deadline.restart();
    last = performance.now();
    vi.advanceTimersByTime(16);
  }
  vi.advanceTimersByTime(1000);
  expect(times).toEqual([last + 200]);
  expect(deadline.running).toBe(false);
});

test('once cleared it is silent, and a new start gets the whole delay', () => {
  const due = vi.fn();
  const deadline = new Deadline(200, due);
  deadline.restart();
  deadline.clear();
  vi.advanceTimersByTime(150);
  deadline.restart();
  vi.advanceTimersByTime(199);
  expect(due).not.toHaveBeenCalled();
  deadline.clear();
  vi.advanceTimersByTime(1000);
  expect(due).not.toHaveBeenCalled();
});
