import { M2Error } from "@m2js/algebra-types";

/** Macaulay2 reported an error. The session goes on. */
export class EvaluationError extends M2Error {
  /** M2's own message, without its place. */
  readonly m2Message: string;
  /** The line in the user's code, from 1; `undefined` for an operation. */
  readonly line: number | undefined;
  /** The column in that line, from 1. */
  readonly column: number | undefined;

  constructor(message: string, m2Message: string, place?: { line: number; column: number }) {
    super("evaluation", message);
    this.m2Message = m2Message;
    this.line = place?.line;
    this.column = place?.column;
  }
}
