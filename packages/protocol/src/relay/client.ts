import { M2Error } from "@m2js/algebra-types";
import type { Channel } from "../transport.js";
import { isLoopback, type RelayOptions } from "./address.js";
import { violation } from "./frames.js";
import { type Link, Peer } from "./peer.js";
import {
  type ClientMessage,
  PROTOCOL_VERSION,
  type ServerMessage,
  serverMessage,
} from "./schemas.js";

/** How long `close` waits for the server's word. Hanging up ends M2 as well. */
const CLOSE_TIMEOUT = 10_000;

/** A client's connection. */
interface Connection extends Link {
  destroy(): void;
  /** Whether the connection keeps the program alive. */
  hold(held: boolean): void;
}

/** Starts a connection, and reports on it later. `advice` says what to do about `cause`. */
export type Dial = (events: {
  connected(): void;
  data(bytes: Uint8Array): void;
  closed(cause?: Error, advice?: string): void;
}) => Connection;

/** Opens a channel to an m2js server over any kind of connection. */
export async function openRelay(
  url: URL,
  options: RelayOptions,
  dial: Dial,
  signal?: AbortSignal,
): Promise<Channel> {
  signal?.throwIfAborted();
  const secure = ({ "tcp:": "tls", "ws:": "wss" } as Record<string, string>)[url.protocol];
  if (secure && options.token && !options.allowInsecure && !isLoopback(url.hostname)) {
    throw new M2Error(
      "auth",
      `The token was not sent, because ${url.protocol}//${url.host} is not encrypted. Use ${secure}://, or set allowInsecure if you trust the network.`,
    );
  }
  const channel = new RelayChannel(`${url.protocol}//${url.host}`, options, dial);
  const abort = (): void => channel.end(signal?.reason);
  signal?.addEventListener("abort", abort);
  try {
    await channel.ready;
    return channel;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

class RelayChannel implements Channel {
  readonly ready: Promise<void>;
  readonly #server: string;
  readonly #connection: Connection;
  readonly #peer: Peer<ServerMessage, ClientMessage>;
  readonly #ended: Promise<void>;
  #state: "connecting" | "starting" | "ready" | "closing" | "ended" = "connecting";
  #busy = true;
  #deadline: ReturnType<typeof setTimeout>;
  #settle!: { resolve(): void; reject(error: unknown): void };
  #markEnded!: () => void;

  constructor(server: string, { token, connectTimeout = 15_000 }: RelayOptions, dial: Dial) {
    this.#server = server;
    this.ready = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
    this.#ended = new Promise((resolve) => {
      this.#markEnded = resolve;
    });
    this.#connection = dial({
      connected: () => {
        this.#peer.send({ type: "hello", version: PROTOCOL_VERSION, token: token || undefined });
      },
      data: (bytes) => this.#peer.receive(bytes),
      closed: (cause, advice) => {
        this.#fail(`${cause?.message.trim() || "the other side hung up"}.`, advice, cause);
      },
    });
    this.#peer = new Peer(this.#connection, serverMessage, {
      message: (message) => this.#receive(message),
      violation: (error) => this.#fail(error.message, "Check the URL's scheme and port."),
      silence: (duration) => this.#fail(`the server has been silent for ${duration} ms.`),
    });
    this.#deadline = setTimeout(() => {
      const advice = "Check the address and any firewall, or raise connectTimeout.";
      this.#fail(`no answer within ${connectTimeout} ms.`, advice);
    }, connectTimeout);
  }

  #receive(message: ServerMessage): void {
    if (message.type === "ping") {
      this.#peer.send({ type: "pong", busy: this.#busy });
    } else if (message.type === "welcome" && this.#state === "connecting") {
      // From here heartbeats keep watch: M2 may wait long in a cluster's queue.
      clearTimeout(this.#deadline);
      this.#state = "starting";
      this.#peer.open(message);
    } else if (message.type === "ready" && this.#state === "starting") {
      this.#state = "ready";
      this.#settle.resolve();
    } else if (message.type === "end" && message.error) {
      this.end(new M2Error(message.error.code, `${this.#server}: ${message.error.message}`));
    } else if (message.type === "end" && ["ready", "closing"].includes(this.#state)) {
      this.end();
    } else {
      throw violation(`"${message.type}" out of turn`);
    }
  }

  #fail(what: string, advice = "Try again, or ask the server's operator.", cause?: Error): void {
    const error =
      this.#state === "ready"
        ? new M2Error("session-lost", `The connection to ${this.#server} was lost: ${what}`, {
            cause,
          })
        : new M2Error("connection", `Could not connect to ${this.#server}: ${what} ${advice}`, {
            cause,
          });
    this.end(error);
  }

  end(error?: Error): void {
    if (this.#state === "ended") return;
    this.#peer.stop(this.#state === "closing" ? undefined : error);
    this.#state = "ended";
    clearTimeout(this.#deadline);
    this.#connection.destroy();
    this.#settle.reject(error);
    this.#markEnded();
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
    if (this.#state === "ready") {
      this.#state = "closing";
      this.#deadline = setTimeout(() => this.end(), CLOSE_TIMEOUT);
      this.#peer.send({ type: "close", force });
    }
    return this.#ended;
  }

  setBusy(busy: boolean): void {
    // The server learns this from the next pong, so a call costs no extra packets.
    this.#busy = busy;
    if (this.#state === "ready") this.#connection.hold(busy);
  }
}
