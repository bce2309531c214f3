import type { Entry } from "../model/records.js";

/** A label with a word for totals in it, as in "North Total" or "Total patients". */
const MENTIONS_TOTALS =
  /(?<!\p{L})(?:(?:sub-?)?totals?|sum|(?:zwischen)?summe|gesamt|ergebnis)(?!\p{L})/iu;

/** A label that may gather others, as in "All women" or "Both sexes". */
const GATHERS = /^(?:all|both|any|overall)\b/i;

/** Smaller counts are too often the sum of their neighbours by chance. */
const LEAST_TELLING = 10;

/** A level that holds the totals of some of the others, or may. */
interface Subtotal {
  readonly level: string;
  /** Why it is not certain; `undefined` if it is. */
  readonly doubt?: string;
}

/** Whether `rows[at]` is the sum of two or more rows next to it, going by `step`. */
function sumsRun(rows: readonly ReadonlyMap<string, number>[], at: number, step: 1 | -1): boolean {
  const left = new Map(rows[at]);
  for (let other = at + step, parts = 0; rows[other]; other += step) {
    for (const [cell, count] of rows[other]) {
      const rest = (left.get(cell) ?? 0) - count;
      if (rest < 0) return false;
      left.set(cell, rest);
    }
    if (rows[other].size > 0) parts++;
    if ([...left.values()].every((rest) => rest === 0)) return parts > 1;
  }
  return false;
}

/** The subtotals among the levels of one factor, found by their labels and by their counts. */
export function findSubtotals(entries: readonly Entry[], axis: number): Subtotal[] {
  const byLevel = new Map<string, Map<string, number>>();
  for (const { labels, count } of entries) {
    const row = byLevel.get(labels[axis]) ?? new Map<string, number>();
    const cell = labels.toSpliced(axis, 1).join("\n");
    if (count > 0) row.set(cell, (row.get(cell) ?? 0) + count);
    byLevel.set(labels[axis], row);
  }
  const rows = [...byLevel.values()];
  return [...byLevel].flatMap(([level, row], at): Subtotal[] => {
    const isSum = (): boolean => sumsRun(rows, at, -1) || sumsRun(rows, at, 1);
    if (MENTIONS_TOTALS.test(level))
      return [isSum() ? { level } : { level, doubt: "may be totals, by its label" }];
    const isTelling = [...row.values()].filter((count) => count >= LEAST_TELLING).length > 1;
    if (!(isTelling || GATHERS.test(level)) || !isSum()) return [];
    return [{ level, doubt: "is the sum of those next to it, so it may be totals" }];
  });
}
