import { M2Error } from "@m2js/algebra-types";
import type { ZodType } from "zod";
import {
  decodeCount,
  decodeMessage,
  encodeCount,
  encodeFrame,
  encodeMessage,
  FrameDecoder,
  FrameKind,
  violation,
} from "./frames.js";
import { Inbox } from "./inbox.js";

/**
 * The data that may be under way and unread in each direction. Holding back by credit, and not by
 * pausing the socket, lets interrupts and heartbeats pass, and works in a browser, which cannot pause.
 */
const WINDOW = 1024 * 1024;

/** The heartbeats that may pass in silence before the other side counts as dead. */
const MISSED_HEARTBEATS = 4;

/** The sending half of a connection. */
export interface Link {
  send(bytes: Uint8Array): void;
  /** Whether data should wait. Its owner calls {@link Peer.flush} when that changes. */
  congested?(): boolean;
}

/** What a {@link Peer} reports. */
export interface PeerEvents<Incoming> {
  message(message: Incoming): void;
  /** The other side broke the protocol. */
  violation(error: M2Error): void;
  /** The other side has sent nothing for this many milliseconds. */
  silence(duration: number): void;
}

/** One end of a connection, client's or server's: checked messages, and data with back-pressure. */
export class Peer<Incoming, Outgoing> {
  readonly #link: Link;
  readonly #schema: ZodType<Incoming>;
  readonly #events: PeerEvents<Incoming>;
  readonly #decoder = new FrameDecoder();
  readonly #inbox = new Inbox();
  readonly #outbox: { bytes: Uint8Array; readonly sent: () => void }[] = [];
  #state: "handshake" | "open" | "stopped" = "handshake";
  #maySend = WINDOW;
  #mayReceive = WINDOW;
  #creditOwed = 0;
  #silentBeats = 0;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(link: Link, schema: ZodType<Incoming>, events: PeerEvents<Incoming>) {
    this.#link = link;
    this.#schema = schema;
    this.#events = events;
  }

  /** Ends the handshake: data may flow, and `beat` is called at each heartbeat. */
  open(terms: { frameBytes: number; heartbeat: number }, beat?: () => void): void {
    this.#state = "open";
    this.#decoder.frameBytes = terms.frameBytes;
    // Counts beats, not time: a pause of our own event loop must not be blamed on the other side.
    this.#timer = setInterval(() => {
      if (this.#silentBeats++ < MISSED_HEARTBEATS) beat?.();
      else this.#events.silence(MISSED_HEARTBEATS * terms.heartbeat);
    }, terms.heartbeat);
    (this.#timer as { unref?(): void }).unref?.();
  }

  /** Takes bytes from the connection. */
  receive(chunk: Uint8Array): void {
    this.#silentBeats = 0;
    if (this.#stopped()) return;
    try {
      for (const { kind, payload } of this.#decoder.push(chunk)) {
        if (kind === FrameKind.message) this.#events.message(decodeMessage(payload, this.#schema));
        else if (this.#state === "handshake") throw violation("data before the handshake");
        else if (kind === FrameKind.data) this.#takeData(payload);
        else this.#takeCredit(payload);
        if (this.#stopped()) return;
      }
    } catch (error) {
      if (!(error instanceof M2Error)) throw error;
      this.#events.violation(error);
    }
  }

  #stopped(): boolean {
    return this.#state === "stopped";
  }

  #takeData(payload: Uint8Array): void {
    this.#mayReceive -= payload.length;
    if (this.#mayReceive < 0) throw violation("more data than there was credit for");
    this.#inbox.push(payload);
  }

  #takeCredit(payload: Uint8Array): void {
    this.#maySend += decodeCount(payload);
    if (payload.length !== 4 || this.#maySend > WINDOW) throw violation("credit for unsent data");
    this.flush();
  }

  /** Sends a message now, ahead of any data that waits for credit. */
  send(message: Outgoing): void {
    this.#link.send(encodeMessage(message));
  }

  /** Sends data, in order. Resolves when all of it has left, or never will. */
  write(bytes: Uint8Array): Promise<void> {
    return new Promise((sent) => {
      if (this.#stopped() || bytes.length === 0) return sent();
      this.#outbox.push({ bytes, sent });
      this.flush();
    });
  }

  /** Sends as much waiting data as the credit and the link allow. */
  flush(): void {
    while (this.#outbox.length > 0 && this.#maySend > 0 && !this.#link.congested?.()) {
      const next = this.#outbox[0];
      const piece = next.bytes.subarray(0, Math.min(this.#maySend, this.#decoder.frameBytes));
      next.bytes = next.bytes.subarray(piece.length);
      this.#maySend -= piece.length;
      if (next.bytes.length === 0) this.#outbox.shift()?.sent();
      this.#link.send(encodeFrame(FrameKind.data, piece));
    }
  }

  /** The next data. Reading is what gives the other side credit. */
  async read(): Promise<Uint8Array | null> {
    const bytes = await this.#inbox.read();
    this.#creditOwed += bytes?.length ?? 0;
    if (this.#creditOwed >= WINDOW / 4 && !this.#stopped()) {
      this.#link.send(encodeFrame(FrameKind.credit, encodeCount(this.#creditOwed)));
      this.#mayReceive += this.#creditOwed;
      this.#creditOwed = 0;
    }
    return bytes;
  }

  /** Stops receiving and writing. After the data so far, reads give `null` or reject with `error`. */
  stop(error?: Error): void {
    if (this.#stopped()) return;
    this.#state = "stopped";
    clearInterval(this.#timer);
    this.#inbox.end(error);
    for (const { sent } of this.#outbox.splice(0)) sent();
  }
}
