import { M2Error, type QueueStatus } from "@m2js/protocol";
import { ReplayLink, violation } from "@m2js/protocol/internal";
import {
  type ClientMessage,
  clientMessage,
  Peer,
  PROTOCOL_VERSION,
  type ServerMessage,
} from "@m2js/protocol/messages";
import type { Applicant } from "./admission.js";
import type { Identity } from "./authentication.js";
import type { ServerContext } from "./connection.js";
import type { EndReason, HostedSession } from "./session.js";
import { endMessage, type Wire } from "./wire.js";

type Hello = Extract<ClientMessage, { type: "hello" }>;

/** The endings that a client whose link is down has yet to hear of. */
const NEWS: readonly EndReason[] = ["idle", "lifetime", "m2-failed", "m2-ended"];

/** Relays between one session's M2 and its client, over one connection or one after another. */
export class SessionRelay {
  readonly #session: HostedSession;
  readonly #context: ServerContext;
  readonly #link = new ReplayLink();
  readonly #peer: Peer<ClientMessage, ServerMessage>;
  readonly #idleTimer: NodeJS.Timeout;
  #wire: Wire | undefined;
  #terms: Extract<ServerMessage, { type: "welcome" }>["resume"];
  #waitTimer: NodeJS.Timeout | undefined;
  #isQuiet = false;
  #isOver = false;

  constructor(session: HostedSession, context: ServerContext) {
    this.#session = session;
    this.#context = context;
    this.#peer = new Peer(this.#link, clientMessage, {
      message: (message) => this.#receive(message),
      violation: (error) => this.#reject(error),
      silence: (duration) => {
        const message = `The server heard nothing from this program for ${duration} ms, and ended the session. If the program blocks its event loop that long, move that work to a worker thread.`;
        this.#lose("silent", new M2Error("session-lost", message));
      },
    });
    // Only the client can tell a silent computation from idleness, so ask it. It may lie, up to the lifetime.
    this.#idleTimer = setTimeout(() => {
      this.#isQuiet = true;
      this.#peer.send({ type: "ping" });
    }, context.settings.limits.idleTimeout);
    void session.ended.then(({ summary, error }) => this.#finish(summary.reason, error));
  }

  /** Whether its link is lost. */
  get isWaiting(): boolean {
    return this.#wire === undefined;
  }

  /** Welcomes the client, gets an M2, and relays until the session ends. */
  start(wire: Wire, { resume = 0, queue }: Hello, identity: Identity): void {
    const { settings, resumable } = this.#context;
    const { frameBytes, heartbeat, resumeTimeout } = settings.limits;
    const timeout = Math.min(resume, resumeTimeout);
    if (timeout > 0) {
      this.#terms = { secret: resumable.add(this, identity), server: resumable.server, timeout };
    }
    const session = this.#session.info.id;
    wire.answer({
      type: "welcome",
      version: PROTOCOL_VERSION,
      session,
      frameBytes,
      heartbeat,
      resume: this.#terms,
    });
    this.#link.begin(wire, timeout > 0);
    this.#listenTo(wire);
    this.#peer.open({ frameBytes, heartbeat }, () => this.#peer.send({ type: "ping" }));
    const onQueue = (status: QueueStatus): void => this.#peer.send({ ...status, type: "queue" });
    void this.#relay(queue ? onQueue : undefined);
  }

  /** Goes on over `wire`, for a client that has `received` so many bytes. */
  resume(wire: Wire, received: number, { protocol, address }: Applicant): void {
    if (!this.#link.canResumeAt(received)) {
      throw new M2Error("session-lost", "The session cannot go on from where this client is.");
    }
    // The server may not have noticed yet that the old one is dead.
    this.#wire?.destroy();
    clearTimeout(this.#waitTimer);
    wire.answer({ type: "resumed", received: this.#link.received });
    this.#link.attach(wire, received);
    if (this.#isOver) {
      wire.hangUp();
      return;
    }
    this.#context.metrics.resumed.inc({ protocol });
    this.#context.log.info({ id: this.#session.info.id, protocol, address }, "session resumed");
    this.#listenTo(wire);
    this.#markActive();
    // The client has been heard from, so the count of missed heartbeats starts again.
    this.#peer.receive(new Uint8Array(0));
    this.#peer.flush();
  }

  #listenTo(wire: Wire): void {
    this.#wire = wire;
    wire.listener = {
      data: (bytes) => {
        if (this.#link.count(bytes) && !this.#isOver) {
          this.#peer.send({ type: "ack", received: this.#link.received });
        }
        this.#peer.receive(bytes);
        if (this.#link.isOverfull) this.#reject(violation("too little was acknowledged"));
      },
      drained: () => this.#peer.flush(),
      closed: () => this.#lose("disconnected"),
    };
  }

  async #relay(onQueue: ((status: QueueStatus) => void) | undefined): Promise<void> {
    const session = this.#session;
    await session.open(onQueue);
    if (!session.live) return;
    this.#peer.send({ type: "ready" });
    await Promise.all([this.#pump(this.#peer, session), this.#pump(session, this.#peer)]);
  }

  async #pump(from: Pick<HostedSession, "read">, to: Pick<HostedSession, "write">): Promise<void> {
    for (let bytes = await from.read(); bytes; bytes = await from.read()) {
      this.#markActive();
      await to.write(bytes);
    }
  }

  #receive(message: ClientMessage): void {
    if (message.type === "interrupt") {
      this.#session.interrupt();
    } else if (message.type === "close") {
      // After this turn of the event loop, so that M2 gets data that came in the same packet.
      this.#peer.stop();
      setImmediate(() => this.#session.end("closed", undefined, message.force));
    } else if (message.type === "ack" && this.#terms) {
      this.#link.acknowledge(message.received);
      this.#peer.flush();
    } else if (message.type !== "pong") {
      throw violation(`"${message.type}" out of turn`);
    } else if (message.busy) {
      this.#markActive();
    } else if (this.#isQuiet) {
      this.#session.expire();
    }
  }

  #markActive(): void {
    this.#isQuiet = false;
    if (!this.#isOver) this.#idleTimer.refresh();
  }

  #reject(error: M2Error): void {
    this.#peer.stop();
    this.#session.end("violation", error);
  }

  /** The link is dead. The session ends now, or once the client has had its time to come back. */
  #lose(reason: EndReason, error?: M2Error): void {
    if (!this.#terms) {
      this.#session.end(reason, error);
      return;
    }
    if (!this.#wire) return;
    this.#wire.destroy();
    this.#wire = undefined;
    this.#link.detach();
    const { settings, log } = this.#context;
    // A client that has said nothing since its hello may never have had the secret.
    const most = this.#link.received > 0 ? Infinity : settings.limits.handshakeTimeout;
    const timeout = Math.min(this.#terms.timeout, most);
    this.#waitTimer = setTimeout(() => {
      const message = `The server waited ${timeout} ms for this client, and then ended the session.`;
      this.#session.end(reason, new M2Error("session-lost", message));
    }, timeout);
    if (this.#session.live) log.info({ id: this.#session.info.id, reason, timeout }, "link lost");
  }

  #finish(reason: EndReason, error: M2Error | undefined): void {
    this.#isOver = true;
    clearTimeout(this.#idleTimer);
    clearTimeout(this.#waitTimer);
    this.#peer.stop();
    this.#peer.send(endMessage(error));
    this.#wire?.hangUp();
    this.#link.detach();
    if (!this.#terms) return;
    const { secret, timeout } = this.#terms;
    this.#context.resumable.retire(secret, NEWS.includes(reason) ? timeout : 0);
  }
}
