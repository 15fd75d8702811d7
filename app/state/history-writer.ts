import { Deadline } from '../../src/figures/plot/deadline.ts';

/** Safari throws past 100 writes in 30 s. A burst of 20 and one more per 400 ms stays under that. */
const BURST = 20;
const REFILL_MS = 400;
/** A write costs the browser a frame or two, so a drag is written only when it rests this long, or ends. */
const REST_MS = 300;

/** Turns a stream of links into history entries: one per gesture, at a rate that every browser accepts. */
export class HistoryWriter<Link> {
  private held = false;
  /** Whether the gesture under way already has its entry. */
  private started = false;
  private pending?: { link: Link; push: boolean };
  private timer?: ReturnType<typeof setTimeout>;
  private readonly rest = new Deadline(REST_MS, () => this.flush());
  private allowance = BURST;
  private wroteAt = Date.now();

  constructor(private readonly write: (link: Link, push: boolean) => void) {}

  /** A pointer or key went down. */
  hold(): void {
    this.held = true;
  }

  release(): void {
    this.held = this.started = false;
    this.flush();
  }

  record(link: Link): void {
    this.pending = { link, push: Boolean(this.pending?.push) || !this.started };
    this.started = this.held;
    if (this.held) this.rest.restart();
    else this.flush();
  }

  /** The reader went elsewhere, so what is unwritten no longer applies. */
  forget(): void {
    this.pending = undefined;
    this.started = false;
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.rest.clear();
    if (!this.pending) return;
    const elapsed = Math.max(0, Date.now() - this.wroteAt);
    const allowance = Math.min(BURST, this.allowance + elapsed / REFILL_MS);
    const wait = (1 - allowance) * REFILL_MS;
    if (wait > 0) {
      this.timer = setTimeout(() => this.flush(), wait + 1);
      return;
    }
    const { link, push } = this.pending;
    this.pending = undefined;
    this.allowance = allowance - 1;
    this.wroteAt = Date.now();
    this.write(link, push);
  }
}
