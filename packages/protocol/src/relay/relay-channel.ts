import { M2Error } from "@m2js/algebra-types";
import type { Channel, OpenOptions } from "../transport.js";
import type { RelayOptions } from "./address.js";
import { ClientLink } from "./client-link.js";
import { atProgramEnd } from "./farewell.js";
import { violation } from "./frames.js";
import { type Dial, misspoken, type Trouble } from "./line.js";
import { Peer } from "./peer.js";
import { type ClientMessage, type ServerMessage, serverMessage } from "./schemas.js";

/** How long `close` waits for the server's word. The server also ends M2 once the client is gone. */
const CLOSE_TIMEOUT = 10_000;

const CANNOT_RESUME =
  "The session could not resume: this server is too old for that, or has it turned off.";

/** The client's end of a session on a server. */
export class RelayChannel implements Channel {
  /** Resolves when there is an M2. */
  readonly ready: Promise<void>;
  readonly #server: string;
  readonly #options: RelayOptions;
  readonly #onQueue: OpenOptions["onQueue"];
  readonly #link: ClientLink;
  readonly #peer: Peer<ServerMessage, ClientMessage>;
  readonly #ended: Promise<void>;
  #state: "connecting" | "starting" | "ready" | "closing" | "ended" = "connecting";
  #busy = true;
  #closeDeadline: ReturnType<typeof setTimeout> | undefined;
  #cancelFarewell: (() => void) | undefined;
  #settle!: { resolve(): void; reject(error: unknown): void };
  #markEnded!: () => void;

  constructor(server: string, options: RelayOptions, dial: Dial, onQueue: OpenOptions["onQueue"]) {
    this.#server = server;
    this.#options = options;
    this.#onQueue = onQueue;
    this.ready = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
    this.#ended = new Promise((resolve) => {
      this.#markEnded = resolve;
    });
    this.#link = new ClientLink(dial, options, onQueue !== undefined, {
      answer: (message) => this.#receive(message),
      data: (bytes) => {
        if (this.#link.stream.count(bytes)) this.#acknowledge();
        this.#peer.receive(bytes);
      },
      changed: (state) => {
        this.#peer.flush();
        // Later, so that what it throws cannot leave the link half changed.
        if (this.#state !== "closing") queueMicrotask(() => options.onLink?.(state));
      },
      lost: (trouble) => this.#fail(trouble),
    });
    this.#peer = new Peer(this.#link.stream, serverMessage, {
      message: (message) => this.#receive(message),
      violation: (error) => this.#fail(misspoken(error)),
      silence: (ms) => this.#link.drop({ what: `the server has been silent for ${ms} ms.` }),
    });
  }

  #receive(message: ServerMessage): void {
    const state = this.#state;
    if (message.type === "welcome" && state === "connecting") {
      this.#start(message);
    } else if (message.type === "end" && message.error) {
      this.#end(new M2Error(message.error.code, `${this.#server}: ${message.error.message}`));
    } else if (state === "connecting") {
      throw violation(`"${message.type}" out of turn`);
    } else if (message.type === "ping") {
      this.#peer.send({ type: "pong", busy: this.#busy });
    } else if (message.type === "ack") {
      this.#link.stream.acknowledge(message.received);
      this.#peer.flush();
    } else if (state === "closing") {
      if (message.type === "end") this.#end();
    } else if (message.type === "queue" && state === "starting") {
      const { type: _, ...status } = message;
      try {
        this.#onQueue?.(status);
      } catch (error) {
        this.abandon(error);
      }
    } else if (message.type === "ready" && state === "starting") {
      this.#state = "ready";
      this.#settle.resolve();
    } else if (message.type === "end" && state === "ready") {
      this.#end();
    } else {
      throw violation(`"${message.type}" out of turn`);
    }
  }

  #start(terms: { frameBytes: number; heartbeat: number }): void {
    this.#state = "starting";
    this.#peer.open(terms);
    if (!this.#link.canResume) return;
    // Tells the server that the secret has arrived, and so that the session is worth keeping.
    this.#acknowledge();
    this.#cancelFarewell = atProgramEnd(() => this.#peer.send({ type: "close", force: true }));
  }

  #acknowledge(): void {
    this.#peer.send({ type: "ack", received: this.#link.stream.received });
  }

  #fail({ what, advice = "Try again, or ask the server's operator.", cause }: Trouble): void {
    if (this.#state !== "ready") {
      const message = `Could not connect to ${this.#server}: ${what} ${advice}`;
      this.#end(new M2Error("connection", message, { cause }));
      return;
    }
    const note = this.#options.resume && !this.#link.canResume ? ` ${CANNOT_RESUME}` : "";
    const message = `The connection to ${this.#server} was lost: ${what}${note}`;
    this.#end(new M2Error("session-lost", message, { cause }));
  }

  #end(error?: Error): void {
    if (this.#state === "ended") return;
    this.#peer.stop(this.#state === "closing" ? undefined : error);
    this.#state = "ended";
    clearTimeout(this.#closeDeadline);
    this.#cancelFarewell?.();
    this.#link.destroy();
    this.#settle.reject(error);
    this.#markEnded();
  }

  /** Makes `ready` reject with `reason`, and leaves nothing on the server. */
  abandon(reason: unknown): void {
    this.#settle.reject(reason);
    // To hang up would leave a resumable session waiting.
    if (this.#link.canResume) void this.close({ force: true });
    else this.#end();
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.#peer.write(bytes);
  }

  read(): Promise<Uint8Array | null> {
    return this.#peer.read();
  }

  interrupt(): void {
    if (this.#state === "ready") this.#peer.send({ type: "interrupt" });
  }

  close({ force = false } = {}): Promise<void> {
    if (this.#state === "starting" || this.#state === "ready") {
      this.#state = "closing";
      this.#closeDeadline = setTimeout(() => this.#end(), CLOSE_TIMEOUT);
      this.#peer.send({ type: "close", force });
    }
    return this.#ended;
  }

  setBusy(busy: boolean): void {
    // The server learns this from the next pong, so a call costs no extra packets.
    this.#busy = busy;
    if (this.#state === "ready") this.#link.hold(busy);
  }
}
