import { M2Error } from "@m2js/algebra-types";

/** Numbers in arrays nested one deep for each factor: `counts[row][column]` in a two-way table. */
export type Counts = readonly number[] | readonly Counts[];

/** One dimension of a table. */
export interface Factor {
  readonly name: string;
  /** The names of its levels, in the table's order. */
  readonly levels: readonly string[];
}

const MAX_CELLS = 100_000;

/** The cells of a table, numbered with the last factor running fastest. */
export class Cells {
  readonly factors: readonly Factor[];
  readonly size: number;
  readonly #strides: number[];

  constructor(factors: readonly Factor[]) {
    this.factors = factors;
    this.size = countCells(factors.map(({ levels }) => levels.length));
    let stride = this.size;
    this.#strides = factors.map(({ levels }) => {
      stride /= levels.length;
      return stride;
    });
  }

  /** The cells of a table whose factors and levels are known by their positions only. */
  static unnamed(shape: readonly number[]): Cells {
    countCells(shape);
    const levels = (length: number): string[] => Array.from({ length }, (_, at) => String(at));
    return new Cells(shape.map((length, at) => ({ name: String(at), levels: levels(length) })));
  }

  /** The position of every factor. */
  get axes(): number[] {
    return this.factors.map((_, axis) => axis);
  }

  /** The level of one factor in a cell. */
  level(cell: number, axis: number): number {
    return Math.floor(cell / this.#strides[axis]) % this.factors[axis].levels.length;
  }

  /** The cell with these levels. */
  at(levels: readonly number[]): number {
    return levels.reduce((cell, level, axis) => cell + level * this.#strides[axis], 0);
  }

  /** Every choice of levels for `axes`, as a number. Those of disjoint axes add up to a cell. */
  offsets(axes: readonly number[]): number[] {
    return axes.reduce(
      (offsets, axis) =>
        offsets.flatMap((offset) =>
          this.factors[axis].levels.map((_, level) => offset + level * this.#strides[axis]),
        ),
      [0],
    );
  }

  /** The marginal table over `axes`. */
  margin(axes: readonly number[]): Margin {
    const others = this.offsets(this.axes.filter((axis) => !axes.includes(axis)));
    const entryOf = new Int32Array(this.size);
    for (const [entry, offset] of this.offsets(axes).entries()) {
      for (const other of others) entryOf[offset + other] = entry;
    }
    return { size: this.size / others.length, entryOf };
  }

  /** One number for each cell, in the table's shape. */
  nest(values: ArrayLike<number>, axis = 0, offset = 0): Counts {
    const { levels } = this.factors[axis];
    if (axis === this.factors.length - 1) return levels.map((_, level) => values[offset + level]);
    return levels.map((_, at) => this.nest(values, axis + 1, offset + at * this.#strides[axis]));
  }
}

/** A marginal table: its number of entries, and the entry that each cell adds to. */
export interface Margin {
  readonly size: number;
  readonly entryOf: Int32Array;
}

/** Adds a table up to one of its margins. */
export function marginalSums({ size, entryOf }: Margin, values: Float64Array): Float64Array {
  const sums = new Float64Array(size);
  for (let cell = 0; cell < values.length; cell++) sums[entryOf[cell]] += values[cell];
  return sums;
}

function countCells(shape: readonly number[]): number {
  const size = shape.reduce((product, length) => product * length, 1);
  if (size <= MAX_CELLS) return size;
  throw new M2Error(
    "limit",
    `A ${shape.join("×")} table has more than ${MAX_CELLS} cells. Use fewer factors, or merge levels.`,
  );
}
