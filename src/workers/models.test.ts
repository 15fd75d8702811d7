import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { packTables } from './columns.ts';
import { modelWorker, setFileSource } from './models.ts';
import { fakeWorker } from './testing/fake-worker.ts';

let workers, endpoint, draw;
const done = (rasters = {}) => ({
  status: 'done',
  result: { values: {}, tables: packTables({}), rasters, warnings: [] },
});

beforeEach(({ task }) => {
  workers = [];
  endpoint = { connect: vi.fn(), useThreads: vi.fn(), run: vi.fn(() => done()), cancel: vi.fn() };
  vi.stubGlobal('document', { baseURI: 'site/' });
  vi.stubGlobal('Worker', function () {
    return workers[workers.push(fakeWorker(endpoint)) - 1];
  });
  setFileSource({});
  draw = (signal = new AbortController().signal) =>
    modelWorker(task.id).figures.run({ folder: 'a/b' }, signal, () => {});
});
afterEach(() => vi.unstubAllGlobals());

test.each([
  ['failed', 2],
  ['refused', 1],
])('after a job that has %s, the next finds worker number %i connected', async (status, count) => {
  endpoint.run.mockReturnValueOnce({ status, message: 'why' });
  expect(await draw()).toEqual({ status, message: 'why' });
  expect((await draw()).status).toBe('done');
  expect(workers).toHaveLength(count);
  expect(endpoint.connect).toHaveBeenCalledTimes(count);
});

test('a new worker is not told of the pixels that the lost one sent', async () => {
  endpoint.run.mockReturnValue(done({ still: { data: Float32Array.of(1), serial: 7 } }));
  const known = () => endpoint.run.mock.lastCall[2];
  await draw();
  await draw();
  expect(known()).toEqual([7]);
  const lost = draw();
  workers[0].emit('error', { message: 'boom' });
  expect((await lost).status).toBe('crashed');
  await draw();
  expect(known()).toEqual([]);
});

test('an abort reaches the worker with its job’s id', async () => {
  endpoint.run.mockImplementation(
    (id) =>
      new Promise((resolve) =>
        endpoint.cancel.mockImplementation((which) => which === id && resolve({ status: 'cancelled' })),
      ),
  );
  const controller = new AbortController();
  const outcome = draw(controller.signal);
  controller.abort();
  expect(await outcome).toEqual({ status: 'cancelled' });
});
