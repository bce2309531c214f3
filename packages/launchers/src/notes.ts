/** A line that a launcher's script put into M2's output: its first word, and the rest. */
export interface Note {
  readonly kind: string;
  readonly text: string;
}

/** No UTF-8 text holds this byte. */
const LEAD = 0xfe;
const NEWLINE = 0x0a;
const LONGEST_NOTE = 4096;
const NOTHING = Buffer.alloc(0);

/** Takes notes (`note` in prelude.sh) out of a stream, and leaves every other byte as it was. */
export class NoteFilter {
  readonly #prefix: Buffer;
  /** The end of the last chunk, if it may be the start of a note. */
  #held: Buffer = NOTHING;

  constructor(mark: string) {
    this.#prefix = Buffer.concat([Buffer.of(LEAD), Buffer.from(`${mark} `)]);
  }

  /** The notes in a chunk and the bytes between them, in order. A chunk may end anywhere. */
  *split(chunk: Uint8Array): Generator<Note | Uint8Array> {
    const fresh = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, fresh]) : fresh;
    this.#held = NOTHING;
    let done = 0;
    for (let at = bytes.indexOf(LEAD); at >= 0; at = bytes.indexOf(LEAD, at + 1)) {
      const length = Math.min(this.#prefix.length, bytes.length - at);
      if (this.#prefix.compare(bytes, at, at + length, 0, length) !== 0) continue;
      if (at > done) yield bytes.subarray(done, at);
      done = at;
      const line = bytes.subarray(at, at + LONGEST_NOTE);
      const newline = line.indexOf(NEWLINE);
      if (newline < 0 && line.length < LONGEST_NOTE) {
        this.#held = Buffer.from(line);
        return;
      }
      const end = newline < 0 ? line.length : newline;
      const [kind = "", ...words] = line.toString("utf8", this.#prefix.length, end).split(" ");
      yield { kind, text: words.join(" ") };
      done = at + (newline < 0 ? end : end + 1);
      at = done - 1;
    }
    if (done < bytes.length) yield bytes.subarray(done);
  }

  /** What was held back when the stream ended. */
  rest(): Uint8Array {
    return this.#held;
  }
}
