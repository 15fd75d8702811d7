import { createStore } from 'zustand';
import { Deadline } from '../../src/figures/plot/deadline.ts';
import { isDragging, isLifted, onDragging } from '../../src/figures/plot/dragging.ts';
import { jobFor } from '../../src/figures/spec/job.ts';
import type { Job, Result } from '../../src/figures/spec/model.ts';
import { keysOf, type Chapter, type Figure } from '../../src/figures/spec/outline.ts';
import { liveName, ownIdsIn } from '../../src/figures/spec/own.ts';
import { pick, type State } from '../../src/figures/spec/params.ts';
import { Channel } from '../../src/workers/channel.ts';
import { modelWorker } from '../../src/workers/models.ts';
import { useOwnFiles } from '../files/own-files.ts';
import { atRest } from '../state/at-rest.ts';
import { useStore } from '../state/store.ts';
import { Ghost } from './ghost.ts';
import type { Computation } from './use-computation.ts';
import { warmUp } from './warm-up.ts';

/** Settings that have not changed for this long are at rest. */
const REST_MS = 200;
/** A result that takes longer than this does not follow the hand. */
const LATE_MS = 60;

export interface Attention {
  /** Whether it should be computed and drawn. */
  wanted: boolean;
  /** Whether it is being looked at, and so keeps up with a drag of another figure rather than catching up at the end. */
  inView: boolean;
  /** The camera's frame, and what the pointer sets while it runs. */
  frame?: number;
  pointed?: State;
}

export interface Shown {
  /** For the controls. */
  params: State;
  /** For the view. During a drag they wait for their result, so that both are drawn at once. */
  drawn: State;
  computation: Computation;
  ghost?: Result;
  busy: boolean;
  late: boolean;
  /** For the caption, which waits for the end of a drag. */
  settled: { linked: State; computation: Computation };
}

const same = (a: State, b: State) => Object.keys(a).every((key) => a[key] === b[key]);

/**
 * Keeps a figure's result, and the ghost of its default setting, up with its parameters. It stands outside React, so that a
 * step of a drag goes straight to the worker, and each part of the frame is drawn again only when its own share changes.
 */
export class LiveFigure {
  readonly store;
  private readonly spec: Figure;
  private readonly channel: Channel<Job, Result>;
  private readonly ghost: Ghost;
  private attention: Attention = { wanted: false, inView: false };
  private linked: State;
  private params: State;
  private job: Job;
  /** Asked for in place of a job that has only just changed, if the figure offers drafts. */
  private draft?: Job;
  private filesAtHand: number;
  private late = false;
  private behind = false;
  private warm = false;
  private readonly rest = new Deadline(REST_MS, () => {
    this.draft = undefined;
    this.request();
  });
  private readonly lateness = new Deadline(LATE_MS, () => {
    this.late = true;
    this.show();
  });

  constructor(
    private readonly chapter: Chapter,
    id: string,
  ) {
    this.spec = chapter.figures[id];
    this.channel = new Channel(modelWorker(this.spec.worker).figures);
    this.ghost = new Ghost(this.spec);
    const params = (this.params = this.linked = pick(useStore.getState().place.params, keysOf(this.spec)));
    this.job = jobFor(this.spec, params);
    this.filesAtHand = this.countFiles();
    const computation = { stale: true, channel: this.channel };
    const settled = { linked: params, computation };
    this.store = createStore<Shown>(() => ({ params, drawn: params, computation, busy: true, late: false, settled }));
  }

  /** Follows the link and the worker, until the function that it returns is called. */
  attend(attention: Attention): () => void {
    const moved = attention.frame !== this.attention.frame || attention.pointed !== this.attention.pointed;
    this.attention = attention;
    const follow = () => (this.readLink() ? this.update() : this.isBehind !== this.behind && this.show());
    const stops = [
      useStore.subscribe(follow),
      atRest.subscribe(follow),
      // A file that the link names may be added or removed while the figure stands.
      useOwnFiles.subscribe(() => this.countFiles() !== this.filesAtHand && this.update()),
      this.channel.subscribe(this.show),
      this.channel.subscribe(this.prepare),
      this.ghost.channel.subscribe(this.show),
      onDragging(this.show),
    ];
    if (this.readLink() || moved || this.countFiles() !== this.filesAtHand) this.update();
    else this.request();
    return () => stops.forEach((stop) => stop());
  }

  close(): void {
    this.rest.clear();
    this.lateness.clear();
    this.draft = undefined;
    this.channel.keepOnly(undefined);
    this.ghost.channel.keepOnly(undefined);
  }

  /** Takes the figure's parameters from the link, and says whether they have changed. */
  private readLink(): boolean {
    const following = this.attention.inView || useStore.getState().place.figure === this.spec.id;
    const { chapter, params } = (following ? useStore : atRest).getState().place;
    // A figure hears of the next chapter before it is taken down.
    if (chapter !== this.chapter || same(this.linked, params)) return false;
    this.linked = pick(params, keysOf(this.spec));
    return true;
  }

  /** Whether the link has moved on, in a drag that this figure does not follow. */
  private get isBehind(): boolean {
    const { chapter, params } = useStore.getState().place;
    return chapter === this.chapter && !same(this.linked, params);
  }

  private countFiles(): number {
    const { entries } = useOwnFiles.getState();
    const named = entries.length > 0 ? ownIdsIn(this.chapter.params, this.linked) : [];
    return entries.filter(({ id }) => named.includes(id)).length;
  }

  private update(): void {
    const { spec, linked, attention } = this;
    this.params = linked;
    if (attention.frame !== undefined && spec.camera) {
      const name = liveName(attention.frame);
      const camera = spec.params[spec.camera].kind === 'images' ? [name] : name;
      this.params = { ...linked, ...attention.pointed, [spec.camera]: camera };
    }
    const filesAtHand = this.countFiles();
    if (filesAtHand !== this.filesAtHand) this.ghost.forget();
    this.filesAtHand = filesAtHand;
    this.job = jobFor(spec, this.params);
    if (spec.drafts) {
      this.draft = { ...this.job, draft: true };
      this.rest.restart();
    }
    this.request();
  }

  private request(): void {
    const { job, draft, attention } = this;
    if (attention.wanted) this.channel.request(draft ?? job, draft !== undefined);
    // A long job that has begun may finish while the reader reads on, unless it is no longer the right one.
    else this.channel.keepOnly(job);
    this.ghost.follow(this.linked, attention.wanted && attention.frame === undefined);
    this.show();
    this.prepare();
  }

  /** Once the result is current, makes ready for the next drag. */
  private readonly prepare = (): void => {
    const { ended } = this.channel.snapshot();
    if (ended?.job !== this.job || ended.outcome.status !== 'done' || this.attention.frame !== undefined) return;
    this.ghost.offer(ended.outcome.result);
    if (this.warm || !this.spec.drafts || !this.attention.inView || isDragging()) return;
    this.warm = true;
    warmUp(this.spec, this.job);
  };

  private readonly show = (): void => {
    const before = this.store.getState();
    const { params, linked, channel, attention } = this;
    const snapshot = channel.snapshot();
    const stale = snapshot.ended?.job !== this.job;
    const { computation: last } = before;
    const unchanged = last.stale === stale && last.ended === snapshot.ended && last.progress === snapshot.progress;
    const computation = unchanged ? last : { ...snapshot, stale, channel };
    const ghost = attention.frame === undefined ? this.ghost.result : undefined;
    const busy = stale && attention.frame === undefined;
    this.behind = this.isBehind;
    const arrived = computation.result !== last.result;

    if (!busy || arrived) this.late = false;
    if (!busy || this.late || !attention.wanted) this.lateness.clear();
    else if (arrived || !this.lateness.running) this.lateness.restart();
    const dragging = isDragging();
    const waits = !attention.wanted || (dragging && busy && !this.late);
    const isSettled = before.settled.linked === linked && before.settled.computation === computation;
    this.store.setState({
      params,
      drawn: waits && !arrived ? before.drawn : params,
      computation,
      ghost,
      busy: busy || this.behind || (isLifted() && !isSettled),
      late: this.late,
      settled: isSettled || (dragging && attention.wanted) ? before.settled : { linked, computation },
    });
  };
}
