import type { Job, Progress, Result } from '../figures/spec/model.ts';

export type Outcome =
  | { status: 'done'; result: Result }
  | { status: 'cancelled' }
  /** `refused` states a reason in the reader's terms; `failed` is a bug; `crashed` took the worker with it. */
  | { status: 'refused' | 'failed' | 'crashed'; message: string };

/** What a worker offers through comlink. */
export interface Endpoint {
  /** `siteUrl` is where the built-in images are. */
  connect(siteUrl: string, onProgress: (id: number, progress: Progress) => void): void;
  run(id: number, job: Job): Promise<Outcome>;
  cancel(id: number): void;
}
