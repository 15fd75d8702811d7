import type { Progress } from '../figures/spec/model.ts';
import type { Outcome } from './protocol.ts';

/** Whatever does a channel's jobs. */
export interface Runner<Job, Result> {
  run(job: Job, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<Outcome<Result>>;
  /** Takes back the memory of a result that is no longer shown. */
  recycle?(result: Result): void;
}

/** What a figure knows about its computation. */
export interface Snapshot<Job, Result> {
  /** The last good result, which stays up while the next is computed. */
  result?: Result;
  /** The last job that came to an end, and how. */
  ended?: { job: Job; outcome: Outcome<Result> };
  progress?: Progress;
  /** The worker crashed and was replaced on the way to this result. */
  restarted?: boolean;
}

/** A superseded job may run this long, so that a drag keeps showing results instead of cancelling them all. */
const PATIENCE_MS = 400;

/** A job that takes the worker no longer than this can follow the hand. */
const BRIEF_MS = 25;

interface Run<Job> {
  job: Job;
  quick: boolean;
  controller: AbortController;
  startedAt: number;
  timer?: ReturnType<typeof setTimeout>;
}

/** One figure's line to its worker: one job runs, at most one waits, and the latest wins. */
export class Channel<Job, Result> {
  private state: Snapshot<Job, Result> = {};
  private readonly listeners = new Set<() => void>();
  private active?: Run<Job>;
  /** The run before it, which should be done by now, and whose answer the page has been too busy to read. */
  private overtaken?: Run<Job>;
  private lastTookMs = Infinity;
  private waiting?: Job;
  private lastQuick?: Job;
  /** The result before the current one. The page may not have let go of it yet, so it is recycled one result later. */
  private previous?: Result;

  constructor(private readonly runner: Runner<Job, Result>) {}

  readonly snapshot = (): Snapshot<Job, Result> => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** A `quick` job stops a slow one at once, instead of waiting for it. */
  request(job: Job, quick = false): void {
    if (quick) this.lastQuick = job;
    const { active } = this;
    if (!active) {
      if (this.state.ended?.job !== job) void this.work(job);
    } else if (active.job !== job && this.shouldBeDone(active, quick)) {
      clearTimeout(active.timer);
      this.overtaken = active;
      this.waiting = undefined;
      void this.work(job);
    } else if (active.job !== job || this.waiting || active.controller.signal.aborted) {
      this.waiting = job;
      if (quick && !active.quick) active.controller.abort();
      active.timer ??= setTimeout(() => active.controller.abort(), active.startedAt + PATIENCE_MS - performance.now());
    }
  }

  /** Stops at the reader's wish. The job stays stopped until `retry` or a different request. */
  cancel(): void {
    const job = this.waiting ?? this.active?.job;
    this.keepOnly(undefined);
    if (job) this.publish({ ended: { job, outcome: { status: 'cancelled' } }, progress: undefined });
  }

  /** For when nobody is looking: starts nothing more, and stops what is running unless it is `job`. */
  keepOnly(job: Job | undefined): void {
    this.waiting = undefined;
    this.dropOvertaken();
    if (this.active?.job !== job) this.active?.controller.abort();
  }

  /** Takes a job's result from elsewhere. */
  accept(job: Job, result: Result): void {
    this.keepOnly(undefined);
    if (this.state.ended?.job !== job) this.publish({ result, ended: { job, outcome: { status: 'done', result } } });
  }

  retry(): void {
    const job = this.state.ended?.job;
    this.publish({ ended: undefined });
    if (job) this.request(job);
  }

  /** To wait for such a run's answer would leave the worker idle, and the figure a frame behind for the rest of the drag. */
  private shouldBeDone(run: Run<Job>, quick: boolean): boolean {
    const { lastTookMs } = this;
    const isAlike = run.quick === quick && !run.controller.signal.aborted;
    return isAlike && !this.overtaken && lastTookMs < BRIEF_MS && performance.now() > run.startedAt + lastTookMs;
  }

  private dropOvertaken(): void {
    this.overtaken?.controller.abort();
    this.overtaken = undefined;
  }

  private async work(job: Job): Promise<void> {
    const controller = new AbortController();
    const run: Run<Job> = { job, quick: job === this.lastQuick, controller, startedAt: performance.now() };
    this.active = run;
    const attempt = () =>
      this.runner.run(job, controller.signal, (progress) => controller.signal.aborted || this.publish({ progress }));

    let outcome = await attempt();
    const restarted = outcome.status === 'crashed';
    // A job that is no longer wanted is not tried again, so it has not failed for good.
    if (restarted) outcome = controller.signal.aborted ? { status: 'cancelled' } : await attempt();

    clearTimeout(run.timer);
    if (run === this.overtaken) {
      this.overtaken = undefined;
    } else if (run === this.active) {
      this.dropOvertaken();
      this.active = undefined;
    } else {
      return;
    }
    const next = this.waiting;
    this.waiting = undefined;
    this.lastTookMs = (outcome.status === 'done' ? outcome.tookMs : undefined) ?? Infinity;
    if (outcome.status === 'cancelled') {
      this.publish({ progress: undefined });
    } else {
      const result = outcome.status === 'done' ? outcome.result : undefined;
      if (this.previous) this.runner.recycle?.(this.previous);
      this.previous = this.state.result;
      this.publish({ result, ended: { job, outcome }, progress: undefined, restarted });
    }
    if (next) this.request(next);
  }

  private publish(change: Snapshot<Job, Result>): void {
    this.state = { ...this.state, ...change };
    this.listeners.forEach((listener) => listener());
  }
}
