const HIGH_WATER = 1 << 20;

/** A source that can be told to hold back, such as a Node stream. */
export interface Pausable {
  pause(): void;
  resume(): void;
}

/** Turns chunks that a source pushes into `Channel.read`, pausing the source for a slow reader. */
export class ByteQueue {
  readonly #source: Pausable | undefined;
  readonly #chunks: Uint8Array[] = [];
  #size = 0;
  #paused = false;
  #ending: { readonly error: Error | undefined } | undefined;
  #wake: (() => void) | undefined;

  constructor(source?: Pausable) {
    this.#source = source;
  }

  /** Adds a chunk, unless the queue has ended. */
  push(chunk: Uint8Array): void {
    if (this.#ending) return;
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size >= HIGH_WATER) {
      this.#paused = true;
      this.#source?.pause();
    }
    this.#wake?.();
  }

  /** After the chunks so far, reads give `null` or reject with `error`. The first call counts. */
  end(error?: Error): void {
    this.#ending ??= { error };
    this.#wake?.();
  }

  /** The next chunk. */
  async read(): Promise<Uint8Array | null> {
    if (this.#chunks.length === 0 && !this.#ending) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    const chunk = this.#chunks.shift();
    if (!chunk) {
      if (this.#ending?.error) throw this.#ending.error;
      return null;
    }
    this.#size -= chunk.length;
    if (this.#paused && this.#size < HIGH_WATER / 2) {
      this.#paused = false;
      this.#source?.resume();
    }
    return chunk;
  }
}
