import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Channel } from './channel.ts';

let calls, channel;
const end = async (index, outcome = { status: 'done', result: `result of ${calls[index].job}` }) => {
  calls[index].resolve(outcome);
  await vi.advanceTimersByTimeAsync(0);
};

let recycled;

beforeEach(() => {
  vi.useFakeTimers();
  calls = [];
  recycled = [];
  channel = new Channel({
    recycle: (result) => recycled.push(result),
    run: (job, signal) => new Promise((resolve) => calls.push({ job, signal, resolve })),
  });
});
afterEach(() => vi.useRealTimers());

test('of the requests made while one runs, only the latest is computed', async () => {
  for (const job of ['a', 'b', 'c', 'd']) channel.request(job);
  await end(0);
  expect(channel.snapshot().result).toBe('result of a');
  await end(1);
  expect(calls.map(({ job }) => job)).toEqual(['a', 'd']);
  expect(channel.snapshot()).toMatchObject({ result: 'result of d', ended: { job: 'd' } });
});

test('a long job is cancelled once it is superseded, and not before', async () => {
  channel.request('a');
  channel.request('a');
  await vi.advanceTimersByTimeAsync(5000);
  expect(calls[0].signal.aborted).toBe(false);
  channel.request('b');
  await vi.advanceTimersByTimeAsync(5);
  expect(calls[0].signal.aborted).toBe(true);
  await end(0, { status: 'cancelled' });
  expect(calls[1].job).toBe('b');
});

test('a job that the reader cancels stays cancelled until retried', async () => {
  channel.request('a');
  channel.cancel();
  await end(0, { status: 'cancelled' });
  channel.request('a');
  expect(calls).toHaveLength(1);
  channel.retry();
  expect(calls).toHaveLength(2);
});

test('a job stopped off screen runs again when it is wanted again', async () => {
  channel.request('a');
  channel.keepOnly(undefined);
  channel.request('a');
  await end(0, { status: 'cancelled' });
  await end(1);
  expect(channel.snapshot().result).toBe('result of a');
});

test('a crash is retried once and reported', async () => {
  channel.request('a');
  await end(0, { status: 'crashed', message: 'boom' });
  await end(1);
  expect(channel.snapshot()).toMatchObject({ result: 'result of a', restarted: true });
});

test('a refusal takes down the result that no longer applies', async () => {
  channel.request('a');
  await end(0);
  channel.request('b');
  await end(1, { status: 'refused', message: 'no' });
  expect(channel.snapshot().result).toBeUndefined();
});

test('a result is recycled only when two later ones have come', async () => {
  for (const [index, job] of ['a', 'b', 'c'].entries()) {
    expect(recycled).toEqual([]);
    channel.request(job);
    await end(index);
  }
  expect(recycled).toEqual(['result of a']);
});

test('a job that was off screen when its worker crashed runs when it is wanted again', async () => {
  channel.request('a');
  channel.keepOnly(undefined);
  await end(0, { status: 'crashed', message: 'boom' });
  channel.request('a');
  await end(1);
  expect(channel.snapshot().result).toBe('result of a');
});

test('a quick job stops a slow one at once, but lets another quick one end', async () => {
  channel.request('slow');
  channel.request('draft 1', true);
  expect(calls[0].signal.aborted).toBe(true);
  await end(0, { status: 'cancelled' });
  channel.request('draft 2', true);
  expect([calls[1].job, calls[1].signal.aborted]).toEqual(['draft 1', false]);
});

/** Leaves job 'b' with the worker for longer than the last one took it. */
async function afterBriefJob(tookMs) {
  channel.request('a');
  await end(0, { status: 'done', result: 'result of a', tookMs });
  channel.request('b');
  await vi.advanceTimersByTimeAsync(tookMs + 1);
}

test('a brief job that should be done holds up no other, but only one goes past it', async () => {
  await afterBriefJob(5);
  channel.request('c');
  await vi.advanceTimersByTimeAsync(10);
  channel.request('d');
  expect(calls.map(({ job }) => job)).toEqual(['a', 'b', 'c']);
  await end(1);
  expect(channel.snapshot().result).toBe('result of b');
  await end(2);
  await end(3);
  expect(channel.snapshot()).toMatchObject({ result: 'result of d', ended: { job: 'd' } });
});

test('an answer that comes after a later job’s is not shown', async () => {
  await afterBriefJob(5);
  channel.request('c');
  await end(2);
  expect(calls[1].signal.aborted).toBe(true);
  await end(1);
  expect(channel.snapshot()).toMatchObject({ result: 'result of c', ended: { job: 'c' } });
});

test('no job goes past a long one', async () => {
  await afterBriefJob(100);
  channel.request('c');
  expect(calls).toHaveLength(2);
});

test('a result from elsewhere saves its job', () => {
  channel.accept('a', 'known');
  channel.request('a');
  expect([calls.length, channel.snapshot().result]).toEqual([0, 'known']);
});
