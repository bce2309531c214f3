import type { Split } from "../model/junction-tree.js";
import type { Design } from "../model/model.js";
import { type MoveSet, uniform } from "./moves.js";

/** A two-way slice of the table, whose cells are the sums of a row and a column. */
interface Slice {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

function slicesOf({ cells }: Design, { left, given }: Split, live: Set<number>): Slice[] {
  const right = cells.axes.filter((axis) => !left.includes(axis) && !given.includes(axis));
  const [lefts, rights] = [cells.offsets(left), cells.offsets(right)];
  return cells.offsets(given).map((base) => {
    const rows = lefts.map((offset) => base + offset);
    return {
      rows: rows.filter((row) => rights.some((column) => live.has(row + column))),
      columns: rights.filter((column) => rows.some((row) => live.has(row + column))),
    };
  });
}

/**
 * The Markov basis of a decomposable model, such as independence: every 2×2 swap in every slice
 * along the junction tree (Dobra's theorem). The swaps are drawn, never listed, so large tables
 * cost nothing. `live` are the cells that lie in no zero margin.
 */
export function swapMoves(
  design: Design,
  splits: readonly Split[],
  live: readonly number[],
): MoveSet {
  const liveSet = new Set(live);
  const slices = splits
    .flatMap((split) => slicesOf(design, split, liveSet))
    .filter(({ rows, columns }) => rows.length > 1 && columns.length > 1);
  // A slice is drawn in proportion to its degrees of freedom.
  const urn = slices.flatMap((slice) =>
    new Array<Slice>((slice.rows.length - 1) * (slice.columns.length - 1)).fill(slice),
  );
  const pairs = ({ length }: readonly number[]): number => (length * (length - 1)) / 2;
  const move = { cells: new Int32Array(4), amounts: Int32Array.of(1, -1, -1, 1) };
  return {
    size: slices.reduce((sum, { rows, columns }) => sum + pairs(rows) * pairs(columns), 0),
    draw(random) {
      const { rows, columns } = urn[Math.floor(uniform(random) * urn.length)];
      const i = Math.floor(uniform(random) * rows.length);
      const j = Math.floor(uniform(random) * columns.length);
      const k = Math.floor(uniform(random) * (rows.length - 1));
      const l = Math.floor(uniform(random) * (columns.length - 1));
      const otherRow = rows[k < i ? k : k + 1];
      const otherColumn = columns[l < j ? l : l + 1];
      move.cells[0] = rows[i] + columns[j];
      move.cells[1] = rows[i] + otherColumn;
      move.cells[2] = otherRow + columns[j];
      move.cells[3] = otherRow + otherColumn;
      return move;
    },
  };
}
