import type { Polynomial, Ring } from "@m2js/algebra-types";
import { ParseError } from "../parse-error.js";
import { parsePolynomial } from "../typed/polynomials.js";
import { blank } from "./draft.js";
import { errorAt, type Source } from "./source.js";

/** One polynomial or equation, which knows its place in the user's text. */
export class Statement {
  readonly source: Source;
  readonly text: string;
  readonly #origin: (offset: number) => number;

  /** `origin` turns an offset in `text` into one in the source. */
  constructor(source: Source, text: string, origin: (offset: number) => number) {
    this.source = source;
    this.text = text;
    this.#origin = origin;
  }

  /** An error at an offset in the text; by default, at its first character. */
  error(reason: string, offset = this.text.search(/\S|$/), code?: "parse" | "limit"): ParseError {
    return errorAt(this.source, this.#origin(offset), reason, code);
  }

  /** What a parser makes of the text. Its errors get their place in the source. */
  read<T>(parser: (text: string) => T): T {
    try {
      return parser(this.text);
    } catch (error) {
      throw error instanceof ParseError
        ? this.error(error.reason, error.offset, error.code === "limit" ? "limit" : "parse")
        : error;
    }
  }

  /** The same, with a stretch blanked. */
  without(start: number, end = this.text.length): Statement {
    const { text } = this;
    const rest = text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);
    return new Statement(this.source, rest.trimEnd(), this.#origin);
  }

  /** The same, with `name` in place of each match of a global pattern. */
  respelled(pattern: RegExp, name: string): Statement {
    const matches = [...this.text.matchAll(pattern)];
    const origin = (offset: number): number => {
      let growth = 0;
      for (const { 0: typed, index } of matches)
        if (index + growth < offset) growth += name.length - typed.length;
      return this.#origin(offset - growth);
    };
    return new Statement(this.source, this.text.replace(pattern, name), origin);
  }

  /** Where each `=` or `==` starts and ends. */
  get equalsSigns(): [start: number, end: number][] {
    return [...this.text.matchAll(/(?<![<>!])==?/g)].map(({ 0: sign, index }) => [
      index,
      index + sign.length,
    ]);
  }
}

/** A statement as a polynomial: an equation is its left side minus its right. */
export function polynomialOf(statement: Statement, ring: Ring): Polynomial {
  const read = (side: Statement): Polynomial =>
    side.read((text) => parsePolynomial(text, ring) as Polynomial);
  const [sign] = statement.equalsSigns;
  if (!sign) return read(statement);
  const sides = [statement.without(sign[0]), statement.without(0, sign[1])];
  if (sides.some(({ text }) => !text))
    throw statement.error("An equation needs two sides.", sign[0]);
  return read(sides[0]).subtract(read(sides[1]));
}
