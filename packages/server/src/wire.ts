import type { Duplex } from "node:stream";
import type { M2Error } from "@m2js/protocol";
import { encodeMessage } from "@m2js/protocol/internal";
import type { Link, ServerMessage } from "@m2js/protocol/messages";
import { hangUp } from "./ports.js";

/** Keeps a reason well inside the size of a message, whatever its characters. */
const REASON_LENGTH = 2500;

type End = Extract<ServerMessage, { type: "end" }>;

/** The last message of a connection. */
export function endMessage(error?: M2Error): End {
  const reason = error && { code: error.code, message: error.message.slice(0, REASON_LENGTH) };
  return { type: "end", error: reason as End["error"] };
}

/** Whoever has a {@link Wire} at the moment: first the handshake, then a session. */
export interface WireListener {
  data(bytes: Uint8Array): void;
  /** The wire is no longer congested. */
  drained?(): void;
  closed(): void;
}

/** One connection from a client. */
export class Wire implements Link {
  listener: WireListener | undefined;
  readonly #stream: Duplex;

  constructor(stream: Duplex) {
    this.#stream = stream;
    stream.on("data", (chunk: Buffer) => this.listener?.data(chunk));
    stream.on("drain", () => this.listener?.drained?.());
    for (const event of ["end", "error", "close"]) stream.on(event, () => this.listener?.closed());
  }

  send(bytes: Uint8Array): void {
    if (this.#stream.writable) this.#stream.write(bytes);
  }

  /** Sends the answer to the client's first message. */
  answer(message: ServerMessage): void {
    this.send(encodeMessage(message));
  }

  /** Credit alone would let a client that grants it without reading fill our memory. */
  congested(): boolean {
    return this.#stream.writableNeedDrain;
  }

  /** Ends the connection, after what has been sent. */
  hangUp(): void {
    this.listener = undefined;
    hangUp(this.#stream);
  }

  /** Ends it at once. */
  destroy(): void {
    this.listener = undefined;
    this.#stream.destroy();
  }
}
