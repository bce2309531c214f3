import { M2Error } from "@m2js/algebra-types";
import type { Transport } from "@m2js/protocol";
import { Deadline, unlessAborted } from "../calls/deadline.js";
import { defineOperation } from "../calls/operation.js";
import { Session } from "../session/session.js";
import type { MapOptions, PoolOptions } from "./options.js";

interface Worker {
  readonly session: Session;
  isSetUp: boolean;
}

const setSeed = defineOperation({ name: "setSeed", code: "n -> (setRandomSeed n;)" });

/** From 1.26 on, M2 announces each new seed. */
const QUIETLY = { onOutput(): void {} };

/** Spreads neighbouring pairs far apart: parts of M2 use only a seed's low bits. */
function itemSeed(seed: number, index: number): bigint {
  let mixed = BigInt(seed) * 0x9e3779b97f4a7c15n + BigInt(index);
  for (const factor of [0xbf58476d1ce4e5b9n, 0x94d049bb133111ebn]) {
    mixed = BigInt.asUintN(64, mixed);
    mixed = (mixed ^ (mixed >> 30n)) * factor;
  }
  return BigInt.asUintN(64, mixed) >> 2n;
}

/** A pool's sessions, each of which works on one item at a time. */
export class Workers {
  readonly #setup: PoolOptions["setup"];
  readonly #workers: readonly Worker[];
  readonly #idle: Worker[];
  readonly #waiting = new Set<(worker: Worker) => void>();
  readonly #closing = new AbortController();

  constructor(transport: Transport, { size, setup, ...options }: PoolOptions) {
    this.#setup = setup;
    this.#workers = Array.from({ length: size }, () => ({
      session: new Session(transport, options),
      isSetUp: false,
    }));
    this.#idle = [...this.#workers];
  }

  /** Aborts when the pool is closed. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  /** Starts all the sessions, or none. */
  async start(): Promise<void> {
    try {
      await Promise.all(this.#workers.map((worker) => this.#prepare(worker)));
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  /** Does the work of one item on the next free session, and again if that session dies. */
  async attempt<R>(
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
          if (seed !== undefined)
            await setSeed.on(session.withOptions(QUIETLY))(itemSeed(seed, index));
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

  /** Ends all the sessions. */
  async close(): Promise<void> {
    this.#closing.abort(new M2Error("session-lost", "The pool is closed."));
    await Promise.all(this.#workers.map(({ session }) => session.close()));
  }
}
