import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { firstRepeat } from "../model/model.js";
import type { Listing } from "./entries.js";
import { isNumeric, isText, isTotalLabel } from "./fields.js";
import type { Reading } from "./options.js";
import type { Row } from "./rows.js";
import { columnOf, type Sheet } from "./sheet.js";
import { TableError } from "./table-error.js";

/** Names of factors whose levels are numbers, in whatever order. */
const NUMBERED_FACTOR =
  /^(?:dose|year|age|site|cent(?:re|er)|clinic|group|class|grade|stage|level|code|week|day|batch)\b/i;

/** Whether numbers look like the names of levels, such as doses, years or codes. */
function mayBeLevels(fields: readonly string[]): boolean {
  const numbers = fields.filter(isNumeric).map((field) => Number(field.replace(",", ".")));
  const sorted = numbers.toSorted((a, b) => a - b);
  if (numbers.length < 2 || firstRepeat(numbers) !== undefined) return false;
  const areConsecutive = sorted.every((number, at) => number === sorted[0] + at);
  const fall =
    numbers.length > 2 && sorted.toReversed().every((number, at) => number === numbers[at]);
  return areConsecutive || fall || sorted.every((number, at) => number === numbers[at]);
}

/** Whether a whole row of numbers is more like years, codes or doses than like counts. */
function looksLikeLevels(fields: readonly string[]): boolean {
  const numbers = fields.map((field) => Number(field.replace(",", ".")));
  const [first, second] = numbers;
  if (!mayBeLevels(fields)) return false;
  if (numbers.every((number) => number >= 1900 && number <= 2100)) return true;
  if (numbers.length === 2) return first <= 1 && second === first + 1;
  const areEvenlySpaced = numbers.every((number, at) => number === first + at * (second - first));
  return (
    areEvenlySpaced || numbers.every((number) => number % 5 === 0 || number === 1 || number === 2)
  );
}

function hasHeader(rows: readonly Row[], notes: string[]): boolean {
  const [corner, ...heads] = rows[0].fields;
  if (corner === "" || heads.some(isTotalLabel)) return true;
  if (!heads.some(isNumeric)) return heads.some(isText);
  // pandas numbers the columns that have no names.
  const isNumbering = rows[0].fields.every((field, at) => field === String(at));
  const isDoubtful = isNumbering || (rows.length > 2 && looksLikeLevels(rows[0].fields));
  if (!isText(corner) && !heads.some(isText) && !isDoubtful) {
    if (rows.length > 2 && mayBeLevels(rows[0].fields))
      notes.push("The first row was taken as counts, not as names of columns.");
    return false;
  }
  if (/\w\s*\\\s*\w/.test(corner)) return true;
  if (isText(corner) && heads.every((head) => head.endsWith("%"))) return true;
  // With a header, two rows would leave no table.
  if (rows.length < 3) return false;
  const areLabelsText = columnOf(rows.slice(1), 0).some(isText);
  if (!heads.some(isText) && areLabelsText && !mayBeLevels(heads)) return false;
  if (heads.some(isText) && isText(corner) && mayBeLevels(heads)) return true;
  throw new TableError(
    rows[0].line,
    "the numbers in this row may be the names of columns, or counts.",
    [
      { meaning: "they are names", options: { header: true } },
      { meaning: "they are counts", options: { header: false } },
    ],
  );
}

function hasRowLabels(header: Row | undefined, body: readonly Row[]): boolean {
  const fields = columnOf(body, 0);
  if (header?.fields[0] === "" || fields.some(isTotalLabel)) return true;
  if (!fields.some(isNumeric)) return fields.some(isText);
  if (body[0].fields.length < 3) return false;
  const [corner = "", ...heads] = header?.fields ?? [];
  const looksLabelled = header && (mayBeLevels(fields) || NUMBERED_FACTOR.test(corner));
  if (!fields.some(isText) && !looksLabelled) return false;
  const isCornerApart = isText(corner) && heads.every(isNumeric);
  if (looksLabelled && (fields.some(isText) || isCornerApart)) return true;
  throw new TableError(
    (body.find((row) => isText(row.fields[0])) ?? body[0]).line,
    `the first column (${brief(fields.join(", "))}) may be the names of rows, or counts.`,
    [
      { meaning: "they are names", options: { rowLabels: true } },
      { meaning: "they are counts", options: { rowLabels: false } },
    ],
  );
}

/** The two factors' names, from a corner such as `Hair` or `Hair/Eye`. */
function factorNames(corner: string, caption: string | undefined): string[] {
  const parts = corner.split(/\s*[\\/]\s*/);
  const [row, column] = parts.length === 2 && !caption ? parts : [corner, caption];
  const names = [row || "row", column || "column"];
  return names[0] === names[1] ? ["row", "column"] : names;
}

/** Lists the cells of a two-way grid. */
export function readGrid({ rows, caption }: Sheet, { options, notes }: Reading): Listing {
  if (options.factors !== undefined || options.countColumn !== undefined) {
    throw invalidArgument("The options countColumn and factors do not apply to a grid.");
  }
  const tooSmall = new TableError(
    rows[0].line,
    "a grid needs at least two rows and two columns of counts.",
  );
  if (rows.length < 2 || rows[0].fields.length < 2) throw tooSmall;
  const header = (options.header ?? hasHeader(rows, notes)) ? rows[0] : undefined;
  const body = header ? rows.slice(1) : rows;
  const start = Number(options.rowLabels ?? hasRowLabels(header, body));
  const columns = rows[0].fields.slice(start).map((head, at) => (header ? head : String(at + 1)));
  const labels = body.map(({ fields }, at) => (start > 0 ? fields[0] : String(at + 1)));
  if (labels.length < 2 || columns.length < 2) throw tooSmall;
  if (header && start === 0 && columns.length > 2 && options.rowLabels === undefined)
    notes.push(
      `The first column (${brief(columns[0])}) was taken as counts, not as names of rows.`,
    );
  for (const names of [columns, labels]) {
    const repeat = firstRepeat(names);
    if (repeat === undefined) continue;
    const { line } = names === labels ? body[labels.lastIndexOf(repeat)] : rows[0];
    throw new TableError(
      line,
      `the label ${brief(repeat)} occurs twice. Give each row and column its own; a table of three or more factors needs long form.`,
    );
  }
  return {
    names: factorNames(start > 0 ? (header?.fields[0] ?? "") : "", caption),
    entries: body.flatMap(({ line, fields }, row) =>
      columns.map((column, at) => ({
        line,
        labels: [labels[row], column],
        field: fields[start + at],
      })),
    ),
  };
}
