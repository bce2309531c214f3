import { between, countEnds, headingsOf, type Line } from "./aligned.js";
import type { Listing } from "./entries.js";
import { isComplete } from "./flat-table.js";
import { TableError } from "./table-error.js";

// What R's print makes of a table or an array: a slice for each choice of the further factors, and
// in each slice as many blocks of columns as the width of the console needs.

const SLICE = /^, , (.+)$/;

type Entry = Listing["entries"][number];

/** The cells of one slice, and the names of its two factors. */
interface Slice {
  readonly names: readonly string[];
  readonly entries: readonly Entry[];
  readonly blocks: number;
}

/** One block: its line of headings, and its rows. Beside the headings stands the rows' name, if they have one. */
function readBlock([heads, ...body]: readonly Line[]):
  | { rowName: string; entries: Entry[] }
  | undefined {
  if (body.length === 0 || body.some(({ words }) => words.length < 2)) return undefined;
  const hasName = heads.words[0]?.start === 0;
  const afterFirstWords = Math.max(...body.map(({ words }) => words[0].start));
  const ends = countEnds(heads, body, afterFirstWords).filter(
    (end) => !hasName || end > heads.words[0].end,
  );
  if (ends.length === 0) return undefined;
  const labelEnds = body.map(({ words }) => words.at(-ends.length - 1)?.end ?? 0);
  // A name may be wider than the labels. Its words are one space apart.
  const name = hasName
    ? (/^(?:\S.*?(?=\s{2,}\S)|\S+)/.exec(heads.text.slice(0, ends[0]))?.[0] ?? "")
    : "";
  const overLabels = heads.words.filter(({ end }) => end <= Math.max(name.length, ...labelEnds));
  const nameEnd = overLabels.at(-1)?.end ?? 0;
  const columns = headingsOf(heads, nameEnd, ends);
  // Headings over the labels make it a data frame.
  if (!hasName && overLabels.length > 0) return undefined;
  const entries = body.flatMap((line, row) =>
    line.words.slice(-ends.length).map(({ text }, column) => ({
      line: line.number,
      labels: [between(line, 0, labelEnds[row]), columns[column]],
      field: text,
    })),
  );
  return { rowName: between(heads, 0, nameEnd), entries };
}

/** Cuts lines into runs, each of which begins with a line for which `isFirst` holds. */
function cutBefore(lines: readonly Line[], isFirst: (line: Line) => boolean): Line[][] {
  const runs: Line[][] = [];
  for (const line of lines) {
    if (isFirst(line) || runs.length === 0) runs.push([]);
    runs[runs.length - 1].push(line);
  }
  return runs;
}

function readSlice(given: readonly Line[]): Slice | undefined {
  // A line of spaces is the name of columns that have none, if it comes first.
  const lines = given.filter(({ words, text }) => words.length > 0 || text === given[0].text);
  const [first, , third] = lines;
  if (!third || !first.text.startsWith(" ")) return undefined;
  // A table has the columns' name on a line above, and indents its rows. A matrix does neither.
  const hasCaption = third.text.startsWith("  ") && !readBlock(lines.slice(0, 2));
  const caption = first.text.trim();
  const isHeading = ({ text }: Line): boolean => text.startsWith(" ") && !/^\s*\[\d+,\]/.test(text);
  const runs = hasCaption
    ? cutBefore(lines, ({ text }) => text === first.text).map((run) => run.slice(1))
    : cutBefore(lines, isHeading);
  const blocks = runs.map(readBlock);
  if (!blocks.every((block) => block !== undefined)) return undefined;
  return {
    names: [blocks[0].rowName || "row", (hasCaption && caption) || "column"],
    entries: blocks.flatMap(({ entries }) => entries),
    blocks: blocks.length,
  };
}

/** The factors and levels in a slice's title: `Sex = Male, Age = Adult`, or levels alone. */
function titleOf({ text }: Line): [name: string, level: string][] {
  const title = SLICE.exec(text)?.[1].trimEnd() ?? "";
  if (!title.includes(" = ")) return title.split(", ").map((level) => ["", level]);
  // A level may have a comma in it, so a part starts only where a name and its sign do.
  return title.split(/, (?=[^,]* = )/).map((part) => {
    const sign = part.indexOf(" = ");
    return [part.slice(0, sign), part.slice(sign + 3)];
  });
}

function readSlices(lines: readonly Line[]): Listing {
  const start = lines.findIndex(({ text }) => SLICE.test(text));
  const slices = cutBefore(lines.slice(start), ({ text }) => SLICE.test(text)).map(
    ([head, ...rest]) => {
      const slice = readSlice(rest) ?? readSlice(rest.filter(({ words }) => words.length > 0));
      if (slice) return { ...slice, title: titleOf(head) };
      throw new TableError(
        head.number,
        "this slice is not aligned as R prints it. Paste it unchanged, or save the table with write.csv(as.data.frame(table)).",
      );
    },
  );
  const [{ names, title }] = slices;
  const listing = {
    names: [...names, ...title.map(([name], at) => name || `factor ${at + 3}`)],
    entries: slices.flatMap((slice) =>
      slice.entries.map((entry) => ({
        ...entry,
        labels: [...entry.labels, ...slice.title.map(([, level]) => level)],
      })),
    ),
  };
  if (slices.every((slice) => slice.title.length === title.length) && isComplete(listing))
    return listing;
  throw new TableError(
    lines[start].number,
    "these slices lack some cells, or repeat some. Paste all that R printed, once.",
  );
}

/**
 * The cells of a table that R printed in slices, or wrapped, or under headings of several words, which
 * only their places tell apart. It is `undefined` for any other text.
 */
export function readPrintedTable(lines: readonly Line[]): Listing | undefined {
  if (lines.some(({ text }) => SLICE.test(text))) return readSlices(lines);
  const slice = readSlice(lines);
  if (!slice || !isComplete(slice)) return undefined;
  const hasWideHeading = slice.entries.some(({ labels }) => labels[1].includes(" "));
  return slice.blocks > 1 || hasWideHeading ? slice : undefined;
}
