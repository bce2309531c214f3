import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import * as z from "zod";
import { Cells } from "./cells.js";
import type { Table } from "./table.js";

/** One observation, or one cell with its count: `{ hair: "red", eye: "blue", count: 17 }`. */
export type TableRecord = object;

/** How records become a table. */
export interface RecordOptions {
  /**
   * The field that holds the counts, or `false` where each record is one observation. By default,
   * a field named `count`, `freq`, `frequency` or `n`, in any case.
   */
  readonly countColumn?: string | false;
  /** The fields that are factors, in the table's order. By default, all but the counts. */
  readonly factors?: readonly string[];
}

export const recordFields = {
  countColumn: z.union([z.string(), z.literal(false)]).describe("a column's name, or false"),
  factors: z.array(z.string()).min(1).describe("a list of column names"),
};

/** The names that people give a column of counts. */
export const COUNT_NAME = /^(counts?|freq|frequency|n)$/i;

/** A count, and the level of each factor that it belongs to. */
export interface Entry {
  readonly labels: readonly string[];
  readonly count: number;
}

/** Adds entries up to a table. Levels come in order of appearance, and absent cells are 0. */
export function tabulate(names: readonly string[], entries: readonly Entry[]): Table {
  const factors = names.map((name, axis) => ({
    name,
    levels: [...new Set(entries.map(({ labels }) => labels[axis]))],
  }));
  const cells = new Cells(factors);
  const positions = factors.map(({ levels }) => new Map(levels.map((level, at) => [level, at])));
  const counts = new Float64Array(cells.size);
  for (const { labels, count } of entries) {
    counts[cells.at(labels.map((label, axis) => positions[axis].get(label) ?? 0))] += count;
  }
  return { factors, counts: cells.nest(counts) };
}

type Fields = Readonly<Record<string, unknown>>;

function findCountField(
  records: readonly Fields[],
  factors: RecordOptions["factors"],
): string | false {
  const [first] = records;
  const fields = Object.keys(first).filter((field) => !factors?.includes(field));
  const named = fields.filter((field) => COUNT_NAME.test(field));
  if (named.length === 1) return named[0];
  // A CSV reader gives counts as text. They show by the other fields' naming each cell once.
  const areCountsAsText = (field: string): boolean => {
    const others = Object.keys(first).filter((other) => other !== field);
    if (others.length < 2 || !records.every((record) => /^\d+$/.test(String(record?.[field]))))
      return false;
    const cells = records.map((record) => others.map((other) => String(record[other])).join("\n"));
    return new Set(cells).size === records.length;
  };
  const numeric = fields.findLast(
    (field) => ["number", "bigint"].includes(typeof first[field]) || areCountsAsText(field),
  );
  if (numeric === undefined) return false;
  throw invalidArgument(
    `The field ${brief(numeric)} holds numbers. If they are counts, pass { countColumn: ${brief(numeric)} }; if each record is one observation, pass { countColumn: false }.`,
  );
}

/** The table that records add up to. */
export function tabulateRecords(records: readonly TableRecord[], options: RecordOptions): Table {
  const fields = Object.keys(records[0]);
  const countField = options.countColumn ?? findCountField(records as Fields[], options.factors);
  const names = options.factors ?? fields.filter((field) => field !== countField);
  for (const name of countField === false ? names : [...names, countField]) {
    if (fields.includes(name)) continue;
    throw invalidArgument(`The first record has no ${brief(name)}, only ${fields.join(", ")}.`);
  }
  if (names.length === 0 || names.includes(countField as string)) {
    throw invalidArgument("Records need factors, in fields other than that of the counts.");
  }
  const entries = Array.from(records as Fields[], (record, index): Entry => {
    const labels = names.map((name) => {
      const level = record?.[name];
      const isLevel = ["string", "number", "boolean", "bigint"].includes(typeof level);
      if (isLevel && !Number.isNaN(level)) return String(level);
      throw invalidArgument(
        `In record ${index}, ${name} is ${brief(level)}, but a level is text, a number or a boolean.`,
      );
    });
    const given = countField === false ? 1 : record[countField];
    const count = typeof given === "bigint" ? Number(given) : (given as number);
    if (Number.isSafeInteger(count) && count >= 0) return { labels, count };
    throw invalidArgument(
      `In record ${index} (${labels.join(", ")}), ${countField} is ${brief(given)}, but a count is a whole number from 0 to 2^53.`,
    );
  });
  return tabulate(names, entries);
}
