import type { IncomingHttpHeaders } from "node:http";
import type { Duplex } from "node:stream";
import { M2Error } from "@m2js/protocol";
import {
  type ClientMessage,
  clientMessage,
  Peer,
  PROTOCOL_VERSION,
  type ServerMessage,
} from "@m2js/protocol/messages";
import type { Admission, Applicant } from "./admission.js";
import type { Identify } from "./authentication.js";
import { hangUp, type Ports } from "./ports.js";
import type { HostedSession, SessionContext } from "./session.js";

/** What a listener needs of its server. */
export interface ServerContext extends SessionContext {
  readonly admission: Admission;
  readonly identify: Identify;
  readonly ports: Ports;
}

type Client = Applicant & { readonly headers?: IncomingHttpHeaders };
type WireError = Extract<ServerMessage, { type: "end" }>["error"];

/** Keeps a reason well inside the size of a message, whatever its characters. */
const REASON_LENGTH = 2500;

/** Serves the wire protocol on one connection: the handshake, then the relay to one M2. */
export class Connection {
  readonly #stream: Duplex;
  readonly #client: Client;
  readonly #context: ServerContext;
  readonly #peer: Peer<ClientMessage, ServerMessage>;
  #state: "new" | "greeted" | "over" = "new";
  #session: HostedSession | undefined;
  /** The handshake's time limit, and later the idle one. */
  #timer: NodeJS.Timeout;
  #quiet = false;

  constructor(stream: Duplex, client: Client, context: ServerContext) {
    this.#stream = stream;
    this.#client = client;
    this.#context = context;
    const link = {
      send: (bytes: Uint8Array) => stream.writable && stream.write(bytes),
      // Credit alone would let a client that grants it without reading fill our memory.
      congested: () => stream.writableNeedDrain,
    };
    this.#peer = new Peer(link, clientMessage, {
      message: (message) => this.#receive(message),
      violation: (error) => this.#reject(error),
      silence: (duration) => {
        const message = `The server heard nothing from this program for ${duration} ms, and ended the session. If the program blocks its event loop that long, move that work to a worker thread.`;
        this.#session?.end("silent", new M2Error("session-lost", message));
      },
    });
    const { handshakeTimeout } = context.settings.limits;
    this.#timer = setTimeout(() => {
      this.#reject(
        new M2Error(
          "limit",
          `The handshake took over ${handshakeTimeout} ms, the server's limit. Try again.`,
        ),
      );
    }, handshakeTimeout);
    stream.on("data", (chunk: Buffer) => this.#peer.receive(chunk));
    stream.on("drain", () => this.#peer.flush());
    for (const event of ["end", "error", "close"]) {
      stream.on(event, () => (this.#session ? this.#session.end("disconnected") : this.#finish()));
    }
  }

  #receive(message: ClientMessage): void {
    const session = this.#session;
    if (message.type === "hello" && this.#state === "new") {
      this.#state = "greeted";
      this.#greet(message).catch((error: M2Error) => this.#reject(error));
    } else if (message.type === "hello" || !session) {
      this.#reject(
        new M2Error("connection", `Not the m2js wire protocol: "${message.type}" out of turn.`),
      );
    } else if (message.type === "interrupt") {
      session.interrupt();
    } else if (message.type === "close") {
      // After this turn of the event loop, so that M2 gets data that came in the same packet.
      this.#peer.stop();
      setImmediate(() => session.end("closed", undefined, message.force));
    } else if (message.busy) {
      this.#active();
    } else if (this.#quiet) {
      session.expire();
    }
  }

  async #greet({ version, token }: { version: number; token?: string }): Promise<void> {
    const { identify, admission, settings } = this.#context;
    if (version !== PROTOCOL_VERSION) {
      const older = version < PROTOCOL_VERSION ? "client" : "server";
      throw new M2Error(
        "connection",
        `The server speaks version ${PROTOCOL_VERSION} of the wire protocol, and the client version ${version}. Update m2js on the ${older}.`,
      );
    }
    const { address, headers } = this.#client;
    const identity = await identify({ token, address, headers });
    if (this.#state === "over") return;
    const session = admission.admit(this.#client, identity);
    this.#session = session;
    void session.ended.then(({ error }) => this.#finish(error));

    const { frameBytes, heartbeat, idleTimeout } = settings.limits;
    const ping = (): void => this.#peer.send({ type: "ping" });
    clearTimeout(this.#timer);
    // Only the client can tell a silent computation from idleness, so ask it. It may lie, up to the lifetime.
    this.#timer = setTimeout(() => {
      this.#quiet = true;
      ping();
    }, idleTimeout);
    this.#peer.send({ type: "welcome", version, session: session.info.id, frameBytes, heartbeat });
    this.#peer.open({ frameBytes, heartbeat }, ping);
    await session.open();
    if (!session.live) return;
    this.#peer.send({ type: "ready" });
    await Promise.all([this.#pump(this.#peer, session), this.#pump(session, this.#peer)]);
  }

  async #pump(from: Pick<HostedSession, "read">, to: Pick<HostedSession, "write">): Promise<void> {
    for (let bytes = await from.read(); bytes; bytes = await from.read()) {
      this.#active();
      await to.write(bytes);
    }
  }

  #active(): void {
    this.#quiet = false;
    if (this.#state !== "over") this.#timer.refresh();
  }

  #reject(error: M2Error): void {
    if (this.#state === "over") return;
    this.#peer.stop();
    if (this.#session) {
      this.#session.end("violation", error);
      return;
    }
    // After the hello, the message may be the hook's, which could quote the token.
    const problem = this.#state === "new" ? error.message : undefined;
    this.#context.admission.refused(this.#client, error.code, problem);
    this.#finish(error);
  }

  #finish(error?: M2Error): void {
    if (this.#state === "over") return;
    this.#state = "over";
    clearTimeout(this.#timer);
    this.#peer.stop();
    const reason = error && { code: error.code, message: error.message.slice(0, REASON_LENGTH) };
    this.#peer.send({ type: "end", error: reason as WireError });
    hangUp(this.#stream);
  }
}
