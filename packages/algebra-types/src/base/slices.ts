// The one way to cut long work in JavaScript into slices, so that timers, I/O and aborts get their turn.

/** A long computation that says, by yielding, where it may be paused. */
export type Work<T> = Generator<void, T, void>;

/** Milliseconds between turns of the event loop. */
const SLICE = 12;

/** Resolves in a later task. Timers would do, but a browser slows them to one a second when hidden. */
function nextTask(): Promise<unknown> {
  const { setImmediate } = globalThis as { setImmediate?: (run: () => void) => void };
  if (setImmediate) return new Promise<void>((resolve) => setImmediate(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

/** Runs `work` in slices. Between two, it throws the reason of `signal` if that has aborted. */
export async function perform<T>(work: Work<T>, signal?: AbortSignal): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    const end = performance.now() + SLICE;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
    await nextTask();
  }
}

/** Runs `work` to its end with no pause, for a caller that cannot wait. */
export function performNow<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
