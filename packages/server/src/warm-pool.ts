import type { Channel, OpenOptions, Transport } from "@m2js/protocol";
import { describe, type Logger } from "./log.js";

/** Starting a replacement at once would slow the first calls of the client that took its place. */
const REFILL_DELAY = 100;
const FIRST_RETRY = 1000;
const LAST_RETRY = 30_000;

/** An M2 that ends after this long did work, and has met something like its job's time limit. */
const PROVEN_AGE = 30_000;

/** A started M2 that nobody has used. It reads ahead, which is the only way to learn of a death. */
class Spare implements Channel {
  /** Resolves with the cause if M2 ends before it is taken. */
  readonly died: Promise<unknown>;
  readonly #channel: Channel;
  readonly #reads: Promise<Uint8Array | null>[] = [];
  #taken = false;

  constructor(channel: Channel) {
    this.#channel = channel;
    this.died = this.#readAhead().catch((error: unknown) => error);
  }

  async #readAhead(): Promise<string> {
    while (!this.#taken) {
      const read = this.#channel.read();
      this.#reads.push(read);
      if (!(await read)) break;
    }
    return "Macaulay2 ended.";
  }

  take(): Channel {
    this.#taken = true;
    return this;
  }

  read: Channel["read"] = () => this.#reads.shift() ?? this.#channel.read();
  write: Channel["write"] = (bytes) => this.#channel.write(bytes);
  interrupt: Channel["interrupt"] = () => this.#channel.interrupt();
  close: Channel["close"] = async (options) => this.#channel.close(options);
}

/** Keeps a few M2 processes started. Each is handed out once and never comes back. */
export class WarmPool {
  /** Whether the last attempt to keep one warm failed. */
  failing = false;
  readonly #transport: Transport;
  readonly #target: number;
  readonly #log: Logger;
  readonly #works: Promise<boolean>;
  readonly #spares = new Set<Spare>();
  readonly #work = new Set<Promise<unknown>>();
  readonly #starting = new Set<AbortController>();
  #closed = false;
  #retry = FIRST_RETRY;
  #timer: NodeJS.Timeout | undefined;

  /** If `checked` rejects the server does not start, and its error says all that the log would. */
  constructor(transport: Transport, target: number, log: Logger, checked: Promise<void>) {
    this.#works = checked.then(
      () => true,
      () => false,
    );
    this.#transport = transport;
    this.#target = target;
    this.#log = log;
    this.#fill();
  }

  /** How many are waiting for a client. */
  get size(): number {
    return this.#spares.size;
  }

  /** The oldest warm M2, or else a new one. */
  async take(options: OpenOptions): Promise<Channel> {
    const [spare] = this.#spares;
    if (!spare) return this.#transport.open(options);
    this.#spares.delete(spare);
    this.#replace();
    return spare.take();
  }

  /** Ends the warm ones, and starts no more. */
  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    for (const start of this.#starting) start.abort();
    for (const spare of this.#spares) this.#discard(spare);
    while (this.#work.size > 0) await Promise.all(this.#work);
  }

  #fill(): void {
    this.#timer = undefined;
    const missing = this.#target - this.#spares.size - this.#starting.size;
    for (let i = 0; i < missing; i++) this.#track(this.#start());
  }

  #fillAfter(delay: number): void {
    if (!this.#closed) this.#timer ??= setTimeout(() => this.#fill(), delay);
  }

  async #start(): Promise<void> {
    const start = new AbortController();
    this.#starting.add(start);
    try {
      const spare = new Spare(await this.#transport.open({ signal: start.signal }));
      if (this.#closed) return this.#discard(spare);
      this.failing = false;
      this.#spares.add(spare);
      const born = performance.now();
      void spare.died.then((cause) => {
        if (!this.#spares.has(spare)) return;
        this.#discard(spare);
        if (performance.now() - born < PROVEN_AGE) this.#failed(cause);
        else this.#replace();
      });
    } catch (error) {
      if (!this.#closed) this.#failed(error);
    } finally {
      this.#starting.delete(start);
    }
  }

  #replace(): void {
    this.#retry = FIRST_RETRY;
    this.#fillAfter(REFILL_DELAY);
  }

  #failed(cause: unknown): void {
    this.failing = true;
    void this.#works.then((works) => {
      if (works) this.#log.warn({ problem: describe(cause) }, "could not keep an M2 warm");
    });
    this.#fillAfter(this.#retry);
    this.#retry = Math.min(2 * this.#retry, LAST_RETRY);
  }

  #discard(spare: Spare): void {
    this.#spares.delete(spare);
    this.#track(spare.close({ force: true }));
  }

  #track(work: Promise<void>): void {
    const tracked: Promise<unknown> = work
      .catch((error: unknown) =>
        this.#log.error({ problem: describe(error) }, "the backend failed"),
      )
      .then(() => this.#work.delete(tracked));
    this.#work.add(tracked);
  }
}
