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

/** Draws from `basis` and from `shortcuts` equally often. */
export function listedMoves(basis: readonly Move[], shortcuts: readonly Move[]): MoveSet {
  return {
    size: 2 * basis.length,
    draw(random) {
      const list = random.next() < 0 ? basis : shortcuts;
      return list[Math.floor(uniform(random) * list.length)];
    },
  };
}

/** Whether the move, forwards or backwards, leaves no cell of `counts` negative. */
export function isApplicable({ cells, amounts }: Move, counts: Float64Array): boolean {
  return [1, -1].some((sign) => cells.every((cell, k) => counts[cell] + sign * amounts[k] >= 0));
}

/**
 * The cells whose maximum-likelihood fit is above 0: the smallest face of the marginal cone that
 * holds the table. A set of cells is a face exactly when its indicator satisfies the binomials of a
 * Markov basis, that is, when it holds both sides of a move or neither. So no linear program is needed.
 */
export function facialSet(basis: readonly Move[], counts: Float64Array): Set<number> {
  const face = new Set([...counts.keys()].filter((cell) => counts[cell] > 0));
  for (let before = -1; face.size > before; ) {
    before = face.size;
    for (const { cells, amounts } of basis) {
      const holds = (sign: number): boolean =>
        cells.every((cell, k) => sign * amounts[k] < 0 || face.has(cell));
      if (holds(1) || holds(-1)) for (const cell of cells) face.add(cell);
    }
  }
  return face;
}
