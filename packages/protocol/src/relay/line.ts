import { M2Error } from "@m2js/algebra-types";
import {
  decodeMessage,
  encodeMessage,
  FrameDecoder,
  FrameKind,
  HEADER_BYTES,
  violation,
} from "./frames.js";
import type { Link } from "./peer.js";
import { type ClientMessage, type ServerMessage, serverMessage } from "./schemas.js";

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

/** Why a connection is of no more use. */
export interface Trouble {
  /** The end of a sentence. */
  readonly what: string;
  readonly advice?: string;
  readonly cause?: Error;
}

/** What a {@link Line} reports, until it is destroyed. */
export interface LineEvents {
  /** The server's first message. An `M2Error` that this throws is the line's failure. */
  answer(message: ServerMessage): void;
  /** The bytes after that. */
  data(bytes: Uint8Array): void;
  failed(trouble: Trouble): void;
}

/** The trouble with a server that does not speak the protocol. */
export const misspoken = (error: M2Error): Trouble => ({
  what: error.message,
  advice: "Check the URL's scheme and port.",
});

/** One of a client's connections: a greeting, its answer, and then bytes. */
export class Line implements Link {
  readonly #connection: Connection;
  readonly #deadline: ReturnType<typeof setTimeout>;
  #events: LineEvents | undefined;
  /** Until the answer is whole. */
  #decoder: FrameDecoder | undefined = new FrameDecoder();
  #decoded = 0;

  constructor(dial: Dial, greeting: ClientMessage, timeout: number, events: LineEvents) {
    this.#events = events;
    this.#connection = dial({
      connected: () => this.send(encodeMessage(greeting)),
      data: (bytes) => this.#receive(bytes),
      closed: (cause, advice) => {
        this.#fail({
          what: `${cause?.message.trim() || "the other side hung up"}.`,
          advice,
          cause,
        });
      },
    });
    this.#deadline = setTimeout(() => {
      const advice = "Check the address and any firewall, or raise connectTimeout.";
      this.#fail({ what: `no answer within ${timeout} ms.`, advice });
    }, timeout);
  }

  send(bytes: Uint8Array): void {
    if (this.#events) this.#connection.send(bytes);
  }

  /** Says whether the line keeps the program alive. */
  hold(held: boolean): void {
    this.#connection.hold(held);
    if (this.#decoder) holdTimer(this.#deadline, held);
  }

  destroy(): void {
    if (!this.#events) return;
    this.#events = undefined;
    clearTimeout(this.#deadline);
    this.#connection.destroy();
  }

  #fail(trouble: Trouble): void {
    const events = this.#events;
    this.destroy();
    events?.failed(trouble);
  }

  #receive(chunk: Uint8Array): void {
    if (!this.#decoder) {
      this.#events?.data(chunk);
      return;
    }
    try {
      const [frame] = this.#decoder.push(chunk);
      if (!frame) {
        this.#decoded += chunk.length;
        return;
      }
      if (frame.kind !== FrameKind.message) throw violation("data before the handshake");
      // From here heartbeats keep watch: M2 may wait long in a cluster's queue.
      clearTimeout(this.#deadline);
      this.#decoder = undefined;
      this.#events?.answer(decodeMessage(frame.payload, serverMessage));
      this.#events?.data(chunk.subarray(HEADER_BYTES + frame.payload.length - this.#decoded));
    } catch (error) {
      if (!(error instanceof M2Error)) throw error;
      this.#fail(misspoken(error));
    }
  }
}

/** Says whether a timer keeps the program alive. In a browser none does. */
export function holdTimer(timer: unknown, held: boolean): void {
  const handle = timer as { ref?(): void; unref?(): void } | undefined;
  if (held) handle?.ref?.();
  else handle?.unref?.();
}
