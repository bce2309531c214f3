import { M2Error } from "@m2js/protocol";
import type { Link } from "./link.js";
import type { RemoteShell } from "./remote-shell.js";
import script from "./watchdog.sh";

/** Keep-alives in one `linkTimeout`. */
const BEATS = 4;

/**
 * This end of watchdog.sh: signals and keep-alives. SSH's own `signal` request would not do, since
 * older servers ignore it, OpenSSH refuses it for root, and nothing confirms it.
 */
export class Watchdog {
  readonly #link: Link;
  readonly #shell: RemoteShell;
  readonly #timeout: number;
  #turn: Promise<unknown> = Promise.resolve();
  /** Whether this program is waiting for M2. */
  busy = true;
  /** Why M2 was killed, if the watchdog did it unasked. */
  verdict: string | undefined;
  /** Called if the watchdog is found to have ended. */
  onGone: () => void = () => {};

  constructor(link: Link, shell: RemoteShell, timeout: number) {
    this.#link = link;
    this.#shell = shell;
    this.#timeout = timeout;
    this.#acknowledgePromptly();
  }

  /** Starts to watch the process group `group`. */
  async watch(group: string): Promise<boolean> {
    const tick = Math.ceil(this.#timeout / 1000 / (2 * BEATS));
    const patience = Math.ceil(this.#timeout / 1000 / tick);
    const answer = await this.#shell.run(script, group, String(tick), String(patience));
    if (answer === "ready") this.#keepAlive();
    return answer === "ready";
  }

  /** Resolves when the host has sent the signal, or can no longer be asked. Never rejects. */
  tell(word: "INT" | "TERM" | "KILL" | "beat"): Promise<void> {
    const turn = this.#turn.then(async () => {
      const answer = await this.#shell.ask(word).catch(() => "ok");
      if (answer === "silent") {
        this.verdict = `was ended because the host heard nothing from this program for ${this.#timeout} ms. If the program was suspended or blocked, raise linkTimeout`;
      }
      if (answer === undefined) this.onGone();
    });
    this.#turn = turn;
    return turn;
  }

  /** Counts keep-alives and not time, so that a blocked event loop is not taken for a dead link. */
  #keepAlive(): void {
    const { socket, label } = this.#link;
    let heard = -1;
    let missed = 0;
    const timer = setInterval(() => {
      missed = socket.bytesRead === heard ? missed + 1 : 0;
      heard = socket.bytesRead;
      if (missed < BEATS) return void this.tell("beat");
      const message = `The connection to ${label} was lost: no answer for ${this.#timeout} ms (linkTimeout).`;
      this.#link.fail(new M2Error("connection", message));
    }, this.#timeout / BEATS).unref();
    this.#link.onFailure(() => clearInterval(timer));
  }

  /**
   * sshd may leave Nagle's algorithm on, as a jump host does. It then holds back the rest of a
   * reply until the first part is acknowledged, which this machine delays by 40 ms. Node cannot
   * set TCP_QUICKACK, but any packet carries the acknowledgement, on every hop, and a window size
   * is one that has no effect and gets no answer.
   */
  #acknowledgePromptly(): void {
    const { socket } = this.#link;
    let pending = false;
    socket.on("data", () => {
      if (pending) return;
      pending = true;
      const written = socket.bytesWritten;
      setImmediate(() => {
        pending = false;
        if (!this.busy || socket.bytesWritten !== written) return;
        this.#link.send(() => this.#shell.stream.setWindow(0, 0, 0, 0));
      });
    });
  }
}
