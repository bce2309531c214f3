import { M2Error } from "@m2js/protocol";
import { Connection, type Host } from "./connection.js";
import type { RemoteShell } from "./host/remote-shell.js";
import type { SshRemoteOptions } from "./options.js";

/** One session's share of a connection: a shell, which the connection's watchdog knows of. */
export interface Seat extends Host {
  readonly shell: RemoteShell;
  setBusy(busy: boolean): void;
  /** Ends the shell and all that it has started, without waiting. What reads from it gets `reason`. */
  release(reason?: unknown): void;
}

/** Rejects as soon as `signal` aborts, and has `discard` deal with a result that comes after that. */
function unlessAborted<T>(
  work: Promise<T>,
  signal: AbortSignal,
  discard?: (late: T) => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work
      .then((value) => (signal.aborted ? discard?.(value) : resolve(value)), reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}

/** The connections of one transport. Each is filled before the next logs in. */
export class Seats {
  readonly #options: SshRemoteOptions;
  readonly #connections = new Set<Connection>();
  /** Kept only while there is a connection. */
  readonly #remembered = new Map<string, string>();

  constructor(options: SshRemoteOptions) {
    this.#options = options;
  }

  /** A seat on the first connection with room, or on a new one. */
  async take(signal: AbortSignal): Promise<Seat> {
    for (let isFirstTry = true; ; isFirstTry = false) {
      const withRoom = [...this.#connections].find(({ isFull }) => !isFull);
      const connection = withRoom ?? this.#connect(isFirstTry && this.#connections.size === 0);
      const seat = await this.#takeOn(connection, signal);
      if (seat) return seat;
    }
  }

  #connect(mayBorrow: boolean): Connection {
    const request = { options: this.#options, remembered: this.#remembered, mayBorrow };
    const connection = new Connection(request, () => {
      this.#connections.delete(connection);
      if (this.#connections.size === 0) this.#remembered.clear();
    });
    this.#connections.add(connection);
    return connection;
  }

  async #takeOn(connection: Connection, signal: AbortSignal): Promise<Seat | undefined> {
    const user = {};
    let host: Host | undefined;
    let shell: RemoteShell | undefined;
    let isSeated = true;
    const release = (reason?: unknown): void => {
      isSeated = false;
      if (shell) void host?.watchdog.finish(shell);
      shell?.destroy(reason);
      connection.leave(user);
    };
    const setBusy = (busy: boolean): void => {
      if (isSeated) connection.use(user, busy);
    };
    setBusy(true);
    let deadline: NodeJS.Timeout | undefined;
    try {
      host = await unlessAborted(connection.ready, signal);
      shell = await unlessAborted(connection.startShell(signal), signal, (late) => late?.destroy());
      if (!shell) return void release();
      const { connectTimeout = 30_000 } = this.#options;
      deadline = setTimeout(() => {
        const message = `Gave up connecting after ${connectTimeout} ms (connectTimeout): ${shell?.notStarted}.`;
        release(new M2Error("connection", message));
      }, connectTimeout);
      await unlessAborted(shell.start(), signal);
      await unlessAborted(host.watchdog.watch(shell), signal);
      return { ...host, shell, setBusy, release };
    } catch (error) {
      release(error);
      throw error;
    } finally {
      clearTimeout(deadline);
    }
  }
}
