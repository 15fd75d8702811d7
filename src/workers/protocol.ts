import type { Table } from '../core/numerics/table.ts';
import type { Ledger } from '../figures/runtime/judge.ts';
import type { Robustness } from '../figures/runtime/robustness.ts';
import type { ColourPicture, Job, Picture, Progress } from '../figures/spec/model.ts';
import type { RunTask } from '../figures/spec/task.ts';
import type { SentResult } from './hand-over.ts';

export type Outcome<Result> =
  /** `tookMs` is the worker's own time. */
  | { status: 'done'; result: Result; tookMs?: number }
  | { status: 'cancelled' }
  /** `refused` states a reason in the reader's terms; `failed` is a bug; `crashed` took the worker with it. */
  | { status: 'refused' | 'failed' | 'crashed'; message: string };

/** The reader's own files, which the page keeps and hands to workers. */
export interface FileSource {
  image(name: string): Promise<Answer<Picture | undefined>>;
  colourImage(name: string): Promise<Answer<ColourPicture | undefined>>;
  /** The camera's newest frame. */
  frame(): Promise<ImageBitmap | undefined>;
  table(id: string): Promise<Answer<Table | undefined>>;
}

/** A value or a reason in the reader's terms. An error would lose its class between threads. */
export type Answer<T> = { value: T } | { problem: string };

/** What a worker offers through comlink. */
export interface Endpoint {
  /** `siteUrl` is where the built-in images are. */
  connect(siteUrl: string, onProgress: (id: number, progress: Progress) => void, fileSource: FileSource): void;
  /** Lends the page's workers for tasks. */
  useThreads(count: number, run: RunTask): void;
  /** `known` lists the serials of the pixels that need not be sent again, and `spares` is memory to draw into. */
  run(id: number, job: Job, known: readonly number[], spares: ArrayBuffer[]): Promise<Outcome<SentResult>>;
  /** The same work, for what it leaves in the cache. Nothing is sent back. */
  rehearse(id: number, job: Job): Promise<Outcome<void>>;
  judge(id: number, chapter: string): Promise<Outcome<Ledger>>;
  judgeExtensions(id: number, chapter: string): Promise<Outcome<Ledger['claims']>>;
  sweep(id: number, chapter: string, row: number): Promise<Outcome<Robustness>>;
  cancel(id: number): void;
  /** Empties the cache. */
  forget(): void;
}
