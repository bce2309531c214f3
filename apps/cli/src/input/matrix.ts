import { M2Error } from "m2js";
import { counted } from "../output.js";
import { eraseComments } from "./comments.js";
import { Draft } from "./draft.js";
import type { Source } from "./source.js";
import type { Span } from "./system/split.js";
import { Statement } from "./system/statement.js";

/** A pair of square or curly brackets with none inside, other than those of `x_{1}` and `x^{2}`. */
const GROUP = /(?<![_^])[[{]((?:[_^]\{[^{}]*\}|[^[\]{}])*)[\]}]/g;
const AROUND_ROWS = /^\s*\w+\s*=|\b(?:[mM]atrix|array|ZZ)\b|[\s,()[\]{}]/g;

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
  eraseComments(draft);
  draft.erase(/\\(?:begin|end)\{\w+\}(?:\{[lcr]+\})?|[|$"]/g);
  draft.erase(/\\\\/g, () => "\n");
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

/** The entries of a matrix: in brackets, or one row for each line or source. */
export function readMatrix(sources: readonly Source[]): Statement[][] {
  const rows = sources.flatMap(rowsOf);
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
