import { between, countEnds, headingsOf, isCount, type Line, type Word } from "./aligned.js";
import type { Listing } from "./entries.js";
import { TableError } from "./table-error.js";

// R's ftable: a line for each factor of the columns, then the names of the rows' factors, and then
// rows in which a label is written only where it changes.

const MOST_HEADER_LINES = 12;

/** An empty label repeats the one before it. */
function filledIn(labels: readonly string[]): string[] {
  let last = "";
  return labels.map((label) => {
    last = label || last;
    return last;
  });
}

/** Where the rows' labels start: each has a name above it, and the first row has them all. */
function labelStarts(names: Line, body: readonly Line[], limit: number): number[] {
  const isClear = (start: number): boolean =>
    body.every(({ text }) => start === 0 || text[start - 1] === " ");
  return body[0].words
    .map(({ start }) => start)
    .filter(
      (start) =>
        start < limit && isClear(start) && names.words.some((word) => word.start === start),
    );
}

/**
 * In the compact forms the last factor of the columns is named on the line of the rows' names: after a
 * bar, or in a column of its own just after the labels. A plain grid has neither.
 */
function nameInCompactLine(names: Line, body: readonly Line[]): Word | undefined {
  const bar = names.words.findIndex(({ text }) => text === "|");
  if (bar >= 0) return names.words[bar + 1];
  const inBody = body.flatMap(({ words }) => words);
  const rowNames = names.words.filter(({ start }) =>
    body[0].words.some((word) => word.start === start),
  );
  const words = [...names.words, ...inBody];
  return names.words.find(
    (name) =>
      [...rowNames, ...inBody].some(({ end }) => end === name.start - 1) &&
      words.every((word) => word === name || word.end < name.start || word.start > name.end),
  );
}

function readAt(lines: readonly Line[], height: number): Listing | undefined {
  const [header, body] = [lines.slice(0, height), lines.slice(height)];
  const names = header[height - 1];
  if (names.words[0].start !== 0 || body[0].words[0].start !== 0) return undefined;
  const isShared = names.words.at(-1)?.end === body[0].words.at(-1)?.end;
  const above = isShared ? header : header.slice(0, -1);
  const heads = above.at(-1);
  const factorName = isShared ? nameInCompactLine(names, body) : heads?.words[0];
  if (!heads || !factorName) return undefined;
  const ends = countEnds(
    heads,
    body,
    Math.max(factorName.end, isShared ? 0 : (names.words.at(-1)?.start ?? 0)),
  );
  if (ends.length < 2) return undefined;
  const firstCounts = body.map(({ words }) => words.at(-ends.length)?.start ?? 0);
  const starts = labelStarts(names, body, isShared ? factorName.start : ends[0]);

  const columnFactors = above.map((line) => {
    const from = line === names ? factorName.start : 0;
    // Words that are one space apart belong to the level, unless a wider gap shows where the name ends.
    const [, name = "", gap = ""] =
      /^(\s*(?:"[^"]*"|\S.*?(?=\s{2,}\S)|\S+))(\s*)/.exec(line.text.slice(from, ends[0])) ?? [];
    return {
      name: between(line, from, from + name.length),
      levels: filledIn(headingsOf(line, from + name.length + gap.length, ends)),
    };
  });
  if (columnFactors.some(({ levels }) => levels[0] === "")) return undefined;
  const rowFactors = starts.map((start, at) => ({
    name: between(
      names,
      start,
      starts[at + 1] ?? (isShared ? factorName.start : undefined),
    ).replace(/\s*\|$/, ""),
    levels: filledIn(
      body.map((line, row) => between(line, start, starts[at + 1] ?? firstCounts[row])),
    ),
  }));
  return {
    names: [...rowFactors, ...columnFactors].map(({ name }) => name),
    entries: body.flatMap(({ number, words }, row) =>
      words.slice(-ends.length).map(({ text }, column) => ({
        line: number,
        labels: [
          ...rowFactors.map(({ levels }) => levels[row]),
          ...columnFactors.map(({ levels }) => levels[column]),
        ],
        field: text,
      })),
    ),
  };
}

/** Whether each cell comes once, and none is lacking. */
export function isComplete({ names, entries }: Listing): boolean {
  const sizes = names.map((_, axis) => new Set(entries.map(({ labels }) => labels[axis])).size);
  const cells = new Set(entries.map(({ labels }) => labels.join("\n")));
  return cells.size === entries.length && cells.size === sizes.reduce((a, b) => a * b);
}

/** Read word by word, rows that leave out their first labels would make a wrong table. */
function refuseIfMisaligned(lines: readonly Line[]): void {
  const body = lines.slice(lines.findLastIndex(({ words }) => !words.slice(-2).every(isCount)) + 1);
  const labelCount = ({ words }: Line): number => words.findLastIndex((word) => !isCount(word)) + 1;
  const [first, second] = body;
  if (body.length < 4 || first.words[0].start > 0 || second.words[0].start === 0) return;
  const isShortened = (line: Line): boolean =>
    labelCount(line) > 0 && labelCount(line) < labelCount(first);
  if (!body.every((line) => line.words[0].start === 0 || isShortened(line))) return;
  throw new TableError(
    second.number,
    "this row leaves out a label, as in R's ftable, but the columns are not aligned. Paste it unchanged, or save the table with write.csv(as.data.frame(table)).",
  );
}

/** The cells of an ftable; `undefined` for any other text. */
export function readFlatTable(given: readonly Line[]): Listing | undefined {
  const lines = given.filter(({ words }) => words.length > 0);
  if (!lines.at(-1)?.words.slice(-2).every(isCount)) return undefined;
  for (let height = 1; height < Math.min(lines.length - 1, MOST_HEADER_LINES); height++) {
    const listing = readAt(lines, height);
    if (listing && isComplete(listing)) return listing;
  }
  refuseIfMisaligned(lines);
  return undefined;
}
