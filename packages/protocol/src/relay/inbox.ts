const EMPTY = new Uint8Array(0);

/**
 * Received bytes that wait for their reader. They are joined as they come: a list of chunks would
 * let a peer that sends one byte a frame cost a hundred times its window.
 */
export class Inbox {
  #bytes: Uint8Array = EMPTY;
  #size = 0;
  #ending: { readonly error: Error | undefined } | undefined;
  #wake: (() => void) | undefined;

  /** Adds `chunk`, which the inbox then owns. */
  push(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    const size = this.#size + chunk.length;
    if (this.#size === 0) this.#bytes = chunk;
    else {
      if (size > this.#bytes.length) {
        const grown = new Uint8Array(2 * size);
        grown.set(this.#bytes);
        this.#bytes = grown;
      }
      this.#bytes.set(chunk, this.#size);
    }
    this.#size = size;
    this.#wake?.();
  }

  /** After the bytes so far, reads give `null` or reject with `error`. */
  end(error?: Error): void {
    this.#ending = { error };
    this.#wake?.();
  }

  /** All that has come since the last read. */
  async read(): Promise<Uint8Array | null> {
    if (this.#size === 0 && !this.#ending) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    if (this.#size === 0) {
      if (this.#ending?.error) throw this.#ending.error;
      return null;
    }
    const bytes = this.#bytes.subarray(0, this.#size);
    this.#bytes = EMPTY;
    this.#size = 0;
    return bytes;
  }
}
