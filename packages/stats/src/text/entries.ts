import { brief } from "@m2js/algebra-types/internal";
import { tabulate } from "../model/records.js";
import type { Table } from "../model/table.js";
import { isMissing, readCount } from "./fields.js";
import type { Reading } from "./options.js";
import { settleSpellings } from "./spellings.js";
import { TableError } from "./table-error.js";
import { type CountedEntry, withoutTotals } from "./totals.js";

/** What every layout comes down to: the factors' names, and the text of each count with its levels. */
export interface Listing {
  readonly names: readonly string[];
  readonly entries: readonly {
    readonly line: number;
    readonly labels: readonly string[];
    readonly field: string;
  }[];
}

const cellName = (names: readonly string[], labels: readonly string[]): string =>
  labels.map((label, axis) => `${names[axis]} ${brief(label)}`).join(", ");

function withoutEmptyLabels(
  names: readonly string[],
  entries: CountedEntry[],
  { options, notes }: Reading,
): CountedEntry[] {
  // A grid's labels were written on purpose, but a data frame has NA wherever a value is unknown.
  // Whoever gives the option means either.
  const isAsked = options.emptyLabels !== undefined;
  const isEmpty = (label: string): boolean =>
    label === "" ||
    (label === "NA" && (isAsked || options.layout !== "grid")) ||
    (label === "<NA>" && isAsked);
  const [first] = entries.filter(({ labels }) => labels.some(isEmpty));
  if (!first || options.emptyLabels === "keep") return entries;
  if (!options.emptyLabels) {
    throw new TableError(first.line, `a level is missing in ${cellName(names, first.labels)}.`, [
      { meaning: "such rows are to be left out", options: { emptyLabels: "drop" } },
      { meaning: "that is a level of its own", options: { emptyLabels: "keep" } },
    ]);
  }
  const kept = entries.filter(({ labels }) => !labels.some(isEmpty));
  const size = (list: CountedEntry[]): number =>
    options.layout === "observations"
      ? list.reduce((sum, { count }) => sum + count, 0)
      : list.length;
  const left = size(entries) - size(kept);
  notes.push(
    `Entries with a missing level were left out: ${left}, the first on line ${first.line}.`,
  );
  return kept;
}

/** Reads the counts, leaves out totals, and adds the rest up to a table. */
export function tableOf({ names, entries: listed }: Listing, reading: Reading): Table {
  const { options } = reading;
  const counted = listed.map(({ line, labels, field }) => ({
    line,
    labels,
    count: isMissing(field) ? Number.NaN : readCount(field, line, cellName(names, labels), options),
  }));
  const data = withoutEmptyLabels(names, withoutTotals(names, counted, reading), reading);
  const entries = settleSpellings(names, data, reading);
  if (entries.length === 0) throw new TableError(listed[0].line, "no counts are left.");
  const isSingle = (axis: number): boolean =>
    entries.every(({ labels }) => labels[axis] === entries[0].labels[axis]);
  if (options.layout === "grid" && [0, 1].some(isSingle)) {
    throw new TableError(
      entries[0].line,
      "only one row or column of counts is left. In place of totals, give the counts of the other outcome.",
    );
  }
  const missing = entries.filter(({ count }) => Number.isNaN(count));
  if (missing.length > 0 && !options.emptyCounts) {
    throw new TableError(
      missing[0].line,
      `there is no count for ${cellName(names, missing[0].labels)}.`,
      [
        { meaning: "it is 0", options: { emptyCounts: "zero" } },
        { meaning: "the cell cannot occur", options: { emptyCounts: "structural" } },
      ],
    );
  }
  const table = tabulate(
    names,
    entries.map(({ labels, count }) => ({ labels, count: count || 0 })),
  );
  if (missing.length === 0 || options.emptyCounts === "zero") return table;
  return { ...table, structuralZeros: missing.map(({ labels }) => labels) };
}
