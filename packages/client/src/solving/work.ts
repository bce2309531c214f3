/** A long computation that says, by yielding, where it may be paused. */
export type Work<T> = Generator<void, T, void>;

/** Milliseconds between turns of the event loop. */
const SLICE = 15;

/** Runs `work` in slices, so that timers and I/O go on, and stops it when `signal` aborts. */
export async function perform<T>(work: Work<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    signal.throwIfAborted();
    const pause = performance.now() + SLICE;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < pause);
    await new Promise((resolve) => setTimeout(resolve));
  }
}
