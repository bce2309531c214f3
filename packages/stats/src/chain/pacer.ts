const SLICE_MS = 12;

/** The most steps of a chain between two looks at the clock. */
export const SLICE_STEPS = 8192;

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

/** Cuts long work into slices, between which the event loop runs and an abort is noticed. */
export class Pacer {
  readonly #signal: AbortSignal;
  #deadline = performance.now() + SLICE_MS;

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  /** Whether the slice is used up. */
  get isDue(): boolean {
    return performance.now() >= this.#deadline;
  }

  /** Lets other work run. Throws the signal's reason if it has aborted. */
  async pause(): Promise<void> {
    await nextTask();
    this.#signal.throwIfAborted();
    this.#deadline = performance.now() + SLICE_MS;
  }
}
