import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { checkFields } from "./model/options.js";
import { optionFields, type ParseTableOptions } from "./text/options.js";
import { type ParsedTable, TableReader } from "./text/read.js";
import { sheetText } from "./text/workbook.js";

export type { Layout, ParseTableOptions } from "./text/options.js";
export type { ParsedTable } from "./text/read.js";
export { type Remedy, TableError } from "./text/table-error.js";

function checkText(name: string, text: unknown): asserts text is string {
  if (typeof text === "string") return;
  throw invalidArgument(`${name} takes text, not ${brief(text)}. Decode bytes with a TextDecoder.`);
}

function readerFor(name: string, options: ParseTableOptions): TableReader {
  checkFields(name, options, optionFields);
  if (options.sheet !== undefined) throw invalidArgument("Only a workbook has a sheet to choose.");
  return new TableReader(options);
}

/**
 * Reads a contingency table from CSV, TSV pasted text or R's output: a two-way grid, long form with a column
 * of counts, or one row for each observation. Where the text can be read in several ways, it throws
 * a `TableError` with the line, the cause and the options that settle it.
 * @example parseTable("sex,yes,no\nf,3,1\nm,1,3").counts; // [[3, 1], [1, 3]]
 */
export function parseTable(text: string, given: ParseTableOptions = {}): ParsedTable {
  checkText("parseTable", text);
  const reader = readerFor("parseTable", given);
  reader.add(text);
  return reader.end();
}

/**
 * Like `parseTable`, for text that comes in pieces, such as `createReadStream(path, "utf8")`. For
 * rows of observations, its memory does not grow with their number.
 */
export async function parseTableStream(
  pieces: AsyncIterable<string> | Iterable<string>,
  options: ParseTableOptions = {},
): Promise<ParsedTable> {
  const reader = readerFor("parseTableStream", options);
  for await (const piece of pieces) {
    checkText("parseTableStream", piece);
    reader.add(piece);
  }
  return reader.end();
}

/** Like `parseTable`, for the bytes of an Excel workbook (`.xlsx`). An error's line is a row of the sheet. */
export async function parseWorkbook(
  bytes: Uint8Array,
  options: ParseTableOptions = {},
): Promise<ParsedTable> {
  if (!(bytes instanceof Uint8Array))
    throw invalidArgument(`parseWorkbook takes the file's bytes, not ${brief(bytes)}.`);
  checkFields("parseWorkbook", options, optionFields);
  const { sheet, ...rest } = options;
  return parseTable(await sheetText(bytes, sheet), { ...rest, delimiter: "\t" });
}
