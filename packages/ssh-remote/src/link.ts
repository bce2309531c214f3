import type { Readable } from "node:stream";
import { M2Error } from "@m2js/protocol";
import type { SshRemoteOptions } from "./options.js";
import type { Hop } from "./route.js";

/** How long a person gets for something that the host has asked them to do elsewhere. */
const TIME_TO_SIGN_IN = 600_000;

/** A command on the host, in an SSH session of its own. */
export interface Command {
  readonly output: Readable;
  /** Resolves with how it ended, such as "exited with status 1". */
  readonly exited: Promise<string>;
  /** Hands over its error output, with all that has come so far. */
  onErrorOutput(listener: (bytes: Buffer) => void): void;
  write(bytes: Uint8Array | string, done?: () => void): void;
  /** Ends its input. */
  end(): void;
  /** Sends a packet that has no effect and gets no answer. Only for a command that skips blank lines. */
  nudge(): void;
  /** Tries to kill it, and its process group `group`, with no help from the watchdog. */
  kill(group: string): Promise<void>;
  /** Gives the session back to the host. */
  destroy(): void;
}

/** The host hung up before the login began, as sshd does when too many are under way. */
export class Dropped extends M2Error {}

/** The host and ssh2 have no algorithm in common. */
export class Mismatched extends M2Error {}

/** One SSH connection, through any jump hosts. Whatever waits on it is released when it fails. */
export abstract class Link {
  /** Names the destination in messages. */
  readonly label: string;
  /** Says what the link is waiting for, should the time to connect run out. */
  stage: () => string;
  /** Whether the connection is the user's own, which other programs share. */
  isBorrowed = false;
  /** Called whenever something comes from the host. */
  onData: () => void = () => {};
  readonly #connectTimeout: number;
  readonly #listeners = new Set<(error: unknown) => void>();
  #failure: { readonly error: unknown } | undefined;
  #clock: NodeJS.Timeout | undefined;

  constructor(hops: readonly Hop[], { connectTimeout = 30_000 }: SshRemoteOptions) {
    this.#connectTimeout = connectTimeout;
    this.label = hops[hops.length - 1].label;
    this.stage = () => `${hops[0].label} did not answer. Check the host name and the port`;
    this.startClock();
  }

  /** Logs in, and has the login shell run `command`, which must last as long as the link. */
  abstract logIn(command: string): Promise<Command>;

  /** Has the login shell run one more command. Gives nothing if the host allows no more sessions. */
  abstract exec(command: string): Promise<Command | undefined>;

  /** Says whether the link keeps the program alive. */
  abstract hold(held: boolean): void;

  /** Counts that grow whenever bytes come or go. */
  abstract get traffic(): { readonly read: number; readonly written: number };

  /** Ends the connection at once. */
  protected abstract drop(): void;

  /** Why the link has failed, if it has. */
  get failure(): unknown {
    return this.#failure?.error;
  }

  /** Waits for `start` to call back, or rejects when the link fails. */
  wait<T>(start: (resolve: (value: T) => void) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      const unwatch = this.onFailure(reject);
      if (this.#failure) return;
      start((value) => {
        unwatch();
        resolve(value);
      });
    });
  }

  /** Calls `listener` when the link fails, or now if it has. Gives the way to take that back. */
  onFailure(listener: (error: unknown) => void): () => void {
    if (this.#failure) listener(this.#failure.error);
    else this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Drops the link. The first reason counts. */
  fail(error: unknown): void {
    if (this.#failure) return;
    this.#failure = { error };
    this.stopClock();
    this.drop();
    for (const listener of this.#listeners) listener(error);
    this.#listeners.clear();
  }

  /** Drops the link, as it is no longer needed. */
  close(): void {
    this.broken(`The connection to ${this.label} was closed`);
  }

  /** Fails with a `connection` error. */
  broken(message: string, cause?: unknown): void {
    this.fail(new M2Error("connection", `${message}.`, { cause }));
  }

  /** Starts the time limit on connecting afresh. */
  startClock(timeout = this.#connectTimeout): void {
    this.stopClock();
    if (this.#failure) return;
    this.#clock = setTimeout(() => {
      this.broken(`Gave up connecting after ${timeout} ms (connectTimeout): ${this.stage()}`);
    }, timeout);
  }

  /** Leaves time for a person to sign in with a browser. */
  allowSignIn(): void {
    if (this.#clock) this.startClock(Math.max(this.#connectTimeout, TIME_TO_SIGN_IN));
  }

  /** Ends the time limit on connecting. */
  stopClock(): void {
    clearTimeout(this.#clock);
    this.#clock = undefined;
  }
}
