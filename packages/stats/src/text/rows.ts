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

/** A line that only draws, or describes the columns. */
const RULE = new RegExp(
  [
    "```\\w*",
    String.raw`(?=.*(---|===))[-=+|:\s]+`,
    // Markdown's rule may be short. A lone dash is a missing count.
    String.raw`(?=.*(--|:))\|?( ?:?-+:? ?\|)+( ?:?-+:?)?`,
    String.raw`((--+|==+)\s*){2,}`,
    // The types under the header of a tibble.
    String.raw`(<(chr|fct|ord|int|dbl|lgl)>\s*)+`,
  ]
    .map((pattern) => `^\\s*(?:${pattern})\\s*$`)
    .join("|"),
);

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

function parseCsv(lines: readonly string[], numbers: readonly number[], delimiter: string): Row[] {
  const rows: Row[] = [];
  let [line] = numbers;
  try {
    parse(lines.join("\n"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      on_record: (fields: string[], info) => {
        rows.push({ line, fields });
        line = numbers[info.lines];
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

/** A text's lines, with those that say nothing emptied, and the delimiter that it names, if any. */
export function cleanLines(
  given: readonly string[],
  options: ParseTableOptions,
): { lines: string[]; declared: string | undefined } {
  const original = given.map((line) => line.replace(/^\uFEFF/, "").normalize());
  const declared = /^"?sep=(.)"?\s*$/i.exec(original[0])?.[1];
  const skipped = Math.max(options.skipLines ?? 0, declared ? 1 : 0);
  // Lines are emptied and not removed, so that the others keep their numbers.
  const kept = original.map((line, at) => (at < skipped || RULE.test(line) ? "" : line));
  const isOutput = kept.every((line) => !line.trim() || OUTPUT_MARK.test(line));
  const lines = kept
    .map((line) => (isOutput ? line.replace(OUTPUT_MARK, "") : line))
    .map((line) => (RULE.test(line) || COMMENT.test(line) ? "" : line));
  return { lines, declared };
}

/** R quotes names and no counts. So quotes show a header of numbers, and rows that are labelled with them. */
export function quotingHints(
  lines: readonly string[],
): Pick<ParseTableOptions, "header" | "rowLabels"> {
  const [first = "", ...rest] = lines.map((line) => line.trim()).filter((line) => line !== "");
  if (rest.length < 2 || !rest.every((line) => /[\s,;]\d+$/.test(line))) return {};
  const areAllQuoted = /^(?:"[^"]*"[\s,;]+)+"[^"]*"$/.test(first);
  const haveOneLabel = rest.every((line) => /^"[^"]*"[^"]*$/.test(line));
  return {
    ...(areAllQuoted && { header: true }),
    ...(areAllQuoted && haveOneLabel && { rowLabels: true }),
  };
}

/** Splits lines into rows of trimmed fields, and says at which delimiter. `numbers` are those of the lines. */
export function readRows(
  lines: readonly string[],
  numbers: readonly number[],
  given: string | undefined,
): { rows: Row[]; delimiter: string } {
  const delimiter = given ?? findDelimiter(lines);
  const rows =
    delimiter === " "
      ? splitAtWhitespace(lines).map((fields, at) => ({ line: numbers[at], fields }))
      : parseCsv(lines, numbers, delimiter);
  // Exports leave NULs and Ctrl-Z, and web pages spaces of no width.
  const clean = (field: string): string =>
    field
      // reStructuredText has no empty corner, so kable writes a backslash there.
      .replace(/^\\$/, "")
      .replace(/\s+/g, " ")
      .replace(/[\p{Cc}\u200b]/gu, (mark) => ("\0\x1a\u200b".includes(mark) ? "" : mark))
      .trim();
  return { rows: rows.map(({ line, fields }) => ({ line, fields: fields.map(clean) })), delimiter };
}
