import { ByteQueue, type Channel, M2Error } from "@m2js/protocol";
import { Evidence } from "./evidence.js";
import type { LaunchHost } from "./launcher.js";
import { type Note, NoteFilter } from "./notes.js";

/** One launch, as a launcher describes it. */
export interface Launch {
  /** The mark on the notes of this launch's scripts. */
  readonly mark: string;
  readonly command: readonly string[];
  /** Whether an interrupt is passed along, and so has landed only when a note says so. */
  readonly relaysInterrupts: boolean;
  /** Hears the notes up to and including `started`. What it throws ends the launch. */
  onNote?(note: Note): void;
  /** Why M2 did not start, and what to do. */
  explainFailure(evidence: Evidence): M2Error;
  /** Why M2 is gone, if the launcher knows better than its exit status. */
  explainDeath(evidence: Evidence): string | undefined;
}

/** A launcher's finding. A sandbox inside a job defers to the job's. */
class Verdict extends M2Error {}

/** The channel to an M2 behind a launcher's scripts. */
export class LaunchedChannel implements Channel {
  readonly #inner: Channel;
  readonly #launch: Launch;
  readonly #evidence = new Evidence();
  readonly #queue = new ByteQueue({
    pause: () => {
      this.#room ??= new Promise((resolve) => {
        this.#resume = resolve;
      });
    },
    resume: () => this.#resume(),
  });
  #room: Promise<void> | undefined;
  #resume = (): void => {};
  /** Resolves when every interrupt so far has landed. */
  #turn: Promise<void> = Promise.resolve();
  #landed = (): void => {};
  /** The last interrupt, while it is under way and nothing has been written after it. */
  #latest: Promise<void> | undefined;
  #over = false;

  /** Runs the launch's command, and resolves when M2's has started. */
  static async open(host: LaunchHost, launch: Launch, signal?: AbortSignal): Promise<Channel> {
    signal?.throwIfAborted();
    const channel = new LaunchedChannel(await host.run(launch.command), launch);
    let abort = (): void => {};
    try {
      signal?.throwIfAborted();
      await new Promise<void>((resolve, reject) => {
        abort = () => reject(signal?.reason);
        signal?.addEventListener("abort", abort);
        channel.#pump(resolve).then(reject, reject);
      });
      return channel;
    } catch (error) {
      await channel.close({ force: true });
      throw error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  private constructor(inner: Channel, launch: Launch) {
    this.#inner = inner;
    this.#launch = launch;
  }

  /** Reads to the end, and gives the reason for it. */
  async #pump(started: () => void): Promise<unknown> {
    const filter = new NoteFilter(this.#launch.mark);
    let cause: unknown;
    const fail = (error: unknown): null => {
      cause = error;
      return null;
    };
    const next = (): Promise<Uint8Array | null> => this.#inner.read().catch(fail);
    for (let chunk = await next(); chunk; chunk = await next()) {
      for (const item of filter.split(chunk)) this.#take(item);
      if (this.#evidence.started) started();
      if (this.#room && !this.#over) await this.#room;
      this.#room = undefined;
    }
    if (filter.rest().length > 0) this.#take(filter.rest());
    const reason = this.#explain(cause);
    this.#end(reason);
    return reason;
  }

  #take(item: Note | Uint8Array): void {
    const { started } = this.#evidence;
    this.#evidence.add(item);
    if (item instanceof Uint8Array) {
      if (started) this.#queue.push(item);
    } else if (!started) this.#launch.onNote?.(item);
    else if (item.kind === "interrupted") this.#landed();
  }

  #explain(cause: unknown): Error {
    if (cause instanceof Verdict) return cause;
    const evidence = this.#evidence;
    const cutShort = !evidence.finished && !evidence.missing && cause instanceof Error;
    if (!evidence.started) return cutShort ? cause : this.#launch.explainFailure(evidence);
    const verdict = this.#launch.explainDeath(evidence);
    if (verdict) return new Verdict("session-lost", verdict);
    if (cutShort && !evidence.ending) return cause;
    return new M2Error("session-lost", `Macaulay2 ${evidence.ending ?? "was killed"}.`);
  }

  #end(reason?: Error): void {
    this.#over = true;
    this.#queue.end(reason);
    this.#landed();
    this.#resume();
  }

  write(bytes: Uint8Array): Promise<void> {
    this.#latest = undefined;
    return this.#turn.then(() => this.#inner.write(bytes));
  }

  read(): Promise<Uint8Array | null> {
    return this.#queue.read();
  }

  /** Later writes wait for it to land. The caller does not: the note may be behind unread output. */
  interrupt(): Promise<void> | void {
    if (!this.#launch.relaysInterrupts) return this.#turn.then(() => this.#inner.interrupt());
    if (this.#latest) return;
    const landing = this.#turn.then(async () => {
      if (this.#over) return;
      const landed = new Promise<void>((resolve) => {
        this.#landed = resolve;
      });
      await this.#inner.interrupt();
      await landed;
      if (this.#latest === landing) this.#latest = undefined;
    });
    this.#turn = landing;
    this.#latest = landing;
  }

  async close(options?: { readonly force?: boolean }): Promise<void> {
    this.#end();
    // Earlier writes go out before the input ends, but they may wait on an interrupt over a dead link.
    if (!options?.force) await this.#turn;
    await this.#inner.close(options);
  }

  setBusy(busy: boolean): void {
    this.#inner.setBusy?.(busy);
  }
}
