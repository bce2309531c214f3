import { M2Error } from "@m2js/algebra-types";

// `list.map(operation)` passes each item with its index and the list. Where the items are
// polynomials, those three are also generators of an ideal, and only the caller tells which is meant.

/** The arguments may be generators, or what `map` passes to its callback. */
export class MaybeMappedError extends M2Error {
  constructor(name: string) {
    super(
      "invalid-argument",
      `These arguments of ${name} may be generators, or what map passes to its callback. Put all generators in one array, or write list.map((f) => ${name}(f)).`,
    );
  }
}

/** The frame of an array's own method, as V8 and JavaScriptCore write it. */
const ARRAY_METHOD = /^.*\n\s*at (?:Array\.)?(?:map|flatMap|forEach) \((?:<anonymous>|native)/;

/** Whether `callee`, which is running, was called by an array's own method. False where the runtime does not tell. */
export function isCalledByArray(callee: unknown, args: readonly unknown[]): boolean {
  if (args.length !== 3 || typeof args[1] !== "number" || !Array.isArray(args[2])) return false;
  const trace = { stack: "" };
  const errors = Error as { captureStackTrace?(target: object, above: unknown): void };
  errors.captureStackTrace?.(trace, callee);
  return ARRAY_METHOD.test(trace.stack);
}
