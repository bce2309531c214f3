import { M2Error } from "@m2js/algebra-types";
import { eraseComments } from "./comments.js";
import { Draft, type Span } from "./draft.js";
import type { Source } from "./source.js";
import { counted } from "./source.js";
import { Statement } from "./statement.js";

/** A pair of square or curly brackets with none inside, other than those of `x_{1}` and `x^{2}`. */
const GROUP = /(?<![_^])[[{]((?:[_^]\{[^{}]*\}|[^[\]{}])*)[\]}]/g;
const AROUND_ROWS = /\b(?:\w+\.)?(?:[mM]atrix|array|ZZ)\b|[\s,;()[\]{}]/g;

/** The matrix's name, R's `[1,]` and `[,1]`, and what draws tall brackets. */
const DRESSING = /^\s*\w+\s*(?::?=|<-)|\[(?:,\d+|\d+,)\]|[⎛-⎦│]/gu;

/** Round brackets that hold a row: with commas, as `(1, 2)`, or a line of numbers, as `(1 2)`. */
const ROUND_ROW = /(?<![\w^])\(([^()[\]{}]*,[^()[\]{}]*)\)|^ *\((-?\d+(?: +-?\d+)+)\) *$/gm;

/** An entry of R, pandas or Excel that would pass for a variable or a comment. */
const NO_NUMBER =
  /(?=[NniI#])(?<=^ *|^[^#%\n]*[\s,;["-])(?:NA|NaN|nan|[iI]nf|#[A-Z/0]{3,}[!?]?)(?=[ "]*(?:[,;\t\]]|$)| +[-\d])/m;

/** The pieces of a span between the matches of `separator`, blank ones included. */
function cut(text: string, { start, end }: Span, separator: RegExp): Span[] {
  let from = start;
  const pieces = [...text.slice(start, end).matchAll(separator)].map((match) => {
    const piece = { start: from, end: start + match.index };
    from = piece.end + match[0].length;
    return piece;
  });
  return [...pieces, { start: from, end }];
}

function rowsOf(source: Source): Statement[][] {
  const draft = new Draft(source);
  const missing = draft.text.search(NO_NUMBER);
  if (missing >= 0) draft.fail(missing, "This stands for a missing number. Fill it in.");
  draft.erase(/^sep=.$|^```\w*$/gm);
  eraseComments(draft);
  draft.erase(/\\(?:begin|end)\{\w+\}(?:\{[lcr]+\})?|[|$"]/g);
  draft.erase(/\\\\/g, () => "\n");
  draft.erase(DRESSING);
  draft.erase(ROUND_ROW, ([, listed, spaced]) => `[${listed ?? spaced}]`);
  // A sheet that is wider than its matrix.
  draft.erase(/(?<=[,;].*)(?<![,;])[,;]+[ \t]*$/gm);
  const { text } = draft;
  const filled = ({ start, end }: Span): boolean => /[^\s,;]/.test(text.slice(start, end));
  const groups = [...text.matchAll(GROUP)].map(({ index, 0: group }) => ({
    start: index + 1,
    end: index + group.length - 1,
  }));
  if (groups.length > 0) {
    draft.erase(GROUP);
    draft.erase(AROUND_ROWS);
    const stray = draft.text.search(/\S/);
    if (stray >= 0)
      draft.fail(stray, "This is outside the rows. Write a matrix as [[1, 2], [3, 4]].");
  }
  // Inside several lines, semicolons are those of a spreadsheet. Otherwise they end rows.
  const isSheet = (text.match(/^.*;.*[^\s;].*$/gm)?.length ?? 0) > 1;
  const whole = groups[0] ?? { start: 0, end: text.length };
  const rows = groups.length > 1 ? groups : cut(text, whole, isSheet ? /\n/g : /[\n;]/g);
  const [first, ...others] = rows.filter(filled);
  if (!first) return [];
  const hasCommas = /[,&]/.test(text.slice(first.start, first.end));
  const separator = isSheet ? /;/g : hasCommas && /,(?![^(]*\))|&/g;
  return [first, ...others].map((row) => {
    const cells = separator ? cut(text, row, separator) : cut(text, row, /\s+/g).filter(filled);
    return cells.map(
      ({ start, end }) => new Statement(source, text.slice(start, end), (at) => start + at),
    );
  });
}

/** R and pandas write names above and beside a matrix, and leave the corner empty. */
function withoutNames(rows: Statement[][]): Statement[][] {
  const [heads = [], ...body] = rows;
  if (body.length === 0) return rows;
  const isNumber = ({ text }: Statement): boolean => /^\s*[-−+]?\d[\d./]*\s*$/.test(text);
  const isName = ({ text }: Statement): boolean => /^\s*\p{L}[\p{L}\d_. ]*$/u.test(text);
  const isNumbered = (cells: Statement[]): boolean =>
    [0, 1].some((first) => cells.every(({ text }, at) => text.trim() === String(first + at)));
  const areNames = (cells: Statement[]): boolean => cells.every(isName) || isNumbered(cells);
  if (!heads[0].text.trim() && areNames(heads.slice(1)) && areNames(body.map((row) => row[0])))
    return body.map((row) => row.slice(1));
  const areDistinct = new Set(heads.map(({ text }) => text.trim())).size > 1;
  if (areDistinct && heads.every(isName) && body.flat().every(isNumber)) {
    throw heads[0].error(
      "This row may be a heading, or entries. Remove it, or put an entry in brackets, as in (x).",
    );
  }
  return rows;
}

/** The entries of a matrix: in brackets, or one row for each line or source. */
export function readMatrix(sources: readonly Source[]): Statement[][] {
  const rows = withoutNames(sources.flatMap(rowsOf));
  if (rows.length === 0)
    throw new M2Error(
      "parse",
      `${sources[0].name} holds no matrix. Give one such as [[2, 4], [6, 8]].`,
    );
  const width = rows[0].length;
  for (const row of rows) {
    const empty = row.find(({ text }) => !text.trim());
    if (empty) throw empty.error("An entry is missing. Write 0 for a zero.");
    if (row.length === width) continue;
    throw row[0].error(
      `This row has ${counted(row.length, "column")}, but the first has ${width}. Where an entry has spaces in it, put commas between the entries.`,
    );
  }
  return rows;
}
