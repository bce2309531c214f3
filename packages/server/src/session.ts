import { type Channel, M2Error, type OpenOptions } from "@m2js/protocol";
import { describe, type Logger } from "./log.js";
import type { Metrics } from "./metrics.js";
import type { Settings } from "./settings.js";
import type { WarmPool } from "./warm-pool.js";

/** A session, as hooks and logs see it. */
export interface SessionInfo {
  readonly id: string;
  readonly protocol: "tcp" | "websocket" | "m2r";
  /** The client's IP address, or that of a proxy in between. */
  readonly address: string;
  /** `token-1` for the first token, and so on, or the name that `authenticate` gave. */
  readonly user: string | undefined;
}

/** Why a session ended. `closed` is the client's wish; `disconnected` and `silent` are its loss. */
export type EndReason =
  | "closed"
  | "disconnected"
  | "silent"
  | "violation"
  | "idle"
  | "lifetime"
  | "m2-failed"
  | "m2-ended"
  | "shutdown";

/** A session that is over. */
export interface SessionEnd extends SessionInfo {
  readonly reason: EndReason;
  /** In milliseconds. */
  readonly duration: number;
  /** Bytes to M2. */
  readonly bytesIn: number;
  /** Bytes from M2. */
  readonly bytesOut: number;
}

/** What the sessions of one server share. */
export interface SessionContext {
  readonly settings: Settings;
  readonly log: Logger;
  readonly metrics: Metrics;
  readonly pool: WarmPool;
}

/** One client's M2, from admission until the process is gone, whatever protocol the client speaks. */
export class HostedSession {
  readonly info: SessionInfo;
  /** Resolves when M2 is gone, with what to tell the client. */
  readonly ended: Promise<{ summary: SessionEnd; error: M2Error | undefined }>;
  readonly #context: SessionContext;
  readonly #ending = new AbortController();
  readonly #started = performance.now();
  readonly #bytes = { in: 0, out: 0 };
  readonly #lifetime: NodeJS.Timeout;
  #opening: Promise<void> | undefined;
  #channel: Channel | undefined;
  #interrupting: Promise<void> | undefined;
  #interruptAgain = false;
  #resolve!: (ending: Awaited<HostedSession["ended"]>) => void;

  constructor(info: SessionInfo, context: SessionContext) {
    this.info = info;
    this.#context = context;
    this.ended = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    const { lifetime } = context.settings.limits;
    this.#lifetime = setTimeout(() => {
      const message = `The session reached the server's lifetime limit of ${lifetime} ms. Start a new one, and split long work into parts.`;
      this.end("lifetime", new M2Error("limit", message));
    }, lifetime);
  }

  /** Whether the session has not begun to end. */
  get live(): boolean {
    return !this.#ending.signal.aborted;
  }

  /** Gets an M2. If the session is still `live` afterwards, it has one. */
  open(onQueue?: OpenOptions["onQueue"]): Promise<void> {
    this.#opening ??= this.#open(onQueue);
    return this.#opening;
  }

  async #open(onQueue: OpenOptions["onQueue"]): Promise<void> {
    const { pool, metrics, log } = this.#context;
    try {
      const measured = metrics.wait.startTimer();
      if (this.live) this.#channel = await pool.take({ signal: this.#ending.signal, onQueue });
      measured();
    } catch (error) {
      if (!this.live) return;
      log.error({ id: this.info.id, problem: describe(error) }, "could not start M2");
      const known = error instanceof M2Error;
      const code =
        known && (error.code === "busy" || error.code === "limit") ? error.code : "connection";
      const why = known ? error.message : "Its log says why.";
      this.end(
        "m2-failed",
        new M2Error(
          code,
          `The server could not start Macaulay2; try again, or tell its operator. ${why}`,
        ),
      );
    }
  }

  /** M2's next output, or `null` once the session is ending. */
  async read(): Promise<Uint8Array | null> {
    try {
      const bytes = this.live ? await this.#channel?.read() : null;
      if (bytes) return this.#counted("out", bytes);
      this.end("m2-ended");
    } catch (error) {
      this.#lost(error);
    }
    return null;
  }

  /** Sends input to M2, after any interrupt that came before it. */
  async write(bytes: Uint8Array): Promise<void> {
    try {
      if (this.#interrupting) await this.#interrupting;
      if (this.live) await this.#channel?.write(this.#counted("in", bytes));
    } catch (error) {
      this.#lost(error);
    }
  }

  /** Interrupts M2. A flood of these costs a slow backend one at a time. */
  interrupt(): void {
    this.#interruptAgain = true;
    this.#interrupting ??= this.#interrupt().catch((error: unknown) => this.#lost(error));
  }

  async #interrupt(): Promise<void> {
    while (this.#interruptAgain) {
      this.#interruptAgain = false;
      await this.#channel?.interrupt();
    }
    this.#interrupting = undefined;
  }

  /** Ends the session for being idle. */
  expire(): void {
    const message = `The session was idle for ${this.#context.settings.limits.idleTimeout} ms, the server's limit. Start a new one.`;
    this.end("idle", new M2Error("limit", message));
  }

  /** Ends the session. The first call counts. */
  end(reason: EndReason, error?: M2Error, force = true): void {
    if (!this.live) return;
    this.#ending.abort();
    clearTimeout(this.#lifetime);
    void this.#closeChannel(force).then(() => {
      const duration = Math.round(performance.now() - this.#started);
      const { in: bytesIn, out: bytesOut } = this.#bytes;
      this.#resolve({ summary: { ...this.info, reason, duration, bytesIn, bytesOut }, error });
    });
  }

  async #closeChannel(force: boolean): Promise<void> {
    try {
      await this.#opening;
      await this.#channel?.close({ force });
    } catch (error) {
      this.#context.log.error({ id: this.info.id, problem: describe(error) }, "could not end M2");
    }
  }

  /** The reason goes to the client only: it may quote M2's last output. */
  #lost(error: unknown): void {
    const known = error instanceof M2Error;
    if (!known)
      this.#context.log.error({ id: this.info.id, problem: describe(error) }, "the backend failed");
    const code = known && error.code === "limit" ? "limit" : "session-lost";
    this.end(
      "m2-ended",
      new M2Error(code, known ? error.message : "The server lost Macaulay2. Its log says why."),
    );
  }

  #counted(direction: "in" | "out", bytes: Uint8Array): Uint8Array {
    this.#bytes[direction] += bytes.length;
    this.#context.metrics.bytes[direction].inc(bytes.length);
    return bytes;
  }
}
