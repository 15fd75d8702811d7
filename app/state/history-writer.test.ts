import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HistoryWriter } from './history-writer.ts';

let entries, times, writer;
beforeEach(() => {
  vi.useFakeTimers();
  [entries, times] = [['start'], []];
  writer = new HistoryWriter((link, push) => {
    entries[entries.length - (push ? 0 : 1)] = link;
    times.push(Date.now());
  });
});
afterEach(() => vi.useRealTimers());

test('each drag is one entry, holding its last value', () => {
  for (const drag of ['a', 'b']) {
    writer.hold();
    for (let i = 0; i < 200; i++) {
      writer.record(drag + i);
      vi.advanceTimersByTime(16);
    }
    writer.release();
  }
  expect(entries).toEqual(['start', 'a199', 'b199']);
});

test('however fast the changes come, 30 s hold fewer than 100 writes, and the last is written', () => {
  for (let i = 0; i < 6000; i++) {
    writer.record(`link${i}`);
    vi.advanceTimersByTime(10);
  }
  vi.advanceTimersByTime(1000);
  expect(
    Math.max(...times.map((from) => times.filter((time) => time >= from && time < from + 30_000).length)),
  ).toBeLessThan(100);
  expect(entries.at(-1)).toBe('link5999');
});

test('going elsewhere drops what was not yet written', () => {
  writer.hold();
  writer.record('a');
  vi.advanceTimersByTime(500);
  writer.record('b');
  writer.forget();
  vi.advanceTimersByTime(5000);
  expect(entries).toEqual(['start', 'a']);
});
