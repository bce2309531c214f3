import type { M2Error } from "@m2js/algebra-types";
import type { QueueStatus, Transport } from "@m2js/protocol";
import { type Flow, flows } from "../arguments/flows.js";
import { RecentRings } from "../arguments/recent-rings.js";
import { M2Process } from "../process/m2-process.js";
import { runSeed } from "../process/seed.js";
import type { TypeDefinition } from "../session/custom-type.js";
import type { CallOptions, SessionOptions } from "../session/options.js";
import { Deadline, onAbort } from "./deadline.js";

/** Work that has the process to itself until it ends. It must end soon after its signal aborts. */
type Task<T> = (process: M2Process, signal: AbortSignal) => Promise<T>;

interface Entry {
  readonly task: Task<unknown>;
  readonly options: CallOptions;
  readonly interruption: AbortSignal | undefined;
  readonly resolve: (value: unknown) => void;
  readonly reject: (reason: unknown) => void;
  /** Stops watching the signal, which only drops the entry while it waits. */
  readonly unwatch: (() => void) | undefined;
}

let interruption = (): AbortSignal | undefined => undefined;

/** Sets what gives the signal by which the user can stop any call on any session, as with Ctrl-C. */
export function provideInterruption(provide: () => AbortSignal): void {
  interruption = provide;
}

/** Calls that follow each other this closely count as one stretch of work. */
const IDLE_DELAY = 2;

/** One stretch of a session's life, from a start to the next restart or close. */
class Life {
  readonly queue = new Set<Entry>();
  readonly ending = new AbortController();
  process: M2Process | undefined;
  starting: Promise<M2Process> | undefined;
  /** The entry that has its turn. */
  current: Entry | undefined;
  isRunning = false;
}

/** What all views of a session share: its process, and the calls that wait for it. */
export class Scheduler {
  readonly transport: Transport;
  readonly types = new Map<string, TypeDefinition>();
  readonly rings = new RecentRings();
  readonly #options: SessionOptions;
  #life = new Life();
  #closed: Promise<unknown> = Promise.resolve();
  #isBusy = true;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(transport: Transport, options: SessionOptions) {
    this.transport = transport;
    this.#options = options;
  }

  get process(): M2Process | undefined {
    return this.#life.process;
  }

  /** Why no call can run, if none can. */
  get lost(): unknown {
    const { ending, process } = this.#life;
    return ending.signal.aborted ? ending.signal.reason : process?.conversation.lost;
  }

  /** Runs `task` after those scheduled so far, starting M2 if need be. `flow` is the caller's. */
  schedule<T>(options: CallOptions, flow: Flow, task: Task<T>): Promise<T> {
    return new Promise<unknown>((resolve, reject) => {
      const life = this.#life;
      const { signal } = options;
      signal?.throwIfAborted();
      if (this.lost) throw this.lost;
      const drop = (): void => {
        life.queue.delete(entry);
        entry.reject(signal?.reason);
      };
      const entry: Entry = {
        task,
        options,
        interruption: interruption(),
        // The queue runs in the flow of whichever call started it, which must not reach this caller.
        resolve: (value) => flows.within(flow, () => resolve(value)),
        reject: (reason) => flows.within(flow, () => reject(reason)),
        unwatch: signal && onAbort(signal, drop),
      };
      life.queue.add(entry);
      if (!life.isRunning) void this.#drain(life);
    }) as Promise<T>;
  }

  /** Rejects what is pending, and ends M2. With `andRenew`, later calls get a fresh one. */
  async end(reason: M2Error, andRenew: boolean): Promise<void> {
    const life = this.#life;
    if (andRenew) this.#life = new Life();
    if (!life.ending.signal.aborted) {
      // Closed first, so that the abort does not interrupt an M2 that is ending anyway.
      const closing = life.process?.conversation.close(reason) ?? life.starting?.catch(() => {});
      life.ending.abort(reason);
      life.current?.reject(reason);
      rejectAll(life, reason);
      this.#closed = Promise.allSettled([this.#closed, closing]);
    }
    await this.#closed;
  }

  async #start(life: Life): Promise<M2Process> {
    const { rememberValues = 1000, startTimeout = 60_000 } = this.#options;
    const { signal } = life.ending;
    // A server may allow only so many sessions.
    await this.#closed;
    signal.throwIfAborted();
    const seed = runSeed();
    const onQueue = (queue: QueueStatus): void => {
      const listeners = new Set([...life.queue].map(({ options }) => options.onProgress));
      for (const onProgress of listeners) onProgress?.({ stage: "queue", queue });
    };
    const process = new M2Process(
      await this.transport.open({ signal, onQueue }),
      this.types,
      rememberValues,
      seed,
    );
    const deadline = new Deadline("Its first answer", startTimeout, [signal]);
    try {
      await process.greet(deadline.signal);
      signal.throwIfAborted();
    } catch (error) {
      await process.conversation.close(error as Error);
      throw error;
    } finally {
      deadline.clear();
    }
    this.#isBusy = true;
    life.process = process;
    return process;
  }

  async #drain(life: Life): Promise<void> {
    life.isRunning = true;
    try {
      if (!life.process) life.starting = this.#start(life);
      const process = life.process ?? ((await life.starting) as M2Process);
      if (!this.#isBusy) process.channel.setBusy?.(true);
      this.#isBusy = true;
      for (const entry of life.queue) {
        life.queue.delete(entry);
        entry.unwatch?.();
        life.current = entry;
        await run(entry, process, life.ending.signal);
        life.current = undefined;
      }
    } catch (error) {
      // Nothing was lost, so the next call tries to start again.
      rejectAll(life, error);
    }
    life.isRunning = false;
    this.#idleTimer ??= setTimeout(() => this.#rest(), IDLE_DELAY);
  }

  #rest(): void {
    this.#idleTimer = undefined;
    if (this.#life.isRunning || this.lost) return;
    this.#isBusy = false;
    this.process?.channel.setBusy?.(false);
  }
}

function rejectAll({ queue }: Life, reason: unknown): void {
  for (const entry of queue) {
    entry.unwatch?.();
    entry.reject(reason);
  }
  queue.clear();
}

async function run(entry: Entry, process: M2Process, ending: AbortSignal): Promise<void> {
  const { timeout, signal } = entry.options;
  const isUnlimited = timeout === undefined && !signal && !entry.interruption;
  const deadline = isUnlimited
    ? undefined
    : new Deadline("The call", timeout, [signal, entry.interruption, ending]);
  try {
    if (process.conversation.lost) throw process.conversation.lost;
    entry.resolve(await entry.task(process, deadline?.signal ?? ending));
  } catch (error) {
    entry.reject(error);
  } finally {
    deadline?.clear();
  }
}
