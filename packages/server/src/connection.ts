import type { IncomingHttpHeaders } from "node:http";
import type { Duplex } from "node:stream";
import { M2Error } from "@m2js/protocol";
import { violation } from "@m2js/protocol/internal";
import {
  type ClientMessage,
  clientMessage,
  Peer,
  PROTOCOL_VERSION,
  type ServerMessage,
} from "@m2js/protocol/messages";
import type { Admission, Applicant } from "./admission.js";
import type { Identify } from "./authentication.js";
import type { Ports } from "./ports.js";
import type { Resumable } from "./resumable.js";
import type { SessionContext } from "./session.js";
import { SessionRelay } from "./session-relay.js";
import { endMessage, Wire } from "./wire.js";

/** What a listener needs of its server. */
export interface ServerContext extends SessionContext {
  readonly admission: Admission;
  readonly identify: Identify;
  readonly ports: Ports;
  readonly resumable: Resumable;
}

type Client = Applicant & { readonly headers?: IncomingHttpHeaders };
type Greeting = Extract<ClientMessage, { type: "hello" | "resume" }>;

function checkVersion(version: number): void {
  if (version === PROTOCOL_VERSION) return;
  const older = version < PROTOCOL_VERSION ? "client" : "server";
  throw new M2Error(
    "connection",
    `The server speaks version ${PROTOCOL_VERSION} of the wire protocol, and the client version ${version}. Update m2js on the ${older}.`,
  );
}

/** The handshake on one connection, which it then hands to a new session or to one that resumes. */
export class Connection {
  readonly #wire: Wire;
  readonly #client: Client;
  readonly #context: ServerContext;
  readonly #peer: Peer<ClientMessage, ServerMessage>;
  readonly #deadline: NodeJS.Timeout;
  #state: "new" | "greeted" | "over" = "new";

  constructor(stream: Duplex, client: Client, context: ServerContext) {
    this.#wire = new Wire(stream);
    this.#client = client;
    this.#context = context;
    this.#peer = new Peer(this.#wire, clientMessage, {
      message: (message) => this.#receive(message),
      violation: (error) => this.#reject(error),
      silence: () => {},
    });
    this.#wire.listener = {
      data: (bytes) => this.#peer.receive(bytes),
      closed: () => this.#turnAway(endMessage()),
    };
    const { handshakeTimeout } = context.settings.limits;
    this.#deadline = setTimeout(() => {
      const message = `The handshake took over ${handshakeTimeout} ms, the server's limit. Try again.`;
      this.#reject(new M2Error("limit", message));
    }, handshakeTimeout);
  }

  #receive(message: ClientMessage): void {
    if (this.#state !== "new" || (message.type !== "hello" && message.type !== "resume")) {
      throw violation(`"${message.type}" out of turn`);
    }
    this.#state = "greeted";
    this.#greet(message).catch((error: M2Error) => this.#reject(error));
  }

  async #greet(greeting: Greeting): Promise<void> {
    const { identify, admission, resumable } = this.#context;
    if (greeting.type === "hello") checkVersion(greeting.version);
    const { address, headers } = this.#client;
    const identity = await identify({ token: greeting.token, address, headers });
    if (this.#state === "over") return;
    if (greeting.type === "hello") {
      const session = admission.admit(this.#client, identity);
      new SessionRelay(session, this.#context).start(this.#wire, greeting, identity);
    } else if (greeting.server === resumable.server) {
      resumable.find(greeting.secret, identity).resume(this.#wire, greeting.received, this.#client);
    } else {
      this.#turnAway({ type: "elsewhere", server: resumable.server });
    }
    this.#finish();
  }

  #reject(error: M2Error): void {
    if (this.#state === "over") return;
    // After the hello, the message may be the hook's, which could quote the token.
    const problem = this.#state === "new" ? error.message : undefined;
    this.#context.admission.refused(this.#client, error.code, problem);
    this.#turnAway(endMessage(error));
  }

  #turnAway(answer: ServerMessage): void {
    this.#finish();
    this.#wire.answer(answer);
    this.#wire.hangUp();
  }

  #finish(): void {
    this.#state = "over";
    clearTimeout(this.#deadline);
    this.#peer.stop();
  }
}
