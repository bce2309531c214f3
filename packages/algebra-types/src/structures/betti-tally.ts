import { arrayOf, degreeOf, demand } from "../base/checks.js";
import { M2Error } from "../base/errors.js";
import { JSON_FORM, PLAIN_PARTS, Value } from "../base/value.js";
import { toJSON } from "../json/to-json.js";

/** The number of generators of one multidegree in one module of a resolution. */
export interface BettiEntry {
  /** The place of the module in the resolution. */
  readonly index: number;
  readonly multidegree: readonly number[];
  /** The multidegree's weight: the degree itself in a singly graded ring. */
  readonly degree: number;
  readonly rank: number;
}

/** A diagram has a cell for every place between its entries, however few those are. */
const MAX_CELLS = 1_000_000;

function checkCells(count: number): void {
  if (count <= MAX_CELLS) return;
  throw new M2Error(
    "limit",
    `This Betti diagram has more than ${MAX_CELLS} cells. Use its entries.`,
  );
}

/** The integers from the least of `values` to the greatest. */
function span(values: readonly number[]): number[] {
  if (values.length === 0) return [];
  const least = values.reduce((a, b) => Math.min(a, b));
  const length = values.reduce((a, b) => Math.max(a, b)) - least + 1;
  checkCells(length);
  return Array.from({ length }, (_, offset) => least + offset);
}

function checkedEntry(entry: BettiEntry): BettiEntry {
  const { index, multidegree, degree, rank } = entry ?? {};
  const areIntegers = [index, degree, rank].every(Number.isSafeInteger);
  demand(areIntegers, "{ index, multidegree, degree, rank } of integers", entry);
  return Object.freeze({ index, multidegree: degreeOf(multidegree), degree, rank });
}

/** Graded Betti numbers. They print as M2's diagram. */
export class BettiTally extends Value {
  readonly entries: readonly BettiEntry[];

  constructor(entries: readonly BettiEntry[]) {
    super();
    const order = (a: BettiEntry, b: BettiEntry): number =>
      a.index - b.index ||
      a.degree - b.degree ||
      (a.multidegree.map((part, at) => part - b.multidegree[at]).find(Boolean) ?? 0);
    this.entries = Object.freeze(arrayOf(entries, "Betti numbers").map(checkedEntry).sort(order));
    Object.freeze(this);
  }

  /** The rank of the module at `index`, or of its part that is generated in `degree`. */
  rank(index: number, degree?: number): number {
    return this.entries
      .filter((entry) => entry.index === index && (degree === undefined || entry.degree === degree))
      .reduce((sum, entry) => sum + entry.rank, 0);
  }

  /** The rank of each module. */
  get totals(): number[] {
    return span(this.entries.map((entry) => entry.index)).map((index) => this.rank(index));
  }

  #cells(): string[][] {
    const indices = span(this.entries.map((entry) => entry.index));
    const rows = span(this.entries.map((entry) => entry.degree - entry.index));
    checkCells(indices.length * rows.length);
    return [
      ["", ...indices.map(String)],
      ["total:", ...this.totals.map(String)],
      ...rows.map((row) => [
        `${row}:`,
        ...indices.map((i) => String(this.rank(i, row + i) || ".")),
      ]),
    ];
  }

  /** @internal */
  get key(): string {
    return `Betti(${this.entries.map((e) => [e.index, e.multidegree, e.degree, e.rank]).join(";")})`;
  }

  toString(): string {
    const cells = this.#cells();
    const widths = cells[0].map((_, column) =>
      cells.reduce((most, row) => Math.max(most, row[column].length), 0),
    );
    return cells
      .map((row) => row.map((cell, column) => cell.padStart(widths[column])).join(" "))
      .join("\n");
  }

  toLatex(): string {
    const rows = this.#cells().map(([label, ...ranks]) =>
      [`\\text{${label}}`, ...ranks].join(" & "),
    );
    return `\\begin{array}{r|${"r".repeat(this.totals.length)}} ${rows.join(" \\\\ ")} \\end{array}`;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](): unknown {
    return { type: "BettiTally", entries: this.entries };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { entries: this.entries, totals: this.totals };
  }
}
