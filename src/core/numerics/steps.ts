/**
 * A long computation that yields the fraction done every few milliseconds. The core stays synchronous, and the caller
 * chooses whether to pause, report or give up between steps.
 */
export type Steps<T> = Generator<number, T, void>;

/** Runs a computation to its end without pausing. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Makes a computation the part of a larger one that runs from fraction `from` to fraction `to`. */
export function* portion<T>(steps: Steps<T>, from: number, to: number): Steps<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
