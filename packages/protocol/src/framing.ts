/** Receives what M2 wrote, in order. */
export interface FrameListener {
  /** Bytes that M2 printed. They are only valid during the call. */
  output(bytes: Uint8Array): void;
  /**
   * `B`: call `number` begins. `E`: M2 is idle. `I`: the call wants input. `N`: a nested
   * interpreter does. `X`: M2 is about to exit, or to restart itself. `T`: the engine's trace starts,
   * or with the number 0 ends.
   */
  mark(kind: string, number: number): void;
  /** The whole reply of the call that began last. */
  reply(bytes: Uint8Array): void;
  /** A whole report of that call's progress. */
  progress?(bytes: Uint8Array): void;
  /** A whole note of that call's: a warning, a question, or the start or end of a route. */
  note?(bytes: Uint8Array): void;
}

/** The marks that announce some bytes, and the listener's method for each. */
const PAYLOADS: Readonly<Record<string, "reply" | "progress" | "note">> = {
  R: "reply",
  P: "progress",
  Q: "note",
};

const RECORD_SEPARATOR = 0x1e;
const SEMICOLON = 0x3b;
const MAX_NUMBER_LENGTH = 16;
const NOTHING = new Uint8Array(0);

/** A fresh secret for a session's marks. */
export function newSecret(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Splits M2's output at the driver's marks: a record separator, the secret, a letter, a number and
 * a semicolon. After an `R`, a `P` or a `Q` come that many bytes of reply, progress or note, which
 * are gathered in one buffer.
 */
export class Framer {
  readonly #prefix: Uint8Array;
  readonly #listener: FrameListener;
  /** The end of the last chunk, where it may be the start of a mark. */
  #undecided: Uint8Array = NOTHING;
  #reply: Uint8Array | undefined;
  #filled = 0;
  #kind = "R";

  constructor(secret: string, listener: FrameListener) {
    this.#prefix = new TextEncoder().encode(`\x1e${secret}`);
    this.#listener = listener;
  }

  /** Takes the next chunk, which may end anywhere. */
  push(chunk: Uint8Array): void {
    let bytes = chunk;
    if (this.#undecided.length > 0) {
      bytes = new Uint8Array(this.#undecided.length + chunk.length);
      bytes.set(this.#undecided);
      bytes.set(chunk, this.#undecided.length);
      this.#undecided = NOTHING;
    }
    let done = 0;
    for (
      let at = bytes.indexOf(RECORD_SEPARATOR);
      at >= 0;
      at = bytes.indexOf(RECORD_SEPARATOR, at + 1)
    ) {
      const end = this.#markEnd(bytes, at);
      if (end < 0) continue;
      this.#text(bytes.subarray(done, at));
      if (end === bytes.length) {
        this.#undecided = Uint8Array.from(bytes.subarray(at));
        return;
      }
      let number = 0;
      for (let digit = at + this.#prefix.length + 1; digit < end; digit++)
        number = number * 10 + bytes[digit] - 0x30;
      this.#mark(String.fromCharCode(bytes[at + this.#prefix.length]), number);
      done = end + 1;
    }
    this.#text(bytes.subarray(done));
  }

  /** Where the semicolon of the mark at `start` is: `bytes.length` if still to come, -1 for no mark. */
  #markEnd(bytes: Uint8Array, start: number): number {
    const { length } = this.#prefix;
    for (let offset = 0; offset <= length + MAX_NUMBER_LENGTH; offset++) {
      const byte = bytes[start + offset];
      if (byte === undefined || (offset > length && byte === SEMICOLON)) return start + offset;
      if (
        offset < length
          ? byte !== this.#prefix[offset]
          : offset > length && (byte < 0x30 || byte > 0x39)
      )
        break;
    }
    return -1;
  }

  #mark(kind: string, number: number): void {
    // A reply that is still open here was cut short by an interrupt.
    this.#kind = kind;
    this.#reply = kind in PAYLOADS ? new Uint8Array(number) : undefined;
    this.#filled = 0;
    if (!this.#reply) this.#listener.mark(kind, number);
  }

  #text(bytes: Uint8Array): void {
    const reply = this.#reply;
    const taken = reply ? Math.min(bytes.length, reply.length - this.#filled) : 0;
    if (reply) {
      reply.set(bytes.subarray(0, taken), this.#filled);
      this.#filled += taken;
      if (this.#filled < reply.length) return;
      this.#reply = undefined;
      this.#listener[PAYLOADS[this.#kind]]?.(reply);
    }
    if (taken < bytes.length) this.#listener.output(bytes.subarray(taken));
  }
}
