import { brief } from "@m2js/algebra-types/internal";
import { COUNT_NAME } from "../model/records.js";
import { isMissing, isNumeric, isText, isTotalLabel } from "./fields.js";
import type { Layout, Reading } from "./options.js";
import type { Row } from "./rows.js";
import { columnOf } from "./sheet.js";
import { type Remedy, TableError } from "./table-error.js";

/** What a column holds below its first row. */
export interface Column {
  readonly position: number;
  /** Its field in the first row. */
  readonly head: string;
  readonly distinct: number;
  readonly repeats: boolean;
  /** Mostly numbers: one mistyped count must not turn it into a factor. */
  readonly isNumeric: boolean;
  /** Row numbers or identifiers, under no name or one that says so. */
  readonly isIndex: boolean;
}

const INDEX_NAME =
  /^(|#|x|no\.?|nr\.?|index|row|obs|case|subject|patient|unnamed: 0|(.*[\s._])?id)$/i;

/** Describes every column. */
export function surveyColumns([first, ...body]: readonly Row[]): Column[] {
  return first.fields.map((head, position) => {
    const fields = columnOf(body, position);
    const distinct = new Set(fields).size;
    const repeats = distinct < fields.length;
    return {
      position,
      head,
      distinct,
      repeats,
      isNumeric: fields.filter(isNumeric).length >= Math.max(1, fields.filter(isText).length),
      isIndex: !repeats && (position === 0 ? INDEX_NAME.test(head) : head === ""),
    };
  });
}

/** Whether `columns` look like the factors of long form: levels repeat, and cells do not. */
export function areCrossed(columns: readonly Column[], body: readonly Row[]): boolean {
  const cells = new Set(
    body.map(({ fields }) => columns.map(({ position }) => fields[position]).join("\n")),
  );
  return (
    columns.length > 1 && columns.every(({ repeats }) => repeats) && cells.size === body.length
  );
}

/** Whether what has the shape of a grid may well be factors whose levels are coded as numbers. */
function mayBeCoded(columns: readonly Column[], rows: readonly Row[]): boolean {
  const hasHeader = rows[0].fields.slice(1).every(isText);
  const height = rows.length - Number(hasHeader);
  const [first] = columns;
  const coded = first.isIndex || !first.isNumeric ? columns.slice(1) : columns;
  const factors = coded.length > 2 ? coded.slice(0, -1) : coded;
  if (factors.some(({ distinct }) => 2 * distinct > height)) return false;
  if (height > 12 || (hasHeader && (first.isNumeric || (first.isIndex && first.head !== ""))))
    return true;
  const cells = factors.reduce((product, { distinct }) => product * distinct, 1);
  return first.isNumeric && cells === height && areCrossed(factors, rows);
}

/** Works out the layout, or throws with the layouts that are possible. */
export function findLayout(
  rows: readonly Row[],
  columns: readonly Column[],
  { options, notes }: Reading,
): Layout {
  if (options.layout) return options.layout;
  if (options.countColumn !== undefined)
    return options.countColumn === false ? "observations" : "long";
  if (options.rowLabels !== undefined) return "grid";

  if (rows.length === 1)
    throw new TableError(rows[0].line, "this is the only row, and a table needs more.");
  const [first, ...rest] = columns;
  const body = rows.slice(1).filter(({ fields }) => !fields.some(isTotalLabel));
  const data = columns.filter(({ isIndex }) => !isIndex);
  const numeric = data.filter(
    (column) => column.isNumeric && !options.factors?.includes(column.head),
  );
  const named = numeric.find(({ head }) => COUNT_NAME.test(head));
  const counts = named ?? numeric.at(-1);
  const isCrossed = areCrossed(
    data.filter((column) => column !== counts),
    body,
  );
  const isEmpty = ({ position }: Column): boolean =>
    columnOf(rows.slice(1), position).every(isMissing);
  const hasGridShape =
    options.factors === undefined &&
    rest.every((column) => column.isNumeric || isEmpty(column)) &&
    (first.isNumeric || !first.repeats);
  const doubt = (reason: string, ...others: Remedy[]): TableError =>
    new TableError(rows[0].line, reason, [
      ...others,
      {
        meaning: `column ${(counts?.position ?? 0) + 1} holds the counts`,
        options: { layout: "long" },
      },
      { meaning: "each row is one observation", options: { layout: "observations" } },
    ]);

  // Beside a column Y, a column N is no count.
  // Nor is any, where words label the rows under an empty corner and several columns have numbers.
  const isLabelledGrid =
    first.head === "" && !first.isNumeric && rest.length > 1 && hasGridShape && !isCrossed;
  const isNamedSurely = named !== undefined && named.head.length > 1 && !isLabelledGrid;
  if (named && (isCrossed || !hasGridShape || (isNamedSurely && rest.length === 1))) return "long";
  if (hasGridShape) {
    if (!isNamedSurely && !mayBeCoded(columns, rows)) return "grid";
    const grid: Remedy = { meaning: "the table is a grid of counts", options: { layout: "grid" } };
    throw doubt("the numbers may be counts, or codes for the levels of factors.", grid);
  }
  if (!counts) return "observations";
  if (numeric.length > 1 || !isCrossed) {
    const labels =
      numeric.length > 1
        ? " A grid has a different label at the start of each row, and then only counts."
        : "";
    throw doubt(
      `column ${counts.position + 1} (${brief(counts.head)}) holds numbers, which may be counts or levels.${labels}`,
    );
  }
  notes.push(`Column ${counts.position + 1} (${brief(counts.head)}) was taken as the counts.`);
  return "long";
}
