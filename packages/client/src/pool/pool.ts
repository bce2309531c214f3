import { checkOptions } from "@m2js/algebra-types/internal";
import type { Transport } from "@m2js/protocol";
import {
  type Items,
  type ItemWork,
  type MapOptions,
  POOL_RULES,
  type PoolOptions,
  type PoolOutcome,
  type PoolResult,
} from "./options.js";
import { Run } from "./run.js";
import { Workers } from "./workers.js";

/** The promise of a `map`. */
export interface Mapping<Results, R> extends Promise<Results> {
  /** The results so far, in the order in which they came. They stay when the `map` rejects. */
  readonly finished: readonly PoolResult<R>[];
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
  readonly #workers: Workers;

  private constructor(transport: Transport, options: PoolOptions) {
    this.size = options.size;
    this.#workers = new Workers(transport, options);
  }

  /** Starts all the sessions, or none. */
  static async open(transport: Transport, options: PoolOptions): Promise<Pool> {
    checkOptions("a pool", options, POOL_RULES, ["size"]);
    const pool = new Pool(transport, options);
    await pool.#workers.start();
    return pool;
  }

  /**
   * Runs `work` on each item, and gives the results in the items' order. Items are taken only as
   * sessions come free. If it rejects, the promise and the error have what had `finished`.
   */
  map<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options: MapOptions & { settle: true },
  ): Mapping<PromiseSettledResult<R>[], R>;
  map<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options?: MapOptions & { settle?: false },
  ): Mapping<R[], R>;
  map<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options: MapOptions,
  ): Mapping<R[] | PromiseSettledResult<R>[], R>;
  map<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options: MapOptions = {},
  ): Mapping<unknown[], R> {
    const finished: PoolResult<R>[] = [];
    const results: unknown[] = [];
    const collect = ({ index, ...outcome }: PoolOutcome<R>): void => {
      if (outcome.status === "fulfilled") finished.push({ index, value: outcome.value });
      results[index] = outcome.status === "fulfilled" && !options.settle ? outcome.value : outcome;
    };
    const mapAll = async (): Promise<unknown[]> => {
      try {
        await new Run("map", this.#workers, items, work, options).perform(this.size, collect);
        return results;
      } catch (error) {
        // Not enumerable, so that logging the error does not print every result.
        if (error instanceof Object)
          Reflect.defineProperty(error, "finished", { value: finished, configurable: true });
        throw error;
      }
    };
    return Object.assign(mapAll(), { finished });
  }

  /**
   * Like `map`, but yields each result as it comes and keeps none. A session waits while its last
   * result has not been taken. Leaving the loop stops the work.
   * @example
   * await using pool = await createPool({ size: 2 });
   * for await (const { index, value } of pool.stream([12, 35], (s, n) => s.factorInteger(n))) {
   *   console.log(index, value);
   * }
   */
  stream<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options: MapOptions & { settle: true },
  ): AsyncGenerator<PoolOutcome<R>, void>;
  stream<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options?: MapOptions & { settle?: false },
  ): AsyncGenerator<PoolResult<R>, void>;
  stream<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options: MapOptions,
  ): AsyncGenerator<PoolResult<R> | PoolOutcome<R>, void>;
  async *stream<T, R>(
    items: Items<T>,
    work: ItemWork<T, R>,
    options: MapOptions = {},
  ): AsyncGenerator<PoolResult<R> | PoolOutcome<R>, void> {
    const run = new Run("stream", this.#workers, items, work, options);
    const waiting: { readonly outcome: PoolOutcome<R>; readonly taken: () => void }[] = [];
    let wake = (): void => {};
    let hasEnded = false;
    const offer = (outcome: PoolOutcome<R>): Promise<void> =>
      new Promise((taken) => {
        waiting.push({ outcome, taken });
        wake();
      });
    const running = run.perform(this.size, offer);
    const ended = Promise.allSettled([running]).then(() => {
      hasEnded = true;
      wake();
    });
    try {
      while (!hasEnded || waiting.length > 0) {
        const next = waiting.shift();
        if (!next) {
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
          continue;
        }
        const { outcome, taken } = next;
        taken();
        yield outcome.status === "fulfilled" && !options.settle
          ? { index: outcome.index, value: outcome.value }
          : outcome;
      }
      await running;
    } finally {
      run.stop(new Error("The loop over the stream was left."));
      await ended;
    }
  }

  /** Ends all the sessions. A `map` that is running rejects. */
  close(): Promise<void> {
    return this.#workers.close();
  }

  /** Closes the pool at the end of an `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
