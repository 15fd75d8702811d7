/** A timer that is cheap to put off. A drag does that at every frame, and setting a real one each time is slow. */
export class Deadline {
  private dueAt?: number;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly delayMs: number,
    private readonly onDue: () => void,
  ) {}

  get running(): boolean {
    return this.dueAt !== undefined;
  }

  restart(): void {
    this.dueAt = performance.now() + this.delayMs;
    this.timer ??= setTimeout(this.check, this.delayMs);
  }

  clear(): void {
    this.dueAt = undefined;
  }

  private readonly check = () => {
    this.timer = undefined;
    if (this.dueAt === undefined) return;
    const left = this.dueAt - performance.now();
    if (left >= 1) {
      this.timer = setTimeout(this.check, left);
    } else {
      this.clear();
      this.onDue();
    }
  };
}
