import { M2Error } from "@m2js/algebra-types";

/** How much of a long line an error shows on each side of the place. */
const EXCERPT_REACH = 36;

function locate(text: string, offset: number): { line: number; column: number; excerpt: string } {
  const lines = text.slice(0, offset).split("\n");
  const before = lines[lines.length - 1];
  const after = text.slice(offset, offset + EXCERPT_REACH + 1).split("\n")[0];
  const head = before.length > EXCERPT_REACH ? `…${before.slice(-EXCERPT_REACH)}` : before;
  const tail = after.length > EXCERPT_REACH ? `${after.slice(0, EXCERPT_REACH)}…` : after;
  // Control characters would move the caret, or act on the terminal that shows the message.
  const shown = (head + tail).replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, " ").trimEnd();
  const excerpt = `  ${shown}\n  ${" ".repeat([...head].length)}^`;
  return { line: lines.length, column: before.length + 1, excerpt };
}

/**
 * Text that could not be read. The message shows the place with a caret. Its `code` is `parse`,
 * or `limit` where the text is well formed but asks for too much.
 */
export class ParseError extends M2Error {
  override name = "ParseError";
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  /** The index of the place in the text. */
  readonly offset: number;
  /** What was wrong, without the place. */
  readonly reason: string;

  constructor(reason: string, text: string, offset: number, code: "parse" | "limit" = "parse") {
    const { line, column, excerpt } = locate(text, offset);
    const place = text.includes("\n") ? `line ${line}, column ${column}` : `column ${column}`;
    super(code, `${reason}\nAt ${place}:\n${excerpt}`);
    this.line = line;
    this.column = column;
    this.offset = offset;
    this.reason = reason;
  }
}

/** Gives a place in the text to an error that a value's own checks raised. */
export function placed(error: unknown, text: string, offset: number): unknown {
  if (!(error instanceof M2Error) || error instanceof ParseError) return error;
  return new ParseError(error.message, text, offset, error.code === "limit" ? "limit" : "parse");
}
