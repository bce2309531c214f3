import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { Cells, type Counts, type Factor } from "./cells.js";
import { cellsOf, type Hypothesis, shapeFields } from "./model.js";
import { checkFields } from "./options.js";
import { type RecordOptions, type TableRecord, tabulateRecords } from "./records.js";

/** A contingency table whose factors and levels have names. */
export interface Table extends Pick<Hypothesis, "structuralZeros"> {
  readonly factors: readonly Factor[];
  readonly counts: Counts;
}

/** A table in any form: nested arrays, the same with names, or records. */
export type TableInput = Counts | Table | readonly TableRecord[];

/** A checked table. */
interface FlatTable extends Pick<Hypothesis, "structuralZeros"> {
  readonly cells: Cells;
  readonly counts: Float64Array;
}

/** A cell as a message names it: `[1][0]`, with its levels' names where it has them. */
export function cellName({ factors }: Cells, path: readonly number[]): string {
  const position = path.map((level) => `[${level}]`).join("");
  const names = path.map((level, axis) => `${factors[axis].name} = ${factors[axis].levels[level]}`);
  const areNamed = factors.some(({ name }, axis) => name !== String(axis));
  return areNamed ? `${position} (${names.join(", ")})` : position;
}

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

function shapeOf(counts: unknown): number[] {
  const shape: number[] = [];
  for (let part = counts; isList(part); part = part[0]) {
    if (part.length === 0) throw invalidArgument("The table has no cells.");
    if (shape.push(part.length) > 64) throw invalidArgument("The table is nested too deeply.");
  }
  return shape;
}

function flatten(nested: unknown, cells: Cells): Float64Array {
  const counts = new Float64Array(cells.size);
  const visit = (part: unknown, path: number[]): void => {
    if (path.length === cells.factors.length) {
      const count = typeof part === "bigint" ? Number(part) : part;
      if (!Number.isSafeInteger(count) || (count as number) < 0) {
        throw invalidArgument(
          `Cell ${cellName(cells, path)} is ${brief(part)}, but a count is a whole number from 0 to 2^53.`,
        );
      }
      counts[cells.at(path)] += count as number;
      return;
    }
    const { length } = cells.factors[path.length].levels;
    if (!isList(part) || part.length !== length) {
      const found = isList(part) ? `has ${part.length} entries` : `is ${brief(part)}`;
      const place = path.length > 0 ? `Row ${cellName(cells, path)}` : "The list of counts";
      throw invalidArgument(`${place} ${found}, where ${length} are needed: the table is ragged.`);
    }
    for (let level = 0; level < length; level++) visit(part[level], [...path, level]);
  };
  visit(nested, []);
  if (counts.reduce((sum, count) => sum + count) > Number.MAX_SAFE_INTEGER) {
    throw invalidArgument("The counts add up to more than 2^53, which cannot be held exactly.");
  }
  return counts;
}

/** Checks a table as the user gave it. */
export function readTable(input: TableInput, options: RecordOptions = {}): FlatTable {
  const first: unknown = isList(input) ? input[0] : undefined;
  if (typeof first === "object" && first !== null && !isList(first)) {
    return readTable(tabulateRecords(input as TableRecord[], options));
  }
  if (options.countColumn !== undefined || options.factors !== undefined) {
    throw invalidArgument("The options countColumn and factors are for a table given as records.");
  }
  if (isList(input)) {
    const cells = Cells.unnamed(shapeOf(input));
    return { cells, counts: flatten(input, cells) };
  }
  const { factors, counts, structuralZeros } = (input ?? {}) as Table;
  if (factors === undefined || counts === undefined) {
    throw invalidArgument(
      `A table is nested arrays of counts, an array of records, or { factors, counts }, not ${brief(input)}. For text, use parseTable from "@m2js/stats/tables".`,
    );
  }
  checkFields("the table", { factors, structuralZeros }, shapeFields);
  const cells = cellsOf({ factors });
  return { cells, counts: flatten(counts, cells), structuralZeros };
}
