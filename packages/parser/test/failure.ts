import { ParseError } from "@m2js/parser";

/** The ParseError that `call` throws. */
export function failure(call: () => unknown): ParseError {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error(`Expected a ParseError, but got ${result}.`);
}
