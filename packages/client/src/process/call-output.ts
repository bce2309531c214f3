import { errorStart } from "./error-text.js";

const TAIL_LENGTH = 1 << 16;

/** M2 ends a failed call at once, so text that is followed by this much time was only printed. */
const HOLD_TIME = 200;

/** What one call prints. It streams to the listener, all but the report of the call's own error. */
export class CallOutput {
  /** The end of all that was printed. */
  tail = "";
  /** While set, it gets the text in the listener's place. */
  diverted: ((text: string) => void) | undefined;
  readonly #listener: ((text: string) => void) | undefined;
  #decoder: TextDecoder | undefined;
  #held = "";
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(listener?: (text: string) => void) {
    this.#listener = listener;
  }

  push(bytes: Uint8Array): void {
    this.#decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    const text = this.#decoder.decode(bytes, { stream: true });
    this.tail += text;
    if (this.tail.length > 2 * TAIL_LENGTH) this.tail = this.tail.slice(-TAIL_LENGTH);
    this.diverted?.(text);
    if (this.diverted || !this.#listener) return;
    const start = this.#timer === undefined ? errorStart(text) : 0;
    if (start !== 0 && text) this.#listener(start < 0 ? text : text.slice(0, start));
    if (start < 0) return;
    this.#held += text.slice(start);
    this.#timer ??= setTimeout(() => this.end(), HOLD_TIME);
  }

  /** Passes on what was held back, or with `failed`, drops it. */
  end(failed = false): void {
    const held = this.#held;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#held = "";
    if (held && !failed) this.#listener?.(held);
  }
}
