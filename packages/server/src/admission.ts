import { randomUUID } from "node:crypto";
import { M2Error } from "@m2js/protocol";
import type { Identity } from "./authentication.js";
import { describe } from "./log.js";
import { HostedSession, type SessionContext, type SessionInfo } from "./session.js";

/** A client that has no session yet. */
export type Applicant = Pick<SessionInfo, "protocol" | "address">;

/** Admits sessions within the limits, and reports each to the log, the metrics and the hooks. */
export class Admission {
  readonly #context: SessionContext;
  /** Each session, with the account that it counts against. */
  readonly #sessions = new Map<HostedSession, string | undefined>();
  readonly #reports = new Set<Promise<unknown>>();
  #admitting = true;

  constructor(context: SessionContext) {
    this.#context = context;
  }

  /** The sessions at this moment. */
  get size(): number {
    return this.#sessions.size;
  }

  /** Takes one of the server's places, or throws `busy`. */
  admit({ protocol, address }: Applicant, { user, account }: Identity): HostedSession {
    const obstacle = this.#obstacle(account);
    if (obstacle) throw new M2Error("busy", obstacle);
    const session = new HostedSession({ id: randomUUID(), protocol, address, user }, this.#context);
    this.#sessions.set(session, account);
    const report: Promise<unknown> = this.#report(session).then(() => this.#reports.delete(report));
    this.#reports.add(report);
    return session;
  }

  /** Notes that a client was turned away. `problem` must quote nothing that the client sent. */
  refused({ protocol, address }: Applicant, code: string, problem?: string): void {
    this.#context.metrics.refusals.inc({ code });
    this.#context.log.warn({ protocol, address, code, problem }, "refused");
  }

  /** Admits nobody more, and resolves when the last session is over and the hooks have been told. */
  async finish(): Promise<void> {
    this.#admitting = false;
    await Promise.all(this.#reports);
  }

  /** Ends every session. */
  endAll(): void {
    const error = new M2Error("session-lost", "The server shut down. Start a new session.");
    for (const session of this.#sessions.keys()) session.end("shutdown", error);
  }

  #obstacle(account: string | undefined): string | undefined {
    const { sessions, sessionsPerToken } = this.#context.settings.limits;
    if (!this.#admitting) return "The server is shutting down. Try again in a moment.";
    const own = [...this.#sessions.values()].filter((other) => account && other === account);
    if (own.length >= sessionsPerToken) {
      return `This token is at the server's limit of sessions for one token (${sessionsPerToken}). Close one, or use a smaller pool.`;
    }
    if (this.size < sessions) return undefined;
    return `The server is at its limit of sessions (${sessions}). Try again later.`;
  }

  async #report(session: HostedSession): Promise<void> {
    const { settings, log, metrics } = this.#context;
    metrics.started.inc({ protocol: session.info.protocol });
    log.info({ ...session.info }, "session started");
    void this.#tell("onSessionStart", () => settings.onSessionStart?.(session.info));
    // The first to wait for the end, so the place is free before the client hears of it.
    const { summary } = await session.ended;
    this.#sessions.delete(session);
    metrics.ended.inc({ reason: summary.reason });
    log.info({ ...summary }, "session ended");
    await this.#tell("onSessionEnd", () => settings.onSessionEnd?.(summary));
  }

  async #tell(name: string, hook: () => unknown): Promise<void> {
    try {
      await hook();
    } catch (error) {
      this.#context.log.error({ problem: describe(error) }, `the ${name} hook failed`);
    }
  }
}
