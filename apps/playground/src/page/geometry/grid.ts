/** A point of the real plane, or of space. */
export type Point = readonly number[];

/** A straight piece of a curve. */
export type Segment = readonly [from: Point, to: Point];

/** Grid lines across one axis, exactly at `(centre + step * i) / denominator` for `|i| <= half`. */
export interface Axis {
  readonly centre: bigint;
  readonly step: bigint;
  readonly denominator: bigint;
  readonly half: number;
}

/** In cells. They keep the lines and corners off round numbers, where curves tend to be special. */
const OFFSETS = [0.3183099, 0.4142136, 0.2360679];

/** A step is a whole number of about this many bits. */
const STEP_BITS = 24;

/** A grid of squares or cubes with side `cell`, which covers `reaches` to each side of `centre`. */
export function gridAround(centre: Point, reaches: readonly number[], cell: number): Axis[] {
  const scale = 2 ** Math.max(0, STEP_BITS - Math.floor(Math.log2(cell)));
  const whole = (value: number): bigint => BigInt(Math.round(value * scale));
  return centre.map((middle, at) => ({
    centre: whole(middle) + whole(OFFSETS[at] * cell),
    step: whole(cell),
    denominator: BigInt(scale),
    half: Math.ceil(reaches[at] / cell) + 1,
  }));
}

/** The side of the grid's cells. */
export function cellOf([{ step, denominator }]: readonly Axis[]): number {
  return Number(step) / Number(denominator);
}

/** The point at some indices of a grid, which need not be whole. */
export function placeIn(grid: readonly Axis[], indices: Point): Point {
  return grid.map(
    ({ centre, step, denominator }, at) =>
      (Number(centre) + Number(step) * indices[at]) / Number(denominator),
  );
}

/** The Euclidean distance. */
export function distance(a: Point, b: Point): number {
  return Math.hypot(...a.map((value, at) => value - b[at]));
}

/** The point at `share` of the way from `a` to `b`. */
export function between(a: Point, b: Point, share = 0.5): Point {
  return a.map((value, at) => value + share * (b[at] - value));
}

/** Collects the places where a curve passes from one cell to the next, and joins them. */
export class Crossings {
  readonly #grid: readonly Axis[];
  readonly #byCell = new Map<string, Point[]>();

  constructor(grid: readonly Axis[]) {
    this.#grid = grid;
  }

  /** Notes a crossing, by its indices. The one on the axis `across` is whole. */
  add(indices: Point, across: number): void {
    const point = placeIn(this.#grid, indices);
    const after = indices.map(Math.floor);
    for (const cell of [after.with(across, after[across] - 1), after]) {
      const key = cell.join();
      this.#byCell.set(key, [...(this.#byCell.get(key) ?? []), point]);
    }
  }

  /** The curve, true to within a cell. Branches that share a cell meet in it. */
  joined(): Segment[] {
    return [...this.#byCell.values()].flatMap((points): Segment[] => {
      if (points.length === 2) return [[points[0], points[1]]];
      const middle = points.reduce((mean, point, at) => between(mean, point, 1 / (at + 1)));
      return points.map((point) => [middle, point]);
    });
  }
}
