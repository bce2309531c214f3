import { Matrix, ZZ } from "@m2js/algebra-types";
import { type Design, type Model, readModel } from "./model.js";
import { Span, type SparseVector } from "./span.js";

/** The rows of the design matrix, cut down to the columns of `cells`. */
export function designRows({ margins, extraRows }: Design, cells: readonly number[]): number[][] {
  const marginRows = margins.flatMap(({ size, entryOf }) =>
    Array.from({ length: size }, (_, entry) => cells.map((c) => Number(entryOf[c] === entry))),
  );
  return [...marginRows, ...extraRows.map((weights) => cells.map((cell) => weights[cell]))];
}

/**
 * The 0/1 matrix that takes a table to its margins. It has a row for each entry of each margin,
 * and a column for each cell that is not a structural zero, the last factor running fastest.
 * @example designMatrix({ levels: [2, 3] }); // 5 rows, 6 columns
 */
export function designMatrix(model: Model): Matrix<bigint> {
  const design = readModel(model);
  return Matrix.from(designRows(design, design.possible), ZZ) as Matrix<bigint>;
}

/** A cell's column of the design matrix. Entry e of margin k is the row e × margins.length + k, and extra row k is −1 − k. */
export function columnOf({ margins, extraRows }: Design, cell: number): SparseVector {
  const column = new Map(margins.map(({ entryOf }, k) => [entryOf[cell] * margins.length + k, 1]));
  for (const [k, weights] of extraRows.entries())
    if (weights[cell] !== 0) column.set(-1 - k, weights[cell]);
  return column;
}

/** A basis among the rows of the design matrix cut down to `cells`: one row for each parameter of the model there. */
export function independentRows(design: Design, cells: readonly number[]): number[] {
  const span = new Span();
  for (const cell of cells) span.add(columnOf(design, cell));
  return span.pivots;
}

/** Gives a cell's weight in each of some rows that it has one in, with that row's position among them. */
export function parameterWeights(
  design: Design,
  rows: readonly number[],
): (cell: number) => [position: number, weight: number][] {
  const positions = new Map(rows.map((row, at) => [row, at]));
  return (cell) =>
    [...columnOf(design, cell)]
      .filter(([row]) => positions.has(row))
      .map(([row, weight]) => [positions.get(row) as number, weight]);
}
