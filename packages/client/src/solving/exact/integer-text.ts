import type { Work } from "@m2js/algebra-types/internal";
import { integerData } from "../../wire/integer-data.js";
import { type Coefficients, each } from "./branch.js";

/** Lists of integers as texts for M2's `value`. Unlike a call's arguments, they are written in slices. */
export function* integerText(lists: readonly Coefficients[]): Work<string[]> {
  return yield* each(lists, function* (list) {
    const literals: string[] = [];
    for (const n of list) {
      literals.push(integerData(n));
      yield;
    }
    return `{${literals}}`;
  });
}
