import type { Work } from "@m2js/algebra-types/internal";
import { type Coefficients, each } from "./branch.js";

/** M2 code for the list of lists that {@link integerText} has written. */
export const READ_INTEGERS =
  "readIntegers := texts -> apply(texts, text -> apply(value text, floor));";

/**
 * Lists of long integers as texts for M2. It reads an integer one digit at a time, but a real through
 * MPFR, which is forty times as fast. So each is written as a real with precision enough to be exact.
 */
export function* integerText(lists: readonly Coefficients[]): Work<string[]> {
  return yield* each(lists, function* (list) {
    const literals: string[] = [];
    for (const n of list) {
      const digits = String(n);
      literals.push(`${digits}.p${4 * digits.length}`);
      yield;
    }
    return `{${literals}}`;
  });
}
