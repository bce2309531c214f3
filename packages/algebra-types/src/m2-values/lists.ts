import { demand, itemsOf } from "../base/checks.js";

/** Which of M2's three lists an array stands for: `{…}`, `(…)` or `[…]`. */
export type ListKind = "List" | "Sequence" | "Array";

const kinds = new WeakMap<readonly unknown[], ListKind>();

/** A copy of `items` that M2 receives as a list of the given kind. */
export function listOf<T>(kind: ListKind, items: Iterable<T>): T[] {
  demand(["List", "Sequence", "Array"].includes(kind), '"List", "Sequence" or "Array"', kind);
  const list = itemsOf(items, "items");
  if (kind !== "List") kinds.set(list, kind);
  return list;
}

/** The kind of list that an array came from, or goes in as. A plain array is a `List`. */
export function listKind(items: readonly unknown[]): ListKind {
  return kinds.get(items) ?? "List";
}
