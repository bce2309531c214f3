import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { checkFields } from "./model/options.js";
import type { Table } from "./model/table.js";
import { readColumns } from "./text/columns.js";
import { tableOf } from "./text/entries.js";
import { readGrid } from "./text/grid.js";
import { findLayout, surveyColumns } from "./text/layout.js";
import { type Layout, optionFields, type ParseTableOptions } from "./text/options.js";
import { readRows } from "./text/rows.js";
import { findSheet } from "./text/sheet.js";

export type { Layout, ParseTableOptions } from "./text/options.js";
export { type Remedy, TableError } from "./text/table-error.js";

/** A table that was read from text. `exactTest` takes it as it is. */
export interface ParsedTable extends Table {
  /** How the text was laid out. */
  readonly layout: Layout;
  /** What was left out or assumed, as sentences to show the user: titles, totals and the like. */
  readonly notes: readonly string[];
}

/**
 * Reads a contingency table from CSV, TSV or pasted text: a two-way grid, long form with a column
 * of counts, or one row for each observation. Where the text can be read in several ways, it throws
 * a `TableError` with the line, the cause and the options that settle it.
 * @example parseTable("sex,yes,no\nf,3,1\nm,1,3").counts; // [[3, 1], [1, 3]]
 */
export function parseTable(text: string, given: ParseTableOptions = {}): ParsedTable {
  if (typeof text !== "string") {
    throw invalidArgument(
      `parseTable takes text, not ${brief(text)}. Decode bytes with a TextDecoder.`,
    );
  }
  checkFields("parseTable", given, optionFields);
  const notes: string[] = [];
  const { rows, delimiter } = readRows(text, given);
  const sheet = findSheet(rows, { options: given, notes });
  const columns = surveyColumns(sheet.rows);
  const isPrintedGrid = delimiter === " " && sheet.caption !== undefined;
  const options: ParseTableOptions = isPrintedGrid
    ? { header: true, rowLabels: true, ...given }
    : given;
  const layout = findLayout(sheet.rows, columns, { options, notes });
  const reading = { options: { ...options, delimiter, layout }, notes };
  const listing =
    layout === "grid"
      ? readGrid(sheet, reading)
      : readColumns(sheet.rows, columns, layout === "long", reading);
  return { ...tableOf(listing, reading), layout, notes };
}
