import { brief } from "@m2js/algebra-types/internal";
import { isNumeric, isText, isTotalLabel } from "./fields.js";
import type { Reading } from "./options.js";
import { commonest, type Row } from "./rows.js";
import { withoutShares } from "./shares.js";
import { TableError } from "./table-error.js";

/** The rectangle of a text that is its table. */
export interface Sheet {
  readonly rows: readonly Row[];
  /** Where each of its columns is among the fields of the text. */
  readonly positions: readonly number[];
  /** A lone word above the columns' names, where R and spreadsheets put the column factor's name. */
  readonly caption?: string;
}

const filled = ({ fields }: Row): string[] => fields.filter((field) => field !== "");

/** The fields of some rows in one column. */
export const columnOf = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ fields }) => fields[column]);

/** For each filled field of the first row, whether it occurs again below, as levels do and names do not. */
export function recurrences([first, ...rest]: readonly Row[]): boolean[] {
  return first.fields.flatMap((field, column) =>
    field === "" ? [] : rest.some(({ fields }) => fields[column] === field),
  );
}

/** Whether the first of `rows` stands above the table, whose rows usually have `width` fields. */
function isTitle(rows: readonly Row[], width: number): boolean {
  const [row, next, ...rest] = rows;
  if (rest.length === 0 || width < 2) return false;
  const words = filled(row);
  if (words.length === 1) return isText(words[0]) || next.fields.some(isText);
  if (!isText(words[0])) return false;
  // A title with a comma in it has several fields.
  const hasCounts = words.slice(1).some(isNumeric);
  // A pivot table says what it counts, above a header that ends in totals.
  const isNextWider = filled(next).length > words.length;
  if (!hasCounts && isNextWider && isTotalLabel(next.fields.at(-1) ?? "")) return true;
  const isNextHeader = !next.fields.some(isNumeric) && !recurrences(rows.slice(1)).includes(true);
  if (!isNextHeader) return row.fields.length < width - 1 && !hasCounts;
  const areCountsBelow = rest[0].fields.some(isNumeric) && filled(next).every(isText);
  if (areCountsBelow && filled(next).length > 1) return true;
  if (row.fields.length !== width && row.fields.length !== width - 1) return true;
  if (rest.length < 6 || recurrences(rows.slice(2)).includes(false)) return false;
  throw new TableError(next.line, `this row and that on line ${row.line} both look like headers.`, [
    { meaning: `line ${row.line} is a title`, options: { skipLines: next.line - 1 } },
    { meaning: `line ${row.line} is the header`, options: { skipLines: row.line - 1 } },
  ]);
}

/** Whether the last of `rows` is a remark under the table, such as its source. */
function isFootnote(rows: readonly Row[], width: number): boolean {
  const [before, row] = rows.slice(-2);
  if (rows.length < 3 || width < 2 || !isText(filled(row)[0])) return false;
  if (/^(\*|(sources?|notes?)\s*:)/i.test(filled(row)[0]) && !row.fields.slice(1).every(isNumeric))
    return true;
  const isApart = row.line > before.line + 1 || row.fields.length === 1;
  const isLevel = rows.some((other) => other !== row && other.fields[0] === row.fields[0]);
  return filled(row).length === 1 && isApart && !isLevel && /\s/.test(filled(row)[0]);
}

function makeRectangular(rows: readonly Row[]): Sheet {
  const used = ({ fields }: Row): number => fields.findLastIndex((field) => field !== "") + 1;
  const width = commonest(rows.map(used));
  // R and pasted text leave out the corner above the row labels.
  const lacksCorner = used(rows[0]) === width - 1 && rows[0].fields.length < rows[1]?.fields.length;
  const all = lacksCorner ? rows.with(0, { ...rows[0], fields: ["", ...rows[0].fields] }) : rows;
  const widest = all.reduce((a, b) => (used(b) > used(a) ? b : a));
  const short = all.find(({ fields }) => fields.length < used(widest));
  if (short) {
    const isExcess = used(widest) > width && widest !== all[0];
    const [odd, usual] = isExcess ? [widest, short] : [short, widest];
    const size = (row: Row): number => Math.min(row.fields.length, used(widest));
    throw new TableError(
      odd.line,
      `this row has ${size(odd)} fields, but that on line ${usual.line} has ${size(usual)}. Give every row the same number, and put labels that hold a delimiter in quotes.`,
    );
  }
  const columns = [...widest.fields.keys()].filter((at) => all.some(({ fields }) => fields[at]));
  const cutDown = all.map(({ line, fields }) => ({
    line,
    fields: columns.map((at) => fields[at]),
  }));
  return { rows: cutDown, positions: columns };
}

/** Finds the table among titles, footnotes, empty rows and empty columns. */
export function findSheet(given: readonly Row[], reading: Reading): Sheet {
  const { options, notes } = reading;
  const rows = given.filter((row) => filled(row).length > 0);
  if (rows.length === 0) throw new TableError(1, "there is no table in the text.");
  const width = commonest(
    rows.filter((row) => filled(row).length > 1).map((row) => row.fields.length),
  );
  const skip = (row: Row, role: string): void => {
    notes.push(`Line ${row.line} (${brief(filled(row).join(" "))}) is ${role}, and was left out.`);
  };
  let caption: string | undefined;
  while (options.skipLines === undefined && isTitle(rows, width)) {
    const [title] = rows.splice(0, 1);
    const isCaption =
      filled(title).length === 1 && title.fields[0] === "" && rows[0].line === title.line + 1;
    if (isCaption) caption = filled(title)[0];
    else skip(title, "a title");
  }
  while (isFootnote(rows, width)) skip(rows.splice(-1)[0], "a footnote");
  return { ...withoutShares(makeRectangular(rows), reading), caption };
}
