import { type Channel, M2Error } from "@m2js/protocol";
import type { Seat } from "../seat.js";

/** How long M2 gets to end by itself, and again after SIGTERM. */
const PATIENCE = 500;

/** How long `close` waits for a host that does not answer. The watchdog then finishes the job. */
const GIVE_UP = 5000;

/** A channel to the command that a seat's shell has become. It owns the seat. */
export class RemoteChannel implements Channel {
  readonly #seat: Seat;
  /** Resolves, with a sentence on how M2 ended, when it and its children are gone or the link is. */
  readonly #gone: Promise<string>;
  #closing = false;

  constructor(seat: Seat) {
    const { link, shell, watchdog } = seat;
    this.#seat = seat;
    this.#gone = shell.exited.then(async (how) => {
      await watchdog.finish(shell);
      const failure = watchdog.verdict ? undefined : (link.failure as Error | undefined);
      return failure?.message ?? `Macaulay2 on ${link.label} ${watchdog.verdict ?? how}.`;
    });
    // Once the output has arrived the seat is of no use, even if nobody reads or closes.
    void Promise.all([shell.drained, this.#gone]).then(() => seat.release());
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (!this.#closing) await this.#seat.shell.write(bytes);
  }

  async read(): Promise<Uint8Array | null> {
    let cause: unknown;
    try {
      const chunk = await this.#seat.shell.read();
      if (chunk) return chunk;
    } catch (error) {
      cause = error;
    }
    if (this.#closing) return null;
    const message = await this.#gone;
    if (this.#closing) return null;
    throw new M2Error("session-lost", message, { cause });
  }

  interrupt(): Promise<void> {
    return this.#seat.watchdog.signal(this.#seat.shell, "INT");
  }

  async close({ force = false } = {}): Promise<void> {
    const { shell, watchdog, release } = this.#seat;
    this.#closing = true;
    this.setBusy(true);
    shell.endInput();
    const timers = [
      setTimeout(() => watchdog.signal(shell, "TERM"), PATIENCE),
      setTimeout(() => watchdog.signal(shell, "KILL"), force ? 0 : 2 * PATIENCE),
    ];
    await new Promise((resolve) => {
      timers.push(setTimeout(resolve, GIVE_UP));
      void this.#gone.then(resolve);
    });
    timers.forEach(clearTimeout);
    release();
  }

  setBusy(busy: boolean): void {
    this.#seat.setBusy(busy || this.#closing);
  }
}
