import { type Channel, M2Error } from "@m2js/protocol";
import type { Link } from "./link.js";
import type { RemoteShell } from "./remote-shell.js";
import type { Watchdog } from "./watchdog.js";

/** How long M2 gets to end by itself, and again after SIGTERM. */
const PATIENCE = 500;

/** How long `close` waits for a host that does not answer. The watchdog then finishes the job. */
const GIVE_UP = 5000;

/** A channel to the command that a remote shell has become. It owns the link. */
export class RemoteChannel implements Channel {
  readonly #link: Link;
  readonly #shell: RemoteShell;
  readonly #watchdog: Watchdog;
  /** Resolves, with how M2 ended, when it and its children are gone or the link is. */
  readonly #gone: Promise<string>;
  #running = true;
  #closing = false;

  constructor(link: Link, shell: RemoteShell, watchdog: Watchdog) {
    this.#link = link;
    this.#shell = shell;
    this.#watchdog = watchdog;
    this.#gone = link
      .wait<string>((resolve) => void shell.exited.then(resolve))
      .catch(() => "is out of reach")
      .then(async (how) => {
        this.#running = false;
        await watchdog.tell("KILL");
        return watchdog.verdict ?? how;
      });
    // Once the output has arrived the link is of no use, even if nobody reads or closes.
    shell.stream.once("close", () => void this.#gone.then(() => link.close()));
    watchdog.onGone = () => {
      if (!this.#running || watchdog.verdict) return;
      link.send(() => shell.stream.signal("KILL"));
      link.fail(new Error(`The shell that watches Macaulay2 on ${link.label} was ended.`));
    };
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (!this.#running || this.#closing) return;
    const link = this.#link;
    await link
      .wait((done) => link.send(() => this.#shell.stream.write(bytes, done)))
      .catch(() => {});
  }

  async read(): Promise<Uint8Array | null> {
    let cause: Error | undefined;
    try {
      const chunk = await this.#shell.read();
      if (chunk) return chunk;
    } catch (error) {
      cause = error as Error;
    }
    const how = await this.#gone;
    this.#link.close();
    if (this.#closing) return null;
    const message = cause?.message ?? `Macaulay2 on ${this.#link.label} ${how}.`;
    throw new M2Error("session-lost", message, { cause });
  }

  async interrupt(): Promise<void> {
    if (this.#running) await this.#watchdog.tell("INT");
  }

  async close({ force = false } = {}): Promise<void> {
    this.#closing = true;
    this.setBusy(true);
    this.#link.send(() => this.#shell.stream.end());
    const timers = [
      setTimeout(() => this.#watchdog.tell("TERM"), PATIENCE),
      setTimeout(() => this.#watchdog.tell("KILL"), force ? 0 : 2 * PATIENCE),
      setTimeout(() => this.#link.close(), GIVE_UP),
    ];
    await this.#gone;
    timers.forEach(clearTimeout);
    this.#link.close();
  }

  setBusy(busy: boolean): void {
    this.#watchdog.busy = busy || this.#closing;
    if (this.#watchdog.busy) this.#link.socket.ref();
    else this.#link.socket.unref();
  }
}
