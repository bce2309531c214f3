import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { checkDepth } from "./code-depth.js";

const ARGUMENTS = "m2jsArguments";
const MAX_PLAIN_LENGTH = 400;

const BINARY = new Set("+ - * / // % ^ _ # == != === =!= < > <= >= | || ++ ** .. => :".split(" "));
const TOKEN =
  / *(?:([A-Za-z][A-Za-z\d']*|\d+(?:\.\d+)?(?![A-Za-z\d])|"[ !#-[\]-~]*")|([-+*/%^_#=!<>|.:]+)|([,()[\]{}]))/y;

/**
 * Whether `code` is certainly one well-formed expression that assigns nothing. Such code can be
 * part of the request itself. Any other goes through `value`, of which M2 keeps 250 bytes for ever.
 */
export function isPlainExpression(code: string, keywords: ReadonlySet<string>): boolean {
  if (code.length > MAX_PLAIN_LENGTH) return false;
  const closers: string[] = [];
  let previous: "operand" | "opening" | "operator" = "operator";
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < code.length; ) {
    const [, operand, operator, punctuation] = TOKEN.exec(code) ?? [];
    if (operand) {
      if (keywords.has(operand)) return false;
      previous = "operand";
    } else if (operator || punctuation === ",") {
      const isBinary =
        previous === "operand" && (operator ? BINARY.has(operator) : closers.length > 0);
      if (!isBinary && operator !== "-" && operator !== "#") return false;
      previous = "operator";
    } else if ("([{".includes(punctuation)) {
      closers.push(")]}"["([{".indexOf(punctuation)]);
      previous = "opening";
    } else if (punctuation && previous !== "operator" && closers.pop() === punctuation) {
      previous = "operand";
    } else return false;
  }
  return previous === "operand" && closers.length === 0;
}

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|\/\/\/.*?(?:\/\/\/|$)|--[^\n]*|-\*.*?(?:\*-|$)/gs;

/** M2 code as the user wrote it: a string, or the pieces of a template. */
export class UserCode {
  readonly #pieces: readonly string[];

  constructor(code: string | TemplateStringsArray, valueCount: number) {
    if (typeof code !== "string" && !Array.isArray(code?.raw)) {
      throw invalidArgument(`Expected M2 code as a string or a template, not ${brief(code)}.`);
    }
    // Raw, so that a backslash in a template means what it means in M2.
    this.#pieces = typeof code === "string" ? [code] : code.raw;
    if (valueCount !== this.#pieces.length - 1) {
      throw invalidArgument(
        "Pass values to M2 code in a template: evaluate`…`, not evaluate(code, values).",
      );
    }
    const marked = this.#pieces.join("\0");
    checkDepth(marked, STRING_OR_COMMENT);
    if (valueCount === 0) return;
    if (marked.replace(STRING_OR_COMMENT, "").split("\0").length <= valueCount) {
      throw invalidArgument(
        "A value cannot go inside an M2 string or comment. Put it outside the quotes, and join strings with |.",
      );
    }
  }

  #placeholder(index: number, inline: boolean): string {
    return inline ? `(${ARGUMENTS}#${index})` : `(m2jsValue${index})`;
  }

  #join(placeholder: (index: number) => string): string {
    return this.#pieces.reduce((text, piece, index) => text + placeholder(index - 1) + piece);
  }

  /** A line that copies the values to locals, for closures to keep, and shows the driver the scope. */
  get #preamble(): string {
    const copies = this.#pieces.slice(1).map((_, i) => `m2jsValue${i}:=${ARGUMENTS}#${i};`);
    if (this.#pieces.some((piece) => piece.includes(":="))) copies.push(`${ARGUMENTS}=()->0;`);
    return copies.length > 0 ? `${copies.join("")}null;\n` : "";
  }

  /** The text for M2: as part of the request itself, or for `value`. */
  text(inline: boolean): string {
    const code = this.#join((index) => this.#placeholder(index, inline));
    return inline ? code : this.#preamble + code;
  }

  /** Turns a place in `text(inline)`, with a column as M2 counts it from 0, into the user's. */
  locate(
    inline: boolean,
    m2Line: number,
    m2Column: number,
    countsBytes: boolean,
  ): { line: number; column: number; excerpt: string } {
    const sent = this.#join((index) => this.#placeholder(index, inline)).split("\n");
    const wanted = inline ? 1 : m2Line - Number(this.#preamble !== "");
    const line = Math.max(1, Math.min(wanted, sent.length));
    const characters = [...sent[line - 1]];
    let count = 0;
    for (
      let column = 0;
      count < characters.length && (wanted > line || column < m2Column);
      count++
    ) {
      const size = countsBytes ? new TextEncoder().encode(characters[count]).length : 1;
      column = characters[count] === "\t" ? column + 8 - (column % 8) : column + size;
    }
    const shown = (part: string[]): string[] => [
      ...part
        .join("")
        .replace(/\(m2js(?:Value|Arguments#)\d+\)/g, "$${…}")
        .replace(/\t/g, " "),
    ];
    const [before, after] = [shown(characters.slice(0, count)), shown(characters.slice(count))];
    const lead = before.slice(-60);
    const excerpt = `  ${lead.join("")}${after.slice(0, 40).join("")}\n  ${" ".repeat(lead.length)}^`;
    return { line, column: before.length + 1, excerpt };
  }
}
