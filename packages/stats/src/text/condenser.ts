// A file of observations repeats the same few rows. Past its first lines only one of each is kept,
// with a count of how often it came, so that memory does not grow with the rows.

/** What the first lines of a file of observations tell of the rest. */
export interface Pattern {
  readonly delimiter: string;
  /** How many fields a row has. */
  readonly width: number;
  /** The positions of the fields that are factors. */
  readonly positions: readonly number[];
}

/** A text in which some lines stand for several. */
export interface Condensed {
  readonly lines: readonly string[];
  /** The number that each line had in the text. */
  readonly numbers: readonly number[];
  /** How many rows a line stands for, by its number, if more than one. */
  readonly weights: ReadonlyMap<number, number>;
}

/** The layout is judged from this many lines. */
const HEAD_LINES = 2000;

/** The fields of a line as they are written, with their quotes. */
function rawFields(line: string, delimiter: string): string[] {
  if (delimiter === " ") return line.match(/"[^"]*"|\S+/g) ?? [];
  const fields: string[] = [];
  let isOpen = false;
  for (const part of line.split(delimiter)) {
    if (isOpen) fields[fields.length - 1] += delimiter + part;
    else fields.push(part);
    const field = fields[fields.length - 1];
    isOpen = field.trimStart().startsWith('"') && hasOpenQuote(field);
  }
  return fields;
}

function hasOpenQuote(text: string): boolean {
  let isOpen = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOpen = !isOpen;
  return isOpen;
}

/** Takes a text in pieces, which may end anywhere. */
export class Condenser {
  readonly #findPattern: (head: Condensed) => Pattern | undefined;
  readonly #kept = {
    lines: [] as string[],
    numbers: [] as number[],
    weights: new Map<number, number>(),
  };
  /** The number of the line that stands for each kind of row. */
  readonly #firsts = new Map<string, number>();
  #pattern: Pattern | undefined;
  #isJudged = false;
  #count = 0;
  #rest = "";
  /** Whether a quoted field runs on from the last line. */
  #isInField = false;

  /** `findPattern` gives `undefined` for a text that is not of observations, which is then kept whole. */
  constructor(findPattern: (head: Condensed) => Pattern | undefined) {
    this.#findPattern = findPattern;
  }

  add(piece: string): void {
    // A carriage return at the end may be half of a line's end.
    const lines = (this.#rest + piece).split(/\r\n|\n|\r(?!$)/);
    this.#rest = lines.pop() as string;
    for (const line of lines) this.#addLine(line);
  }

  end(): Condensed {
    this.#addLine(this.#rest.replace(/\r$/, ""));
    return this.#kept;
  }

  /** What a line has in common with those that it may stand for; `undefined` if it must be kept. */
  #kindOf(line: string, pattern: Pattern): string | undefined {
    const wasInField = this.#isInField;
    const fields = rawFields(wasInField ? `"${line}` : line, pattern.delimiter);
    const last = fields.at(-1) ?? "";
    this.#isInField = last.trimStart().startsWith('"') && hasOpenQuote(last);
    if (wasInField || this.#isInField) return undefined;
    const isPlainRow = fields.length === pattern.width && !line.trimStart().startsWith("#");
    return isPlainRow
      ? `\n${pattern.positions.map((position) => fields[position]).join("\n")}`
      : line;
  }

  #addLine(line: string): void {
    const { lines, numbers, weights } = this.#kept;
    const number = ++this.#count;
    const kind = this.#pattern && this.#kindOf(line, this.#pattern);
    const first = kind === undefined ? undefined : this.#firsts.get(kind);
    if (first !== undefined) {
      weights.set(first, (weights.get(first) ?? 1) + 1);
      return;
    }
    if (kind !== undefined) this.#firsts.set(kind, number);
    lines.push(line);
    numbers.push(number);
    if (this.#isJudged || number < HEAD_LINES) return;
    // The head must not end inside a quoted field, which is seldom more than a few lines long.
    this.#isJudged = number >= HEAD_LINES + 100 || !hasOpenQuote(lines.join());
    if (this.#isJudged) this.#pattern = this.#findPattern(this.#kept);
  }
}
