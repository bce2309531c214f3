import { ParseError } from "../parse-error.js";

/** Some of the user's text, and what a message calls it, such as a file's name. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** A log of a terminal session keeps these. */
export const COLOUR_CODE = new RegExp(`${"\x1b"}\\[[\\d;]*[mK]`, "g");

/** A source that is one argument of a command line. */
const ARGUMENT = /^(argument \d+|--\w+)$/;

/** An error whose message names the source and the place in it, and shows that place. */
export function errorAt(
  { name, text }: Source,
  offset: number,
  reason: string,
  code: "parse" | "limit" = "parse",
): ParseError {
  const error = new ParseError(reason, text, offset, code);
  const { line, column } = error;
  const isOneLine = ARGUMENT.test(name) && !text.includes("\n");
  const place = isOneLine ? `column ${column}` : `line ${line}, column ${column}`;
  const excerpt = error.message.split("\n").slice(-2).join("\n");
  error.message = `${name}, ${place}: ${reason}\n${excerpt}`;
  return error;
}

/** "1 column", "2 columns". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
