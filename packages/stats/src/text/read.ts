import { invalidArgument } from "@m2js/algebra-types/internal";
import type { Table } from "../model/table.js";
import { linesOf } from "./aligned.js";
import { readColumns } from "./columns.js";
import { type Condensed, Condenser, type Pattern } from "./condenser.js";
import { type Listing, tableOf } from "./entries.js";
import { readFlatTable } from "./flat-table.js";
import { readGrid } from "./grid.js";
import { findLayout, surveyColumns } from "./layout.js";
import type { Layout, ParseTableOptions, Reading } from "./options.js";
import { readPrintedTable } from "./printed-table.js";
import { cleanLines, quotingHints, readRows } from "./rows.js";
import { findSheet } from "./sheet.js";
import { type Remedy, TableError } from "./table-error.js";

/** A table that was read from text. `exactTest` takes it as it is. */
export interface ParsedTable extends Table {
  /** How the text was laid out. */
  readonly layout: Layout;
  /** What was left out or assumed, as sentences to show the user: titles, totals and the like. */
  readonly notes: readonly string[];
}

/** The cells that a text lists, and how it was read. */
interface Found {
  readonly listing: Listing;
  readonly layout: Layout;
  readonly reading: Reading;
  readonly pattern?: Pattern;
}

/** R prints no larger table, so a longer text is not looked at for one. */
const MOST_PRINTED_LINES = 100_000;

function readAsPrinted(lines: readonly string[], given: ParseTableOptions): Found | undefined {
  if ((given.delimiter ?? " ") !== " " || lines.length > MOST_PRINTED_LINES) return undefined;
  const aligned = linesOf(lines);
  const listing = readPrintedTable(aligned) ?? readFlatTable(aligned);
  if (!listing) return undefined;
  if (given.factors !== undefined || given.countColumn !== undefined) {
    throw invalidArgument(
      "The options countColumn and factors do not apply to a table that R printed.",
    );
  }
  // With more factors than a grid has, its cells are checked as those of long form are.
  const options = { ...given, layout: listing.names.length > 2 ? "long" : "grid" } as const;
  return { listing, layout: "grid", reading: { options, notes: [] } };
}

function find({ lines: original, numbers }: Condensed, given: ParseTableOptions): Found {
  const { lines, declared } = cleanLines(original, given);
  const printed = readAsPrinted(lines, given);
  if (printed) return printed;
  const notes: string[] = [];
  const { rows, delimiter } = readRows(lines, numbers, given.delimiter ?? declared);
  const sheet = findSheet(rows, { options: given, notes });
  const columns = surveyColumns(sheet.rows);
  const isPrintedGrid = delimiter === " " && sheet.caption !== undefined;
  const options: ParseTableOptions = isPrintedGrid
    ? { header: true, rowLabels: true, ...given }
    : given;
  const layout = findLayout(sheet.rows, columns, { options, notes });
  const reading = { options: { ...quotingHints(lines), ...options, delimiter, layout }, notes };
  if (layout === "grid") return { listing: readGrid(sheet, reading), layout, reading };
  const listing = readColumns(sheet.rows, columns, layout === "long", reading);
  if (layout === "long") return { listing, layout, reading };
  const width =
    rows.findLast(({ line }) => line === listing.entries.at(-1)?.line)?.fields.length ?? 0;
  const positions = listing.positions.map((position) => sheet.positions[position]);
  return { listing, layout, reading, pattern: { delimiter, width, positions } };
}

/** Reads a table from a text that comes in pieces. */
export class TableReader {
  readonly #options: ParseTableOptions;
  readonly #condenser = new Condenser((head) => this.#findPattern(head));
  /** The factors that lines were merged by. */
  #merged: readonly string[] | undefined;

  constructor(options: ParseTableOptions) {
    this.#options = options;
  }

  #findPattern(head: Condensed): Pattern | undefined {
    try {
      const { listing, pattern } = find(head, this.#options);
      if (pattern) this.#merged = listing.names;
      return pattern;
    } catch (error) {
      // A doubt about what the columns are would stand at the end too, after a long wait.
      const isAboutColumns = ({ options }: Remedy): boolean =>
        options.layout === "observations" || options.factors !== undefined;
      if (!(error instanceof TableError) || error.remedies.some(isAboutColumns)) throw error;
      return undefined;
    }
  }

  add(piece: string): void {
    this.#condenser.add(piece);
  }

  end(): ParsedTable {
    const text = this.#condenser.end();
    const isMerged = this.#merged !== undefined;
    const { listing, layout, reading } = find(
      text,
      isMerged ? { ...this.#options, layout: "observations" } : this.#options,
    );
    if (isMerged && String(listing.names) !== String(this.#merged)) {
      throw new TableError(1, "the later rows have other columns than the first ones.", [
        { meaning: "all these are factors", options: { factors: listing.names } },
      ]);
    }
    const entries = listing.entries.map((entry) => {
      const weight = text.weights.get(entry.line);
      return weight === undefined ? entry : { ...entry, field: String(weight) };
    });
    return { ...tableOf({ names: listing.names, entries }, reading), layout, notes: reading.notes };
  }
}
