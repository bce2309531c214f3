/** A change to a table that keeps its margins: `amounts[k]` is added to the cell `cells[k]`. */
export interface Move {
  readonly cells: Int32Array;
  readonly amounts: Int32Array;
}

/** Gives 32 random bits at each call, as a signed integer. */
export interface RandomBits {
  next(): number;
}

/** Moves that connect a fibre. */
export interface MoveSet {
  readonly size: number;
  /** A move drawn without regard to the current table. It is valid until the next draw. */
  draw(random: RandomBits): Move;
}

/** A random number from 0 up to, but not including, 1. */
export const uniform = (random: RandomBits): number => (random.next() >>> 0) / 2 ** 32;

/** The move that adds `vector[k]` to the cell `cells[k]`. */
export function sparseMove(vector: readonly number[], cells: readonly number[]): Move {
  return {
    cells: Int32Array.from(cells.filter((_, at) => vector[at] !== 0)),
    amounts: Int32Array.from(vector.filter((amount) => amount !== 0)),
  };
}

/** Draws any of some moves. */
export function oneOf(moves: readonly Move[]): MoveSet {
  return {
    size: moves.length,
    draw: (random) => moves[Math.floor(uniform(random) * moves.length)],
  };
}

/** Draws from two sets equally often. The first is the one that a chain must get through. */
export function either(main: MoveSet, other: MoveSet): MoveSet {
  return { size: 2 * main.size, draw: (random) => (random.next() < 0 ? main : other).draw(random) };
}

/** Whether the move, forwards or backwards, leaves no cell of `counts` negative. */
export function isApplicable({ cells, amounts }: Move, counts: Float64Array): boolean {
  return [1, -1].some((sign) => cells.every((cell, k) => counts[cell] + sign * amounts[k] >= 0));
}
