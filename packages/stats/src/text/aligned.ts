// R prints a table in aligned columns: labels flush left, and counts and their headings flush right.
// Read by position, a label may have any words or numbers in it.

/** A word, or a quoted text, and where it stands in its line. */
export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A line that is not empty, with its number from 1. */
export interface Line {
  readonly number: number;
  readonly text: string;
  readonly words: readonly Word[];
}

/** The lines that have anything in them, even spaces alone. */
export function linesOf(texts: readonly string[]): Line[] {
  return texts.flatMap((text, at) => {
    const words = [...text.matchAll(/"[^"]*"|\S+/g)].map(({ 0: word, index }) => ({
      text: word,
      start: index,
      end: index + word.length,
    }));
    return text === "" ? [] : [{ number: at + 1, text, words }];
  });
}

/** What stands in some columns of a line, without quotes. */
export function between({ text }: Line, start: number, end?: number): string {
  return text
    .slice(start, end)
    .trim()
    .replace(/^"(.*)"$/, "$1");
}

/** Whether a word is a count as R prints it. */
export const isCount = ({ text }: Word): boolean =>
  /^(?:\d+(?:\.0+)?|\d(?:\.\d+)?e\+\d+|NA)$/.test(text);

/** Where the columns of counts end: the last words of all `body` lines, as far as `heads` has a word that ends there too. */
export function countEnds(heads: Line, body: readonly Line[], after = 0): number[] {
  const ends: number[] = [];
  const headEnds = new Set(heads.words.map(({ end }) => end));
  for (const [back, { end }] of body[0].words.toReversed().entries()) {
    const isColumn = body.every(({ words }) => {
      const word = words.at(-1 - back);
      return word?.end === end && word.start > after && isCount(word);
    });
    if (!isColumn || !headEnds.has(end)) break;
    ends.unshift(end);
  }
  return ends.at(-1) === heads.words.at(-1)?.end ? ends : [];
}

/** The headings over the columns of counts, the first of which stands after `start`. */
export function headingsOf(line: Line, start: number, ends: readonly number[]): string[] {
  return ends.map((end, at) => between(line, ends[at - 1] ?? start, end));
}
