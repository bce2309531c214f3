import { COUNT_NAME } from "../model/records.js";
import { headingsOf, linesOf } from "./aligned.js";
import { isNumeric, isText, isTotalLabel } from "./fields.js";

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

const isCountRow = (fields: readonly string[]): boolean =>
  trailingCounts(fields) >= 2 && fields.some(isNumeric);

/** A row of a grid as its label, if it has one, and its last `width` fields. */
function labelled(fields: readonly string[], width: number): string[] {
  const label = fields.slice(0, -width).join(" ");
  return [...(label ? [label] : []), ...fields.slice(-width)];
}

const isIndented = (line = ""): boolean => /^\s+\S/.test(line);

/** pandas prints the column factor's name in the corner, and the row factor's alone below it. */
function asRPrints(lines: readonly string[]): readonly string[] {
  const at = lines.findIndex((line) => line.trim() !== "");
  const [, column, heads] = /^(\S+)(\s+\S.*)$/.exec(lines[at] ?? "") ?? [];
  const [, row, padding] = /^(\S+)(\s*)$/.exec(lines[at + 1] ?? "") ?? [];
  const body = lines.slice(at + 2);
  if (!column || !row || !isText(row) || !isCountRow(words(body[0] ?? ""))) return lines;
  const isHeader = padding.length > 1 || !words(heads).some(isNumeric);
  if (!isHeader || words(heads).length !== trailingCounts(words(body[0]).slice(1))) return lines;
  return [
    ...lines.slice(0, at),
    ` ${column}`,
    `${row} ${heads}`,
    ...body.map((line) => ` ${line}`),
  ];
}

/** The fields of a grid, whose rows are a label of any number of words and then counts. */
function splitGrid(lines: readonly string[]): string[][] | undefined {
  const rows = lines.map(words);
  const body = rows.filter((fields) => isCountRow(fields) && !fields.some(isTotalLabel));
  const isLongHeader = (fields: string[]): boolean =>
    fields.length > 2 && !/^n$/i.test(fields.at(-1) ?? "") && COUNT_NAME.test(fields.at(-1) ?? "");
  if (body.length < 2 || rows.some(isLongHeader)) return undefined;
  const last = body[body.length - 1];
  const trailing = trailingCounts(last);
  // In "Group 1", "Group 2" and so on, the first number ends the label.
  const stems = body.map((fields) => labelled(fields, trailing)[0]);
  const areNumbered = trailing < last.length && allEqual(stems);
  const width = trailing - Number(areNumbered);
  return rows.map((fields, at) => {
    const wide = wideFields(lines[at]);
    const fits = wide.length === width || wide.length === width + 1;
    if (isCountRow(fields)) {
      if (wide.length === width + 1 && !wide.slice(1).some(isText)) return wide;
      const own = trailingCounts(fields);
      return labelled(fields, own === trailing ? width : own);
    }
    // R prints the column factor's name alone and indented, and indents the rows under the header.
    const isAboveHeader =
      isIndented(lines[at + 2]) &&
      (!isIndented(lines[at + 1]) || rows[at + 1].length < rows[at + 2].length);
    if (fields.length === 1 && isIndented(lines[at]) && isAboveHeader) return ["", ...fields];
    if (fields.length === width + 1 && !isIndented(lines[at]) && wide.length <= width)
      return fields;
    return fits || (wide.length === 1 && fields.length > width + 1) ? wide : fields;
  });
}

/** The fields of a data frame as R prints it: row numbers, and then columns that are flush right under their names. */
function splitFrame(texts: readonly string[]): string[][] | undefined {
  const lines = linesOf(texts);
  const [header, ...body] = lines;
  const isNumbered = body.every(
    ({ words: [first] }) => first?.start === 0 && /^\d+$/.test(first.text),
  );
  if (body.length < 2 || !isNumbered || !header.text.startsWith(" ")) return undefined;
  const isShared = (end: number): boolean =>
    body.every(({ words }) => words.some((word) => word.end === end));
  const ends = header.words.map(({ end }) => end).filter(isShared);
  if (
    ends.length !== header.words.length ||
    body.some(({ words }) => words.at(-1)?.end !== ends.at(-1))
  )
    return undefined;
  const rows = texts.map((): string[] => []);
  for (const line of lines) {
    const number = line === header ? "" : line.words[0].text;
    rows[line.number - 1] = [number, ...headingsOf(line, number.length, ends)];
  }
  return rows.flat().some((field) => field.includes(" ")) ? rows : undefined;
}

/** The fields of lines whose columns are parted by white space, as in text that was pasted. */
export function splitAtWhitespace(lines: readonly string[]): string[][] {
  const grid = splitFrame(lines) ?? splitGrid(asRPrints(lines));
  if (grid) return grid;
  const isRectangular = (rows: string[][]): boolean => {
    const widths = rows.map(({ length }) => length).filter((length) => length > 0);
    return allEqual(widths.slice(1)) && widths.at(-1) !== 1;
  };
  const [narrow, wide] = [lines.map(words), lines.map(wideFields)];
  return !isRectangular(narrow) && isRectangular(wide) ? wide : narrow;
}
