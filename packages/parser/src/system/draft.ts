import { errorAt, type Source } from "./source.js";

/** A stretch of a draft. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text of the same length and with the same lines, that says nothing. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/**
 * A working copy of the user's text. Every edit keeps its length, so that an offset in the copy is
 * an offset in the file, however much has been cleared away.
 */
export class Draft {
  readonly source: Source;
  text: string;

  constructor(source: Source) {
    this.source = source;
    this.text = source.text;
  }

  /** Puts `text` in place of as many characters. */
  put(offset: number, text: string): void {
    this.text = this.text.slice(0, offset) + text + this.text.slice(offset + text.length);
  }

  /** Blanks each match of a global pattern. `replace` may give a text to end the blank with. */
  erase(pattern: RegExp, replace?: (match: RegExpExecArray) => string | undefined): void {
    let [edited, done] = ["", 0];
    for (const match of this.text.matchAll(pattern)) {
      const kept = replace?.(match) ?? "";
      edited += this.text.slice(done, match.index) + blank(match[0].slice(kept.length)) + kept;
      done = match.index + match[0].length;
    }
    this.text = edited + this.text.slice(done);
  }

  fail(offset: number, reason: string): never {
    throw errorAt(this.source, offset, reason);
  }
}
