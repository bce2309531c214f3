import { COUNT_NAME } from "../model/records.js";
import { isNumeric, isText } from "./fields.js";

const unquote = (field: string): string => field.replace(/^"(.*)"$/, "$1");

const words = (line: string): string[] => (line.match(/"[^"]*"|\S+/g) ?? []).map(unquote);

/** The fields of a line whose labels may hold single spaces, and are two or more apart. */
function wideFields(line: string): string[] {
  const fields = line.trim().split(/\s{2,}|\t/);
  // Aligned numbers may be just one space apart.
  return fields.flatMap((field) => (words(field).some(isText) ? unquote(field) : words(field)));
}

const trailingCounts = (fields: readonly string[]): number =>
  fields.length - 1 - fields.findLastIndex(isText);

const allEqual = (values: readonly unknown[]): boolean => new Set(values).size <= 1;

/** The fields of a grid, whose rows are a label of any number of words and then counts. */
function splitGrid(lines: readonly string[]): string[][] | undefined {
  const rows = lines.map(words);
  const isBody = (fields: string[]): boolean =>
    trailingCounts(fields) >= 2 && fields.some(isNumeric);
  const body = rows.filter(isBody);
  const isLongForm = rows.some(
    (fields) => fields.length > 3 && COUNT_NAME.test(fields.at(-1) ?? ""),
  );
  if (body.length < 2 || isLongForm) return undefined;
  const labelOf = (fields: string[], width: number): string => fields.slice(0, -width).join(" ");
  const most = trailingCounts(body.at(-1) ?? []);
  // Rows such as "Group 1" and "Group 2" have a number as the end of their label.
  const numbered = body.filter(
    (fields) => labelOf(fields, most) === labelOf(body.at(-1) ?? [], most),
  );
  const width = numbered.length > 1 && labelOf(numbered[0], most) !== "" ? most - 1 : most;
  return rows.map((fields, at) => {
    const wide = wideFields(lines[at]);
    if (wide.length === width + 1 && !wide.slice(1).some(isText)) return wide;
    if (!isBody(fields))
      return [width, width + 1].includes(wide.length) ||
        (wide.length === 1 && fields.length > width + 1)
        ? wide
        : fields;
    const counts = trailingCounts(fields) === most ? width : trailingCounts(fields);
    return [...(fields.length > counts ? [labelOf(fields, counts)] : []), ...fields.slice(-counts)];
  });
}

/** The fields of lines whose columns are parted by white space, as in text that was pasted. */
export function splitAtWhitespace(lines: readonly string[]): string[][] {
  const grid = splitGrid(lines);
  if (grid) return grid;
  const isRectangular = (rows: string[][]): boolean => {
    const widths = rows.map(({ length }) => length).filter((length) => length > 0);
    return allEqual(widths.slice(1)) && widths.at(-1) !== 1;
  };
  const [narrow, wide] = [lines.map(words), lines.map(wideFields)];
  return !isRectangular(narrow) && isRectangular(wide) ? wide : narrow;
}
