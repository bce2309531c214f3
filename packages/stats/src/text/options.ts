import * as z from "zod";
import { type RecordOptions, recordFields } from "../model/records.js";

/** A two-way `grid`, `long` form with a column of counts, or one row for each of the `observations`. */
export type Layout = "grid" | "long" | "observations";

/** Each option settles something that `parseTable` would otherwise work out, or ask about. */
export interface ParseTableOptions extends RecordOptions {
  readonly layout?: Layout;
  /** What stands between two fields. `" "` means any run of white space. */
  readonly delimiter?: string;
  /** For `parseWorkbook`: the name of the sheet, where several have something on them. */
  readonly sheet?: string;
  /** How many lines stand above the table. */
  readonly skipLines?: number;
  /** Whether the first row holds names. */
  readonly header?: boolean;
  /** Whether a grid's first column holds names. */
  readonly rowLabels?: boolean;
  /** What to do with a row or column that may be totals. Certain totals are always left out. */
  readonly totals?: "drop" | "keep";
  /** What a count that is empty, `NA` or `-` means: 0, or a cell that cannot occur. */
  readonly emptyCounts?: "zero" | "structural";
  /** What to do with a row whose level is empty or `NA`: leave it out, or count that as a level. */
  readonly emptyLabels?: "drop" | "keep";
  /** Whether levels that differ only in case or by a last full stop are one level. */
  readonly similarLabels?: "merge" | "keep";
  /** The decimal mark; the other one separates thousands. */
  readonly decimalMark?: "." | ",";
}

const choice = (...values: string[]): z.ZodType =>
  z.enum(values).describe(values.map((value) => `"${value}"`).join(" or "));
const flag = z.boolean().describe("true or false");

export const optionFields: Record<keyof ParseTableOptions, z.ZodType> = {
  layout: choice("grid", "long", "observations"),
  delimiter: z
    .string()
    .regex(/^[^"\r\n]$/)
    .describe("one character"),
  sheet: z.string().describe("a sheet's name"),
  skipLines: z.int().nonnegative().describe("a whole number"),
  header: flag,
  rowLabels: flag,
  ...recordFields,
  totals: choice("drop", "keep"),
  emptyCounts: choice("zero", "structural"),
  emptyLabels: choice("drop", "keep"),
  similarLabels: choice("merge", "keep"),
  decimalMark: choice(".", ","),
};

/** One reading of a text: its options, and the notes on what was left out or assumed. */
export interface Reading {
  readonly options: ParseTableOptions;
  readonly notes: string[];
}
