import { setTimeout as sleep } from "node:timers/promises";
import { M2Error } from "@m2js/protocol";
import { RemoteShell } from "./host/remote-shell.js";
import { Watchdog } from "./host/watchdog.js";
import type { Link } from "./link.js";
import { type LoginRequest, logIn } from "./log-in.js";

/** The shells that fit beside the watchdog under sshd's default MaxSessions. Any more are asked for singly. */
const USUAL_ROOM = 9;

/** A host takes a moment to count a session as over. These are the pauses before asking again. */
const PAUSES = [20, 100, 500];

/** A login that has succeeded, with its watchdog. */
export interface Host {
  readonly link: Link;
  readonly watchdog: Watchdog;
}

/** One login, which sessions share for as long as any of them needs it. */
export class Connection {
  /** Whether the host has refused a session, and none has ended since. */
  isFull = false;
  readonly ready: Promise<Host>;
  readonly #ending = new AbortController();
  readonly #onEnd: () => void;
  /** The sessions that use it or wait for it, and whether each keeps the program alive. */
  readonly #users = new Map<object, boolean>();
  readonly #requests = new Set<Promise<unknown>>();
  #host: Host | undefined;
  #shells = 0;
  #mostShells = 0;

  /** `onEnd` is called when it can take no more sessions, ever. */
  constructor(request: Omit<LoginRequest, "signal">, onEnd: () => void) {
    this.#onEnd = onEnd;
    this.ready = this.#open({ ...request, signal: this.#ending.signal });
    this.ready.catch(onEnd);
  }

  async #open(request: LoginRequest): Promise<Host> {
    const { mark, command } = RemoteShell.newCommand();
    const [link, first] = await logIn(request, command);
    link.onFailure(this.#onEnd);
    try {
      const shell = new RemoteShell(link, first, mark);
      link.stage = () => shell.notStarted;
      const watchdog = await Watchdog.start(link, shell, request.options.linkTimeout ?? 120_000);
      // From here on keep-alives find a dead host.
      link.stopClock();
      this.#host = { link, watchdog };
      return this.#host;
    } catch (error) {
      link.fail(error);
      throw error;
    }
  }

  /** Makes `user` one of those that need the connection, and says whether it is waiting for M2. */
  use(user: object, isBusy: boolean): void {
    this.#users.set(user, isBusy);
    this.#hold();
  }

  /** The connection closes when its last user has left. */
  leave(user: object): void {
    if (!this.#users.delete(user)) return;
    this.#hold();
    if (this.#users.size > 0) return;
    this.#onEnd();
    this.#host?.link.close();
    this.#ending.abort();
  }

  #hold(): void {
    if (!this.#host) return;
    const isBusy = [...this.#users.values()].includes(true);
    this.#host.watchdog.busy = isBusy;
    this.#host.link.hold(isBusy);
  }

  /** Starts one more shell, or gives nothing if the host has no room for it on this connection. */
  async startShell(signal: AbortSignal): Promise<RemoteShell | undefined> {
    const { link } = await this.ready;
    while (this.#requests.size > 0 && this.#shells + this.#requests.size >= USUAL_ROOM) {
      await Promise.race(this.#requests);
    }
    signal.throwIfAborted();
    if (!this.isFull) {
      const request = this.#request(link);
      const over: Promise<unknown> = request
        .catch(() => {})
        .then(() => this.#requests.delete(over));
      this.#requests.add(over);
      const shell = await request;
      if (shell) return shell;
    }
    await Promise.all(this.#requests);
    if (this.#mostShells > 0 || link.isBorrowed) return undefined;
    throw new M2Error(
      "connection",
      `${link.label} refused to run a second command. m2js needs two sessions on one connection (MaxSessions 2 or more).`,
    );
  }

  async #request(link: Link): Promise<RemoteShell | undefined> {
    const { mark, command } = RemoteShell.newCommand();
    let started = await link.exec(command);
    for (const pause of PAUSES) {
      if (started || this.#shells >= this.#mostShells) break;
      await sleep(pause);
      started = await link.exec(command);
    }
    if (!started) {
      this.isFull = true;
      return undefined;
    }
    this.#shells += 1;
    this.#mostShells = Math.max(this.#mostShells, this.#shells);
    return new RemoteShell(link, started, mark, () => {
      this.#shells -= 1;
      this.isFull = false;
    });
  }
}
