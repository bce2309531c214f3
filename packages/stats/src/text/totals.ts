import { brief } from "@m2js/algebra-types/internal";
import type { Entry } from "../model/records.js";
import { isTotalLabel } from "./fields.js";
import type { Reading } from "./options.js";
import { findSubtotals } from "./subtotals.js";
import { TableError } from "./table-error.js";

/** A count with its line. A count that is missing is NaN. */
export interface CountedEntry extends Entry {
  readonly line: number;
}

/** A level that holds totals, or may. */
interface Suspect {
  readonly axis: number;
  readonly level: string;
  readonly line: number;
  /** Why it is not certain; `undefined` if it is. */
  readonly doubt?: string;
}

const isMarked = (label: string): boolean => label === "" || isTotalLabel(label);

/**
 * Gives, for an entry, the sum over `axes` of the unmarked entries that agree with it elsewhere.
 * A missing count is taken as `gap`.
 */
function summing(entries: readonly Entry[], gap: number): (entry: Entry, axes: number[]) => number {
  const cache = new Map<string, Map<string, number>>();
  return (entry, axes) => {
    const keyOf = ({ labels }: Entry): string =>
      labels.filter((_, at) => !axes.includes(at)).join("\n");
    let sums = cache.get(String(axes));
    if (!sums) {
      sums = new Map();
      for (const other of entries) {
        if (axes.some((axis) => isMarked(other.labels[axis]))) continue;
        const count = Number.isNaN(other.count) ? gap : other.count;
        sums.set(keyOf(other), (sums.get(keyOf(other)) ?? 0) + count);
      }
      cache.set(String(axes), sums);
    }
    return sums.get(keyOf(entry)) ?? 0;
  };
}

const totalOf = (entries: readonly Entry[]): number =>
  entries.reduce((sum, { count }) => sum + (count || 0), 0);

function grandTotals(entries: readonly CountedEntry[], axis: number): Suspect[] {
  const [sum, most] = [summing(entries, 0), summing(entries, Infinity)];
  const levels = [...new Set(entries.map(({ labels }) => labels[axis]))];
  const plain = levels.filter((level) => !isMarked(level));
  const entriesAt = (level: string): CountedEntry[] =>
    entries.filter(({ labels }) => labels[axis] === level);
  const addsUp = (entry: Entry): boolean => {
    const marked = [...entry.labels.keys()].filter((at) => isMarked(entry.labels[at]));
    const fits = (axes: number[]): boolean =>
      sum(entry, axes) <= entry.count && entry.count <= most(entry, axes);
    return Number.isNaN(entry.count) || fits([axis]) || fits(marked);
  };

  const labelled = levels.filter(isMarked).flatMap((level): Suspect[] => {
    const own = entriesAt(level);
    const wrong = plain.length > 1 ? own.find((entry) => !addsUp(entry)) : own[0];
    if (!wrong) return [{ axis, level, line: own[0].line }];
    const doubt = "is labelled as totals, but is not the sum of the others";
    return level === "" ? [] : [{ axis, level, line: wrong.line, doubt }];
  });
  if (labelled.length > 0 || plain.length < 3) return labelled;

  // Without a label, totals stand last or first.
  const whole = totalOf(entries.filter(({ labels }) => !isMarked(labels[axis])));
  const level = [plain[plain.length - 1], plain[0]].find((candidate) => {
    const own = entriesAt(candidate);
    const isHalf = (entry: Entry): boolean =>
      Number.isNaN(entry.count) || 2 * entry.count === sum(entry, [axis]);
    const hasGaps = own.some(({ count }) => Number.isNaN(count));
    return totalOf(own) > 0 && own.every(isHalf) && (hasGaps || 2 * totalOf(own) === whole);
  });
  if (level === undefined) return [];
  return [
    {
      axis,
      level,
      line: entriesAt(level)[0].line,
      doubt: "is the sum of the others, so it may be totals",
    },
  ];
}

function suspectsAmongCounts(entries: readonly CountedEntry[], axis: number): Suspect[] {
  const grand = grandTotals(entries, axis);
  // Totals that add up show that all the rest are data.
  if (grand.some(({ doubt }) => !doubt)) return grand;
  const unmarked = entries.filter(({ labels }) => !isMarked(labels[axis]));
  const subtotals = findSubtotals(unmarked, axis).map((subtotal) => ({
    ...subtotal,
    axis,
    line: entries.filter(({ labels }) => labels[axis] === subtotal.level)[0].line,
  }));
  if (subtotals.length === 0) return grand;
  const rest = entries.filter(({ labels }) => !subtotals.some((s) => s.level === labels[axis]));
  return [...subtotals, ...grandTotals(rest, axis)];
}

/** In `events,n` the last column is each group's size. In `Y,N` it is not. */
function groupSizes(entries: readonly CountedEntry[]): Suspect[] {
  const sizes = entries.filter(({ labels }) => /^(?:n|size|trials)$/i.test(labels[1]));
  const sum = summing(entries, 0);
  const isAnswer = entries.some(({ labels }) => /^(?:[yjs]|yes)$/i.test(labels[1]));
  if (sizes.length === 0 || isAnswer || sizes.some((size) => 2 * size.count < sum(size, [1])))
    return [];
  const [{ labels, line }] = sizes;
  return [{ axis: 1, level: labels[1], line, doubt: "may be totals, by its label" }];
}

/** Observations have no counts to add up, but a spreadsheet may end them with a row of totals. */
function suspectsAmongObservations(entries: readonly CountedEntry[], axis: number): Suspect[] {
  const { labels, line } = entries[entries.length - 1];
  const level = labels[axis];
  const isAlone = entries.filter((entry) => entry.labels[axis] === level).length === 1;
  return isAlone && isTotalLabel(level) ? [{ axis, level, line, doubt: "may be totals" }] : [];
}

/** Leaves out rows and columns of totals, with a note. Throws at one that is in doubt. */
export function withoutTotals(
  names: readonly string[],
  entries: readonly CountedEntry[],
  { options, notes }: Reading,
): CountedEntry[] {
  const find = options.layout === "observations" ? suspectsAmongObservations : suspectsAmongCounts;
  const suspects = names.flatMap((_, axis) => find(entries, axis));
  if (options.layout === "grid" && !suspects.some(({ axis }) => axis === 1))
    suspects.push(...groupSizes(entries));
  const dropped = suspects.filter(({ axis, level, line, doubt }) => {
    const name = `${options.layout === "grid" ? ["row", "column"][axis] : names[axis]} ${brief(level)}`;
    if (doubt && !options.totals) {
      throw new TableError(line, `${name} ${doubt}.`, [
        { meaning: "it holds totals", options: { totals: "drop" } },
        { meaning: "it holds data", options: { totals: "keep" } },
      ]);
    }
    if (doubt && options.totals === "keep") return false;
    notes.push(`The totals in ${name} were left out.`);
    return true;
  });
  return entries.filter(({ labels }) => !dropped.some(({ axis, level }) => labels[axis] === level));
}
