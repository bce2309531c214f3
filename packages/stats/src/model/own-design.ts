import { Matrix } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { type Move, sparseMove } from "../chain/moves.js";
import type { Counts } from "./cells.js";
import { columnOf, independentRows } from "./design-matrix.js";
import type { Design } from "./model.js";
import { Span } from "./span.js";

// A design matrix and moves that the user supplies.

/** A matrix of integers, or its rows. */
export type DesignMatrix = Matrix<bigint> | readonly (readonly (number | bigint)[])[];

/** Larger entries would make sums that a double cannot hold. */
const LARGEST_ENTRY = 1e6;

function smallIntegers(entries: readonly unknown[], what: string): number[] {
  return Array.from(entries, (entry) => {
    const number = typeof entry === "bigint" ? Number(entry) : (entry as number);
    if (Number.isInteger(number) && Math.abs(number) <= LARGEST_ENTRY) return number;
    throw invalidArgument(
      `${what} has the entry ${brief(entry)}, but needs whole numbers of at most ${LARGEST_ENTRY}.`,
    );
  });
}

/** The rows of a design matrix, each with a weight for every cell. None is negative, as the total is fixed too. */
export function readDesignMatrix(
  matrix: DesignMatrix,
  { cells, possible }: Design,
): Float64Array[] {
  const rows = matrix instanceof Matrix ? matrix.rows : matrix;
  return rows.map((row, index) => {
    if (row.length !== cells.size && row.length !== possible.length) {
      const hint =
        rows.length === cells.size ? " R's model.matrix has the cells as rows: transpose it." : "";
      throw invalidArgument(
        `Row ${index} of designMatrix has ${row.length} entries, but needs one for each of the ${cells.size} cells, the last factor running fastest.${hint}`,
      );
    }
    const entries = smallIntegers(row, `Row ${index} of designMatrix`);
    const least = entries.reduce((a, b) => Math.min(a, b), 0);
    const weights = new Float64Array(cells.size);
    for (const [at, cell] of possible.entries())
      weights[cell] = entries[row.length === cells.size ? cell : at] - least;
    return weights;
  });
}

function readMove(
  table: Counts,
  name: string,
  design: Design,
  possible: ReadonlySet<number>,
): Move {
  const { size, axes } = design.cells;
  const entries = smallIntegers((table as unknown[]).flat(axes.length), name);
  if (entries.length !== size)
    throw invalidArgument(
      `${name} has ${entries.length} entries, but the table has ${size} cells.`,
    );
  const move = sparseMove(entries, design.cells.offsets(axes));
  if (move.cells.some((cell) => !possible.has(cell)))
    throw invalidArgument(`${name} changes a structural zero.`);
  const changes = new Map<number, number>();
  for (const [at, cell] of move.cells.entries()) {
    for (const [row, weight] of columnOf(design, cell))
      changes.set(row, (changes.get(row) ?? 0) + weight * move.amounts[at]);
  }
  if ([...changes.values()].every((change) => change === 0)) return move;
  throw invalidArgument(`${name} changes the margins that the model fixes.`);
}

/** Checks that some tables are moves of the model, and that they span the directions within `support`. */
export function readMoves(
  tables: readonly Counts[],
  design: Design,
  support: readonly number[],
): Move[] {
  const possible = new Set(design.possible);
  const moves = tables
    .map((table, index) => readMove(table, `Move ${index}`, design, possible))
    .filter(({ cells }) => cells.length > 0);
  const needed = support.length - independentRows(design, support).length;
  const span = new Span();
  for (const { cells, amounts } of moves)
    span.add(new Map(Array.from(cells, (cell, at) => [cell, amounts[at]])));
  if (span.pivots.length >= needed) return moves;
  throw invalidArgument(
    `The moves span ${span.pivots.length} directions, but the tables with these margins need ${needed}. Give a Markov basis, or at least a lattice basis.`,
  );
}
