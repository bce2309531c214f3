import { brief } from "@m2js/algebra-types/internal";
import { firstRepeat } from "../model/model.js";
import { COUNT_NAME } from "../model/records.js";
import type { Listing } from "./entries.js";
import { isNumeric, isText } from "./fields.js";
import { areCrossed, type Column } from "./layout.js";
import type { Reading } from "./options.js";
import type { Row } from "./rows.js";
import { columnOf, recurrences } from "./sheet.js";
import { TableError } from "./table-error.js";

const isSame = (a: Row, b: Row): boolean => a.fields.every((field, at) => field === b.fields[at]);

function hasHeader(rows: readonly Row[], columns: readonly Column[]): boolean {
  const numeric = columns.filter((column) => column.isNumeric && !column.isIndex);
  if (numeric.some(({ head }) => isText(head))) return true;
  const recurs = recurrences(rows);
  if (numeric.some(({ head }) => isNumeric(head))) {
    // pandas calls a column of counts that has no name 0.
    const named = columns.filter(({ head }) => isText(head));
    const isName = ({ head, position, repeats }: Column): boolean =>
      repeats && !columnOf(rows.slice(1), position).includes(head);
    return numeric.at(-1)?.head === "0" && named.length > 0 && named.every(isName);
  }
  if (!recurs.includes(true)) return true;
  // Files that were joined have their header again, and its names occur nowhere else.
  const [first] = rows;
  const isRepeatedWhole =
    columns.every(({ distinct }) => distinct > 2) &&
    rows.every(
      (row) => isSame(row, first) || row.fields.every((field, at) => field !== first.fields[at]),
    );
  if (!recurs.includes(false) && !isRepeatedWhole) return false;
  throw new TableError(rows[0].line, "this row may be the names of columns, or an observation.", [
    { meaning: "it holds names", options: { header: true } },
    { meaning: "it is an observation", options: { header: false } },
  ]);
}

/**
 * Columns that look like identifiers, measurements or remarks: they differ in nearly every row, or
 * in long form the other columns already tell all the rows apart.
 */
function strayColumns(factors: readonly Column[], body: readonly Row[], isLong: boolean): Column[] {
  if (factors.length < 2 || body.length < 4) return [];
  const unique = factors.filter(({ distinct }) => distinct > 0.8 * body.length);
  if (unique.length > 0 || !isLong) return unique;
  const isSpare = (column: Column): boolean =>
    areCrossed(
      factors.filter((other) => other !== column),
      body,
    );
  return factors.filter(isSpare).slice(-1);
}

/** Lists the rows of a text whose columns are factors, and in long form also counts. */
export function readColumns(
  rows: readonly Row[],
  columns: readonly Column[],
  isLong: boolean,
  { options, notes }: Reading,
): Listing & { readonly positions: readonly number[] } {
  const { line } = rows[0];
  const header = options.header ?? hasHeader(rows, columns);
  const body = header ? rows.filter((row) => !isSame(row, rows[0])) : rows;
  if (body.length < rows.length - 1) notes.push("Repeats of the header were left out.");
  if (body.length === 0) throw new TableError(line, "there is a header, but no data under it.");
  const names = columns.map(({ head }, at) => (header && head) || `column ${at + 1}`);
  const find = (name: string): Column => {
    if (names.includes(name)) return columns[names.indexOf(name)];
    throw new TableError(
      line,
      `there is no column ${brief(name)}, only ${names.map(brief).join(", ")}.`,
    );
  };

  const chosen = options.factors?.map(find);
  const numeric = columns.filter((column) => column.isNumeric && !chosen?.includes(column));
  const named = numeric.filter(({ head }) => COUNT_NAME.test(head));
  if (isLong && !options.countColumn && named.length > 1) {
    const remedies = named.map(({ head }) => ({
      meaning: `they are in ${brief(head)}`,
      options: { countColumn: head },
    }));
    throw new TableError(line, "several columns may hold the counts.", remedies);
  }
  const likeliest = named[0] ?? numeric.at(-1) ?? columns.at(-1);
  const counts = isLong ? (options.countColumn ? find(options.countColumn) : likeliest) : undefined;
  const others = columns.filter((column) => column !== counts);
  const isSpareIndex = ({ isIndex, head }: Column): boolean =>
    isIndex && others.length > (head ? 2 : 1);
  const index = !chosen && header ? others.find(isSpareIndex) : undefined;
  if (index?.head) notes.push(`The column ${brief(index.head)} identifies rows, and was left out.`);
  const factors = chosen ?? others.filter((column) => column !== index);
  const factorNames = factors.map(({ position }) => names[position]);

  const repeat = firstRepeat([...factorNames, ...(counts ? [names[counts.position]] : [])]);
  if (repeat !== undefined) throw new TableError(line, `the column ${brief(repeat)} occurs twice.`);
  if (factors.length === 0) throw new TableError(line, "there are counts, but no factors.");
  const stray = chosen ? [] : strayColumns(factors, body, isLong);
  if (stray.length > 0) {
    const rest = factorNames.filter((_, at) => !stray.includes(factors[at]));
    const name = brief(names[stray[0].position]);
    throw new TableError(line, `the column ${name} only describes rows, so it may be no factor.`, [
      ...(rest.length > 0 ? [{ meaning: "it is none", options: { factors: rest } }] : []),
      { meaning: "it is one", options: { factors: factorNames } },
    ]);
  }
  return {
    names: factorNames,
    positions: factors.map(({ position }) => position),
    entries: body.map(({ line, fields }) => ({
      line,
      labels: factors.map(({ position }) => fields[position]),
      field: counts ? fields[counts.position] : "1",
    })),
  };
}
