import { jobFor } from '../../src/figures/spec/job.ts';
import type { Job, Result } from '../../src/figures/spec/model.ts';
import type { Figure } from '../../src/figures/spec/outline.ts';
import { defaultsOf, pick, sameValue, type State } from '../../src/figures/spec/params.ts';
import { Channel } from '../../src/workers/channel.ts';
import { modelWorker } from '../../src/workers/models.ts';

/** A figure's result with its `ghost` parameters at their defaults, which is drawn faintly once they have left them. */
export class Ghost {
  readonly channel: Channel<Job, Result>;
  private readonly defaults: State;
  private job?: Job;
  private moved = false;

  constructor(private readonly spec: Figure) {
    this.channel = new Channel(modelWorker(spec.worker).figures);
    this.defaults = pick(defaultsOf(spec.params), spec.ghost ?? []);
  }

  get result(): Result | undefined {
    return this.moved ? this.channel.snapshot().result : undefined;
  }

  follow(params: State, wanted: boolean): void {
    const { defaults, job } = this;
    this.moved = Object.keys(defaults).some((key) => !sameValue(params[key], defaults[key]));
    const fits = job && Object.keys(params).every((key) => key in defaults || params[key] === job.params[key]);
    this.job = fits ? job : jobFor(this.spec, { ...params, ...defaults });
    if (wanted && this.moved) this.channel.request(this.job);
    else this.channel.keepOnly(this.job);
  }

  /** The figure's current result is its ghost until it moves, so the first step of a drag need not compute one. */
  offer(result: Result): void {
    // Its pixels will go back to the worker, and no ghost is a picture.
    if (!this.moved && this.job) this.channel.accept(this.job, { ...result, rasters: {} });
  }

  /** For when the same parameters may give another result. */
  forget(): void {
    this.job = undefined;
  }
}
