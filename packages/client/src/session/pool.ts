import { M2Error } from "@m2js/algebra-types";
import {
  brief,
  CALLBACK,
  COUNT,
  checkOptions,
  FLAG,
  invalidArgument,
  wholeNumber,
} from "@m2js/algebra-types/internal";
import type { Transport } from "@m2js/protocol";
import { Deadline, unlessAborted } from "../calls/deadline.js";
import { defineOperation } from "../calls/operation.js";
import { CALL_RULES, SESSION_RULES, type SessionOptions } from "./options.js";
import { Session } from "./session.js";

/** How to make a pool. The session options hold for each of its sessions. */
export interface PoolOptions extends SessionOptions {
  /** The number of sessions. */
  readonly size: number;
  /** Runs on each new session before it gets an item, replacements included. */
  readonly setup?: (session: Session) => unknown;
}

/** How far a `map` has come. */
export interface PoolProgress {
  /** Items that have ended, well or not. */
  readonly done: number;
  readonly failed: number;
  /** Known for an array or a set. */
  readonly total: number | undefined;
}

/** How one `map` runs. */
export interface MapOptions {
  /** Milliseconds that each attempt at an item may take, over all its calls. */
  readonly timeout?: number;
  /** Stops the running items, and takes no more. */
  readonly signal?: AbortSignal;
  /** Called after each item. */
  readonly onProgress?: (progress: PoolProgress) => void;
  /** Gives every outcome, as `Promise.allSettled` does, instead of stopping at the first failure. */
  readonly settle?: boolean;
  /** How often an item is tried again after its session died under it: 2 unless given. */
  readonly retries?: number;
  /** Seeds M2's random numbers before each item, from this and the item's index alone. */
  readonly seed?: number;
}

type Items<T> = Iterable<T> | AsyncIterable<T>;
type Work<T, R> = (session: Session, item: T, index: number) => R | PromiseLike<R>;

interface Worker {
  readonly session: Session;
  isSetUp: boolean;
}

const SIZE = wholeNumber(1);
const MAP_RULES = {
  timeout: CALL_RULES.timeout,
  signal: CALL_RULES.signal,
  onProgress: CALLBACK,
  settle: FLAG,
  retries: COUNT,
  seed: { expected: "an integer", test: Number.isSafeInteger },
};

const setSeed = defineOperation({ name: "setSeed", code: "n -> (setRandomSeed n;)" });

/** Spreads neighbouring pairs far apart: parts of M2 use only a seed's low bits. */
function itemSeed(seed: number, index: number): bigint {
  let mixed = BigInt(seed) * 0x9e3779b97f4a7c15n + BigInt(index);
  for (const factor of [0xbf58476d1ce4e5b9n, 0x94d049bb133111ebn]) {
    mixed = BigInt.asUintN(64, mixed);
    mixed = (mixed ^ (mixed >> 30n)) * factor;
  }
  return BigInt.asUintN(64, mixed) >> 2n;
}

/**
 * Several sessions that share out a list of items.
 * @example
 * await using pool = await createPool({ size: 2 });
 * await pool.map([12, 35], (session, n) => session.factorInteger(n));
 */
export class Pool {
  /** The number of sessions. */
  readonly size: number;
  readonly #setup: PoolOptions["setup"];
  readonly #workers: readonly Worker[];
  readonly #idle: Worker[];
  readonly #waiting = new Set<(worker: Worker) => void>();
  readonly #closing = new AbortController();

  private constructor(transport: Transport, { size, setup, ...options }: PoolOptions) {
    this.size = size;
    this.#setup = setup;
    this.#workers = Array.from({ length: size }, () => ({
      session: new Session(transport, options),
      isSetUp: false,
    }));
    this.#idle = [...this.#workers];
  }

  /** Starts all the sessions, or none. */
  static async open(transport: Transport, options: PoolOptions): Promise<Pool> {
    checkOptions("a pool", options, { ...SESSION_RULES, size: SIZE, setup: CALLBACK }, ["size"]);
    const pool = new Pool(transport, options);
    try {
      await Promise.all(pool.#workers.map((worker) => pool.#prepare(worker)));
    } catch (error) {
      await pool.close();
      throw error;
    }
    return pool;
  }

  /** Runs `work` on each item, and gives the results in the items' order. Items are taken only as sessions come free. */
  map<T, R>(
    items: Items<T>,
    work: Work<T, R>,
    options: MapOptions & { settle: true },
  ): Promise<PromiseSettledResult<R>[]>;
  map<T, R>(
    items: Items<T>,
    work: Work<T, R>,
    options?: MapOptions & { settle?: false },
  ): Promise<R[]>;
  map<T, R>(
    items: Items<T>,
    work: Work<T, R>,
    options: MapOptions,
  ): Promise<R[] | PromiseSettledResult<R>[]>;
  async map<T, R>(items: Items<T>, work: Work<T, R>, options: MapOptions = {}): Promise<unknown[]> {
    checkOptions("map", options, MAP_RULES);
    const source = Object(items) as Partial<Iterable<T> & AsyncIterable<T>>;
    if (typeof work !== "function" || !(source[Symbol.iterator] ?? source[Symbol.asyncIterator])) {
      throw invalidArgument(
        `map takes an iterable and a function, not ${brief(items)} and ${brief(work)}.`,
      );
    }
    const failure = new AbortController();
    const stop = new Deadline("map", undefined, [
      options.signal,
      this.#closing.signal,
      failure.signal,
    ]);
    const results: unknown[] = [];
    const total = Array.isArray(items)
      ? items.length
      : items instanceof Set
        ? items.size
        : undefined;
    let [done, failed] = [0, 0];

    const numbered = (async function* () {
      let index = 0;
      for await (const item of items) yield { item, index: index++ };
    })();
    const lane = async (): Promise<void> => {
      for (;;) {
        stop.signal.throwIfAborted();
        const next = await unlessAborted(numbered.next(), stop.signal);
        if (next.done) return;
        const { item, index } = next.value;
        const [outcome] = await Promise.allSettled([
          this.#attempt((session) => work(session, item, index), index, options, stop.signal),
        ]);
        stop.signal.throwIfAborted();
        if (outcome.status === "fulfilled")
          results[index] = options.settle ? outcome : outcome.value;
        else if (options.settle) [results[index], failed] = [outcome, failed + 1];
        else throw outcome.reason;
        options.onProgress?.({ done: ++done, failed, total });
      }
    };
    await Promise.all(this.#workers.map(() => lane().catch((error) => failure.abort(error))));
    stop.clear();
    if (!failure.signal.aborted) return results;
    numbered.return().catch(() => {});
    throw failure.signal.reason;
  }

  async #attempt<R>(
    work: (session: Session) => R | PromiseLike<R>,
    index: number,
    { timeout, retries = 2, seed }: MapOptions,
    signal: AbortSignal,
  ): Promise<R> {
    const worker = await this.#acquire(signal);
    try {
      for (let attempt = 0; ; attempt++) {
        let deadline: Deadline | undefined;
        try {
          await unlessAborted(this.#prepare(worker), signal);
          deadline = new Deadline(`Item ${index}`, timeout, [signal]);
          const session = worker.session.withOptions({ signal: deadline.signal });
          if (seed !== undefined) await setSeed.on(session)(itemSeed(seed, index));
          return await unlessAborted(Promise.resolve(work(session)), deadline.signal);
        } catch (error) {
          const timedOut =
            deadline?.signal.aborted || (error instanceof M2Error && error.code === "timeout");
          const died = !deadline || worker.session.isLost;
          if (!died || timedOut || signal.aborted || attempt === retries) throw error;
        } finally {
          deadline?.clear();
        }
      }
    } finally {
      this.#release(worker);
    }
  }

  /** Waits out whatever the last item left running, and replaces the session if it is dead. */
  async #prepare(worker: Worker): Promise<void> {
    const { session } = worker;
    if (worker.isSetUp) await session.start().catch(() => {});
    if (worker.isSetUp && !session.isLost) return;
    this.#closing.signal.throwIfAborted();
    worker.isSetUp = false;
    await session.restart();
    await this.#setup?.(session);
    worker.isSetUp = true;
  }

  async #acquire(signal: AbortSignal): Promise<Worker> {
    const idle = this.#idle.shift();
    if (idle) return idle;
    const turn = new Promise<Worker>((resolve) => this.#waiting.add(resolve));
    return unlessAborted(turn, signal).catch((error) => {
      void turn.then((worker) => this.#release(worker));
      throw error;
    });
  }

  #release(worker: Worker): void {
    const [next] = this.#waiting;
    if (this.#waiting.delete(next)) next(worker);
    else this.#idle.push(worker);
  }

  /** Ends all the sessions. A `map` that is running rejects. */
  async close(): Promise<void> {
    this.#closing.abort(new M2Error("session-lost", "The pool is closed."));
    await Promise.all(this.#workers.map(({ session }) => session.close()));
  }

  /** Closes the pool at the end of an `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
