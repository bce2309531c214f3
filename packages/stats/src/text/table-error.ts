import { M2Error } from "@m2js/algebra-types";
import type { ParseTableOptions } from "./options.js";

/** One way to settle a doubt about a text. */
export interface Remedy {
  /** What the options say of the text, such as "they are totals". */
  readonly meaning: string;
  /** To be added to the options of the call that failed. */
  readonly options: ParseTableOptions;
}

function advice({ meaning, options }: Remedy): string {
  const fields = Object.entries(options).map(
    ([name, value]) => `${name}: ${JSON.stringify(value)}`,
  );
  return ` If ${meaning}, pass { ${fields.join(", ")} }.`;
}

/** A text that is no table, or that could be several. Its `code` is `parse`. */
export class TableError extends M2Error {
  override name = "TableError";
  /** The line of the text, counted from 1. */
  readonly line: number;
  /** The cause, without the line and the remedies. */
  readonly reason: string;
  /** The readings to choose from. Empty where the text itself needs mending. */
  readonly remedies: readonly Remedy[];

  constructor(line: number, reason: string, remedies: readonly Remedy[] = []) {
    super("parse", `Line ${line}: ${reason}${remedies.map(advice).join("")}`);
    this.line = line;
    this.reason = reason;
    this.remedies = remedies;
  }
}
