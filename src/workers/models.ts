import { proxy, transfer, type Remote } from 'comlink';
import type { Job, Progress, Result } from '../figures/spec/model.ts';
import type { Runner } from './channel.ts';
import { WorkerClient, WorkerLost } from './client.ts';
import { spentBuffers, unpack } from './hand-over.ts';
import type { Endpoint, FileSource, Outcome } from './protocol.ts';
import { taskWorkers } from './tasks.ts';

type OnProgress = (progress: Progress) => void;

let fileSource: FileSource;

/** Says where workers get the reader's images and stored tables. Call it before the first job. */
export function setFileSource(source: FileSource): void {
  fileSource = source;
}

/** The page's side of one worker that runs models. */
class ModelWorker {
  private readonly listeners = new Map<number, OnProgress>();
  /** For each figure, the cached pixels of its last result. */
  private readonly known = new Map<string, ReadonlyMap<number, Float32Array>>();
  private readonly spares: ArrayBuffer[] = [];
  private nextId = 0;
  private rehearsal?: AbortController;

  readonly client = new WorkerClient<Endpoint>({
    role: 'runs the models',
    create: () => new Worker(new URL('./models.worker.ts', import.meta.url), { type: 'module' }),
    onStart: (remote) => {
      this.known.clear();
      const onProgress = (id: number, progress: Progress) => this.listeners.get(id)?.(progress);
      void remote.connect(document.baseURI, proxy(onProgress), proxy(fileSource));
      void remote.useThreads(taskWorkers.count, proxy(taskWorkers.run));
    },
  });

  readonly figures: Runner<Job, Result> = {
    run: (job, signal, onProgress) => {
      this.rehearsal?.abort();
      return this.attempt(signal, onProgress, (remote, id) => this.draw(remote, id, job));
    },
    // The pixels return to the worker with the next job.
    recycle: (result) => this.spares.push(...spentBuffers(result)),
  };

  /** Runs jobs like those that a figure will ask for. They give way to the first that is asked, and their stages remain. */
  async rehearse(...jobs: Job[]): Promise<void> {
    this.rehearsal?.abort();
    const { signal } = (this.rehearsal = new AbortController());
    for (const job of jobs) {
      const outcome = await this.attempt(
        signal,
        () => {},
        (remote, id) => remote.rehearse(id, job),
      );
      if (outcome.status !== 'done' || signal.aborted) return;
    }
  }

  judge(chapter: string, signal: AbortSignal) {
    return this.attempt(
      signal,
      () => {},
      (remote, id) => remote.judge(id, chapter),
    );
  }

  judgeExtensions(chapter: string, signal: AbortSignal) {
    return this.attempt(
      signal,
      () => {},
      (remote, id) => remote.judgeExtensions(id, chapter),
    );
  }

  sweep(chapter: string, row: number, signal: AbortSignal) {
    return this.attempt(
      signal,
      () => {},
      (remote, id) => remote.sweep(id, chapter, row),
    );
  }

  private async attempt<T>(
    signal: AbortSignal,
    onProgress: OnProgress,
    request: (remote: Remote<Endpoint>, id: number) => Promise<Outcome<T>>,
  ): Promise<Outcome<T>> {
    const id = this.nextId++;
    this.listeners.set(id, onProgress);
    signal.addEventListener('abort', () => this.client.tell((remote) => remote.cancel(id)), { once: true });
    const outcome = await this.client
      .ask((remote) => request(remote, id))
      .catch((error: Error): Outcome<T> => ({
        status: error instanceof WorkerLost ? 'crashed' : 'failed',
        message: error.message,
      }));
    this.listeners.delete(id);
    // A worker remembers a module that it failed to fetch, so only a new one can try again.
    if (outcome.status === 'failed') this.client.retire();
    return outcome;
  }

  private async draw(remote: Remote<Endpoint>, id: number, job: Job): Promise<Outcome<Result>> {
    const known = this.known.get(job.folder) ?? new Map<number, Float32Array>();
    const spares = this.spares.splice(0);
    const outcome = await remote.run(id, job, [...known.keys()], transfer(spares, spares));
    if (outcome.status !== 'done') return outcome;
    const { result, kept } = unpack(outcome.result, known);
    this.known.set(job.folder, kept);
    // The browser keeps a message until its next full collection, and the quick ones would copy all that it holds.
    Reflect.deleteProperty(outcome, 'result');
    return { ...outcome, result };
  }
}

const workers = new Map<string, ModelWorker>();

export function modelWorker(name = 'shared'): ModelWorker {
  const worker = workers.get(name) ?? new ModelWorker();
  workers.set(name, worker);
  return worker;
}

/** Empties every worker's cache, so that removed files are gone from there too. */
export function forgetAll(): void {
  workers.forEach(({ client }) => client.tell((remote) => remote.forget()));
}
