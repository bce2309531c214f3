// Bundlers for browsers take the build that package.json names instead. That one fails under Deno.
import { CsvError, parse } from "csv-parse/sync";
import type { ParseTableOptions } from "./options.js";
import { TableError } from "./table-error.js";
import { splitAtWhitespace } from "./whitespace.js";

/** The fields of one row of the text. */
export interface Row {
  /** The line on which it starts, counted from 1. */
  readonly line: number;
  readonly fields: readonly string[];
}

/** In order of preference: a file with tabs or semicolons may have commas inside its fields. */
const DELIMITERS = ["\t", ";", "|", ","];

/** Markdown's fence, the rule under a header, or the types under that of a tibble. */
const RULE = /^\s*(```\w*|(?=.*(---|===))[-=+|:\s]+|(<(chr|fct|ord|int|dbl|lgl)>\s*)+)$/;

/** What knitr and reprex put before every line of R's output. */
const OUTPUT_MARK = /^#[#>]( |$)/;

/** A comment, unless it ends in counts, as a row labelled "# of cases" does. */
const COMMENT = /^\s*#+(\s|$)(?!.*([,;\t|]|\d\s)\s*\d+\s*$)/;

/** Two numbers with only spaces between, at the end of a line whose commas then part nothing. */
const SPACED_NUMBERS = /^(?![^\t;|]*[\t;|])(.*[^,] +)?\d([\d,]*\d)? +\d([\d,]*\d)?$/;

/** The value that occurs most often; of several, the largest. */
export function commonest(values: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].sort(([a, m], [b, n]) => n - m || b - a)[0]?.[0] ?? 0;
}

function parseCsv(lines: readonly string[], delimiter: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(lines.join("\n"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      on_record: (fields: string[], info) => {
        rows.push({ line, fields });
        line = info.lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new TableError(
      line,
      'a quoted field is not closed. Close it with ", and write a quote inside it as "".',
    );
  }
  return rows;
}

function findDelimiter(lines: readonly string[]): string {
  const sample = lines.filter((line) => line.trim() !== "").slice(0, 200);
  const spaced = sample.filter((line) => line.length < 5000 && SPACED_NUMBERS.test(line.trim()));
  // A title may end in numbers too, but it is not the last line.
  if (spaced.length > 1 && 2 * spaced.length >= sample.length - 2) return " ";
  const unquoted = sample
    .join("\n")
    .replace(/"[^"]*"/g, "x")
    .split("\n");
  const agreeing = DELIMITERS.map((delimiter) => {
    const widths = unquoted.map((line) => line.split(delimiter).length);
    const parted = widths.filter((width) => width > 1);
    const usual = commonest(parted);
    return parted.length > 1 || widths.length === 1
      ? parted.filter((width) => Math.abs(width - usual) <= 1).length
      : 0;
  });
  const most = Math.max(...agreeing);
  return most > 0 && 3 * most >= Math.min(unquoted.length, 12)
    ? DELIMITERS[agreeing.indexOf(most)]
    : " ";
}

/** Splits a text into rows of trimmed fields, and says at which delimiter. */
export function readRows(
  text: string,
  options: ParseTableOptions,
): { rows: Row[]; delimiter: string } {
  const original = text
    .replace(/^\uFEFF/, "")
    .normalize()
    .split(/\r\n?|\n/);
  const declared = /^"?sep=(.)"?\s*$/i.exec(original[0])?.[1];
  const skipped = Math.max(options.skipLines ?? 0, declared ? 1 : 0);
  // Lines are emptied and not removed, so that the others keep their numbers.
  const kept = original.map((line, at) => (at < skipped || RULE.test(line) ? "" : line));
  const isOutput = kept.every((line) => !line.trim() || OUTPUT_MARK.test(line));
  const lines = kept
    .map((line) => (isOutput ? line.replace(OUTPUT_MARK, "") : line))
    .map((line) => (RULE.test(line) || COMMENT.test(line) ? "" : line));
  const slice = lines.findIndex((line) => /^, , .* = /.test(line));
  if (slice >= 0) {
    throw new TableError(
      slice + 1,
      "this is one slice of a table that R printed. Save the whole with write.csv(as.data.frame(table)).",
    );
  }
  const delimiter = options.delimiter ?? declared ?? findDelimiter(lines);
  const rows =
    delimiter === " "
      ? splitAtWhitespace(lines).map((fields, at) => ({ line: at + 1, fields }))
      : parseCsv(lines, delimiter);
  // Exports leave NULs and Ctrl-Z, and web pages spaces of no width.
  const clean = (field: string): string =>
    field
      .replace(/\s+/g, " ")
      .replace(/[\p{Cc}\u200b]/gu, (mark) => ("\0\x1a\u200b".includes(mark) ? "" : mark))
      .trim();
  return { rows: rows.map(({ line, fields }) => ({ line, fields: fields.map(clean) })), delimiter };
}
