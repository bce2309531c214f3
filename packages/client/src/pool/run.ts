import { brief, checkOptions, invalidArgument } from "@m2js/algebra-types/internal";
import { type Flow, flows } from "../arguments/flows.js";
import { Deadline, unlessAborted } from "../calls/deadline.js";
import { type Checkpoint, openCheckpoint } from "./checkpoint.js";
import {
  type Items,
  type ItemWork,
  MAP_RULES,
  type MapOptions,
  type PoolOutcome,
} from "./options.js";
import type { Workers } from "./workers.js";

/** Takes an item's outcome. Its lane draws no further item until this resolves. */
type Receiver<R> = (outcome: PoolOutcome<R>) => void | Promise<void>;

async function* numbered<T>(items: Items<T>): AsyncGenerator<{ item: T; index: number }, number> {
  let index = 0;
  for await (const item of items) yield { item, index: index++ };
  return index;
}

/** One pass of a pool over some items, in as many lanes as it has sessions. */
export class Run<T, R> {
  readonly #workers: Workers;
  readonly #items: Items<T>;
  readonly #work: ItemWork<T, R>;
  readonly #options: MapOptions;
  /** Each item starts from the caller's rings, not from those of the item before it. */
  readonly #flow: Flow = flows.current();
  readonly #failure = new AbortController();
  #checkpoint: Checkpoint | undefined;
  #done = 0;
  #failed = 0;

  constructor(
    name: string,
    workers: Workers,
    items: Items<T>,
    work: ItemWork<T, R>,
    options: MapOptions,
  ) {
    checkOptions(name, options, MAP_RULES);
    const source = Object(items) as Partial<Iterable<T> & AsyncIterable<T>>;
    if (typeof work !== "function" || !(source[Symbol.iterator] ?? source[Symbol.asyncIterator])) {
      throw invalidArgument(
        `${name} takes an iterable and a function, not ${brief(items)} and ${brief(work)}.`,
      );
    }
    this.#workers = workers;
    this.#items = items;
    this.#work = work;
    this.#options = options;
  }

  /** Stops the running items, and takes no more. */
  stop(reason: unknown): void {
    this.#failure.abort(reason);
  }

  /** Hands each outcome to `receive`. It ends when nothing runs any more, and rejects if it was stopped. */
  async perform(lanes: number, receive: Receiver<R>): Promise<void> {
    const { checkpoint, job: name, seed, signal } = this.#options;
    if (checkpoint !== undefined) {
      const items = this.#total === undefined ? undefined : [...(this.#items as Iterable<T>)];
      this.#checkpoint = await openCheckpoint(checkpoint, {
        name,
        source: String(this.#work),
        seed,
        items,
      });
    }
    const stop = new Deadline("map", undefined, [
      signal,
      this.#workers.closing,
      this.#failure.signal,
    ]);
    const queue = numbered(this.#items);
    const lane = async (): Promise<void> => {
      for (;;) {
        stop.signal.throwIfAborted();
        const next = await unlessAborted(queue.next(), stop.signal);
        // Only the first lane to find the end is told the count.
        if (next.done) return this.#checkpoint?.checkCount(next.value ?? Infinity);
        const outcome = await this.#settle(next.value.item, next.value.index, stop.signal);
        const received = receive(outcome);
        stop.signal.throwIfAborted();
        this.#options.onProgress?.({
          done: ++this.#done,
          failed: this.#failed,
          total: this.#total,
        });
        if (received) await unlessAborted(received, stop.signal);
      }
    };
    await Promise.all(
      Array.from({ length: lanes }, () => lane().catch((error) => this.stop(error))),
    );
    stop.clear();
    await this.#checkpoint?.close();
    if (!this.#failure.signal.aborted) return;
    queue.return(0).catch(() => {});
    throw this.#failure.signal.reason;
  }

  get #total(): number | undefined {
    const items = this.#items;
    if (Array.isArray(items)) return items.length;
    return items instanceof Set ? items.size : undefined;
  }

  /** An item's outcome, from the checkpoint or else from a session. A failure is one only with `settle`. */
  async #settle(item: T, index: number, signal: AbortSignal): Promise<PoolOutcome<R>> {
    const stored = await this.#checkpoint?.recall(index, item);
    if (stored) return { index, status: "fulfilled", value: stored.value as R };
    const store = this.#checkpoint?.prepare(index, item);
    const attempt = this.#workers.attempt(
      (session) => flows.within(this.#flow, () => this.#work(session, item, index)),
      index,
      this.#options,
      signal,
    );
    const [outcome] = await Promise.allSettled([attempt]);
    if (outcome.status === "fulfilled") await store?.(outcome.value);
    else {
      signal.throwIfAborted();
      if (!this.#options.settle) throw outcome.reason;
      this.#failed++;
    }
    return { index, ...outcome };
  }
}
