import { M2Error } from "@m2js/protocol";
import type { Link } from "../link.js";
import type { RemoteShell } from "./remote-shell.js";
import script from "./watchdog.sh";

/** Keep-alives in one `linkTimeout`. */
const BEATS = 4;

/**
 * This end of watchdog.sh: signals and keep-alives, for all the M2s of one connection. SSH's own
 * `signal` request would not do, since older servers ignore it, OpenSSH refuses it for root, and
 * nothing confirms it.
 */
export class Watchdog {
  /** Whether this program is waiting for an M2. */
  busy = true;
  /** Why the M2s were killed, if the watchdog did it unasked. */
  verdict: string | undefined;
  readonly #link: Link;
  readonly #shell: RemoteShell;
  readonly #timeout: number;
  readonly #watched = new Set<RemoteShell>();
  #turn: Promise<unknown> = Promise.resolve();

  /** Makes a new shell the watchdog of its link. */
  static async start(link: Link, shell: RemoteShell, timeout: number): Promise<Watchdog> {
    const tick = Math.ceil(timeout / 1000 / (2 * BEATS));
    const patience = Math.ceil(timeout / 1000 / tick);
    await shell.start();
    const answer = await shell.run(script, String(tick), String(patience));
    if (answer !== "ready") throw await shell.endedError("The shell");
    return new Watchdog(link, shell, timeout);
  }

  private constructor(link: Link, shell: RemoteShell, timeout: number) {
    this.#link = link;
    this.#shell = shell;
    this.#timeout = timeout;
    this.#keepAlive();
    this.#acknowledgePromptly();
  }

  /** Starts to watch a shell, and whatever it becomes. */
  watch(shell: RemoteShell): Promise<void> {
    this.#watched.add(shell);
    return this.#tell(`watch ${shell.group}`);
  }

  /** Resolves when the host has sent the signal, or can no longer be asked. Never rejects. */
  async signal(shell: RemoteShell, name: "INT" | "TERM" | "KILL"): Promise<void> {
    if (this.#watched.has(shell)) await this.#tell(`${name} ${shell.group}`);
  }

  /** Kills what is left of a shell, and forgets its group, whose number may be given out again. */
  async finish(shell: RemoteShell): Promise<void> {
    if (this.#watched.delete(shell)) await this.#tell(`finish ${shell.group}`);
  }

  #tell(line: string): Promise<void> {
    const turn = this.#turn.then(async () => {
      const answer = await this.#shell.ask(line).catch(() => "ok");
      if (answer === "silent") {
        this.verdict = `was ended because the host heard nothing from this program for ${this.#timeout} ms. If the program was suspended or blocked, raise linkTimeout`;
      }
      if (answer !== "ok") await this.#gone();
    });
    this.#turn = turn;
    return turn;
  }

  /** Nothing can be left to run without it. */
  async #gone(): Promise<void> {
    if (!this.verdict) await Promise.allSettled([...this.#watched].map((shell) => shell.kill()));
    this.#link.broken(
      `The shell that watches Macaulay2 on ${this.#link.label} was ended, or the connection was lost`,
    );
  }

  /** Counts keep-alives and not time, so that a blocked event loop is not taken for a dead link. */
  #keepAlive(): void {
    const link = this.#link;
    let heard = -1;
    let missed = 0;
    const timer = setInterval(() => {
      missed = link.traffic.read === heard ? missed + 1 : 0;
      heard = link.traffic.read;
      if (missed < BEATS) return void this.#tell("beat");
      const message = `The connection to ${link.label} was lost: no answer for ${this.#timeout} ms (linkTimeout).`;
      link.fail(new M2Error("connection", message));
    }, this.#timeout / BEATS).unref();
    link.onFailure(() => clearInterval(timer));
  }

  /**
   * sshd may leave Nagle's algorithm on, as a jump host does. It then holds back the rest of a
   * reply until the first part is acknowledged, which this machine delays by 40 ms. Node cannot
   * set TCP_QUICKACK, but any packet carries the acknowledgement, on every hop.
   */
  #acknowledgePromptly(): void {
    const link = this.#link;
    let pending = false;
    link.onData = () => {
      if (pending) return;
      pending = true;
      const { written } = link.traffic;
      setImmediate(() => {
        pending = false;
        if (this.busy && link.traffic.written === written) this.#shell.nudge();
      });
    };
  }
}
