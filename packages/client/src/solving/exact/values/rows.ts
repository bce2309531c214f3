import type { BigFloat, Complex } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import { inOrder } from "../../order.js";
import { each } from "../branch.js";
import type { Place } from "./conjugates.js";

/** A solution, with the values of some unknowns. */
export interface Row {
  readonly place: Place;
  readonly values: readonly Complex[];
  readonly isReal: boolean;
}

export function* rowOf(place: Place, unknowns: readonly number[], precision: number): Work<Row> {
  const { conjugates, isReal } = place;
  const values = yield* each(unknowns, (k) =>
    conjugates.valueAt(place, conjugates.unknowns[k], precision),
  );
  return { place, values, isReal };
}

/** The rows in order. Those that round alike are told apart by more digits of `unknowns`. */
export function* sorted(
  rows: readonly Row[],
  unknowns: readonly number[],
  precision: number,
): Work<Row[]> {
  const keysOf = ({ values }: Row): BigFloat[] =>
    values.flatMap((value) => [value.real, value.imaginary]);
  const ties: Row[][] = [];
  for (const row of inOrder(rows.map((solution) => ({ solution, keys: keysOf(solution) })))) {
    const tie = ties.at(-1);
    const isTied =
      tie?.[0].isReal === row.isReal &&
      row.values.every((value, k) => value.equals(tie[0].values[k]));
    if (isTied) tie.push(row);
    else ties.push([row]);
  }
  const settled = yield* each(ties, function* (tie) {
    if (tie.length === 1) return tie;
    const finer = yield* each(tie, ({ place }) => rowOf(place, unknowns, 2 * precision));
    const original = new Map(tie.map((row) => [row.place, row]));
    return (yield* sorted(finer, unknowns, 2 * precision)).map(
      ({ place }) => original.get(place) as Row,
    );
  });
  return settled.flat();
}
