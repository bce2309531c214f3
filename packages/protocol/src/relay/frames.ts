import { M2Error } from "@m2js/algebra-types";
import type { ZodType } from "zod";

/** The first byte of a frame. Four bytes of length follow, big-endian, then the payload. */
export const FrameKind = { message: 1, data: 2, credit: 3 } as const;

/** The kind and the length. */
export const HEADER_BYTES = 5;

/** The most that a message may hold, and so any frame before the handshake is over. */
export const MESSAGE_BYTES = 16 * 1024;

/** The most that a server may allow a data frame to hold. */
export const MAX_FRAME_BYTES = 1024 * 1024;

/** The peer broke the protocol. `what` never quotes the peer, whose bytes may be secret. */
export function violation(what: string): M2Error {
  return new M2Error("connection", `Not the m2js wire protocol: ${what}.`);
}

/** Header and payload in one piece, so that they leave in one packet. */
export function encodeFrame(kind: number, payload: Uint8Array): Uint8Array {
  const frame = new Uint8Array(HEADER_BYTES + payload.length);
  frame[0] = kind;
  frame.set(encodeCount(payload.length), 1);
  frame.set(payload, HEADER_BYTES);
  return frame;
}

/** A message as a frame. */
export function encodeMessage(message: unknown): Uint8Array {
  return encodeFrame(FrameKind.message, new TextEncoder().encode(JSON.stringify(message)));
}

/** The message in a frame's payload. */
export function decodeMessage<Message>(payload: Uint8Array, schema: ZodType<Message>): Message {
  try {
    return schema.parse(JSON.parse(new TextDecoder().decode(payload)));
  } catch {
    throw violation("a malformed message");
  }
}

/** A number as four bytes, big-endian. */
export function encodeCount(count: number): Uint8Array {
  return Uint8Array.of(count >>> 24, count >>> 16, count >>> 8, count);
}

/** Reads what {@link encodeCount} wrote. */
export function decodeCount(bytes: Uint8Array): number {
  return bytes.reduce((count, byte) => count * 256 + byte, 0);
}

/** Cuts a byte stream into frames. It never holds more than one frame of the allowed size. */
export class FrameDecoder {
  /** The most that a data frame may hold. */
  frameBytes = MESSAGE_BYTES;
  readonly #header = new Uint8Array(HEADER_BYTES);
  /** The header, or else the payload, that is being filled. */
  #part = this.#header;
  #filled = 0;

  /** The frames that `chunk` completes. A bad header throws before its payload is waited for. */
  *push(chunk: Uint8Array): Generator<{ kind: number; payload: Uint8Array }> {
    for (let offset = 0; ; ) {
      const piece = chunk.subarray(offset, offset + this.#part.length - this.#filled);
      this.#part.set(piece, this.#filled);
      this.#filled += piece.length;
      offset += piece.length;
      const kind = this.#header[0];
      const started = this.#filled > 0;
      if (started && (kind < FrameKind.message || kind > FrameKind.credit)) {
        throw violation("a frame of an unknown kind");
      }
      if (this.#filled < this.#part.length) return;
      const done = this.#part;
      this.#filled = 0;
      this.#part = done === this.#header ? new Uint8Array(this.#length(kind)) : this.#header;
      if (done !== this.#header) yield { kind, payload: done };
    }
  }

  #length(kind: number): number {
    const length = decodeCount(this.#header.subarray(1));
    const limit = kind === FrameKind.data ? this.frameBytes : MESSAGE_BYTES;
    if (length <= limit) return length;
    throw new M2Error(
      "limit",
      `A frame of ${length} bytes is over the limit of ${limit}. Send smaller frames.`,
    );
  }
}
