import { createHash, randomBytes, randomUUID } from "node:crypto";
import { M2Error } from "@m2js/protocol";
import type { Identity } from "./authentication.js";
import type { SessionContext } from "./session.js";
import type { SessionRelay } from "./session-relay.js";

interface Entry {
  readonly relay: SessionRelay;
  readonly account: string | undefined;
  /** Set once the session has ended, and only its last words are kept. */
  expiry?: NodeJS.Timeout;
}

/** Entries are found by digest, so that the time a search takes says nothing of any secret. */
const keyOf = (secret: string): string => createHash("sha256").update(secret).digest("hex");

/** The sessions that a client can come back to, by their secrets. */
export class Resumable {
  /** Tells this run of this server from any other behind the same address. */
  readonly server = randomUUID();
  readonly #entries = new Map<string, Entry>();
  readonly #mostEnded: number;

  constructor({ settings, metrics }: SessionContext) {
    this.#mostEnded = settings.limits.sessions;
    metrics.gauge(
      "m2js_sessions_waiting",
      "Sessions whose link is lost, and that wait for their client.",
      () => this.#live().filter(({ relay }) => relay.isWaiting).length,
    );
  }

  /** Whether any of them is still running. */
  get hasLive(): boolean {
    return this.#live().length > 0;
  }

  /** Adds a session, and gives its secret. */
  add(relay: SessionRelay, { account }: Identity): string {
    const secret = randomBytes(32).toString("base64url");
    this.#entries.set(keyOf(secret), { relay, account });
    return secret;
  }

  /** The session with this secret. It throws unless there is one, and it is this client's. */
  find(secret: string, { account }: Identity): SessionRelay {
    const entry = this.#entries.get(keyOf(secret));
    if (!entry) {
      throw new M2Error(
        "session-lost",
        "The server no longer has the session: it has ended, or the time to resume it ran out.",
      );
    }
    if (entry.account === account) return entry.relay;
    throw new M2Error("auth", "The session is another user's. Resume it with the same token.");
  }

  /**
   * Forgets an ended session after `delay` milliseconds, in which its client can still fetch its
   * last output and the cause. No more are kept than the server has places: the oldest goes first.
   */
  retire(secret: string, delay: number): void {
    const key = keyOf(secret);
    const entry = this.#entries.get(key);
    this.#entries.delete(key);
    if (!entry || delay === 0) return;
    entry.expiry = setTimeout(() => this.#entries.delete(key), delay).unref();
    this.#entries.set(key, entry);
    const ended = [...this.#entries].filter(([, { expiry }]) => expiry);
    for (const [oldest, { expiry }] of ended.slice(0, -this.#mostEnded)) {
      clearTimeout(expiry);
      this.#entries.delete(oldest);
    }
  }

  /** Forgets them all. */
  clear(): void {
    for (const { expiry } of this.#entries.values()) clearTimeout(expiry);
    this.#entries.clear();
  }

  #live(): Entry[] {
    return [...this.#entries.values()].filter(({ expiry }) => !expiry);
  }
}
