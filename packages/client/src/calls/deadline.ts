import { M2Error } from "@m2js/algebra-types";

/** Longer delays make `setTimeout` fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const followers = new WeakMap<AbortSignal, Set<() => void>>();

/** Calls `listener` on abort, until undone. Node warns of more than ten listeners, so they share one. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  let listeners = followers.get(signal);
  if (!listeners) {
    const all = new Set<() => void>();
    signal.addEventListener("abort", () => {
      for (const each of [...all]) each();
    });
    followers.set(signal, all);
    listeners = all;
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** `promise`, unless the signal aborts first. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    const undo = onAbort(signal, () => reject(signal.reason));
    promise.then(resolve, reject).finally(undo);
  });
}

/** A signal that aborts with any of `signals`, or with a `timeout` error, until it is cleared. */
export class Deadline {
  readonly signal: AbortSignal;
  readonly #undo: (() => void)[] = [];

  constructor(
    what: string,
    timeout: number | undefined,
    signals: readonly (AbortSignal | undefined)[],
  ) {
    const controller = new AbortController();
    this.signal = controller.signal;
    for (const signal of signals) {
      if (signal?.aborted) controller.abort(signal.reason);
      else if (signal) this.#undo.push(onAbort(signal, () => controller.abort(signal.reason)));
    }
    if (timeout !== undefined && timeout <= LONGEST_DELAY) {
      const expire = (): void =>
        controller.abort(new M2Error("timeout", `${what} timed out after ${timeout} ms.`));
      const timer = setTimeout(expire, timeout);
      this.#undo.push(() => clearTimeout(timer));
    }
  }

  clear(): void {
    for (const undo of this.#undo) undo();
  }
}

/** Waits some milliseconds, unless the signal aborts first. */
export function delay(milliseconds: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const waited = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, milliseconds);
  });
  return unlessAborted(waited, signal).finally(() => clearTimeout(timer));
}
