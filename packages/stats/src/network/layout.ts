import type { Statistic } from "../chain/statistics.js";
import type { Fiber } from "../fiber.js";
import { marginalSums } from "../model/cells.js";
import { columnOf } from "../model/design-matrix.js";

// The order in which the network fills in the cells. Its size depends on little else.

/** One of the sums that the model fixes. */
export interface Constraint {
  readonly total: number;
  /** The steps that fill in its cells, from the first on, and their weights. */
  readonly steps: number[];
  readonly weights: number[];
}

/** One cell, in its turn. */
export interface Step {
  readonly cell: number;
  /** The constraints that it is in, by number, with its weight in each. */
  readonly rows: readonly number[];
  readonly weights: readonly number[];
  /** The mean from which its share of the statistic is measured. */
  readonly mean: number;
  /** Constraints whose remainders may be sorted after this step, since their order changes nothing. */
  readonly exchangeable: readonly number[];
}

export interface Layout {
  readonly steps: readonly Step[];
  readonly constraints: readonly Constraint[];
}

/** Past this many factors, trying every order of them takes too long. */
const MOST_AXES_TO_PERMUTE = 5;

/** Measured from a mean that is not its own, the share of a larger count loses the digits that decide ties. */
const MOST_TO_EXCHANGE = 1e6;

function permutations(items: readonly number[]): number[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, at) =>
    permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
  );
}

/** Numbers the constraints in the order in which the cells meet them. */
function layoutOf({ design, counts, fitted }: Fiber, order: readonly number[]): Layout {
  const numbers = new Map<number, number>();
  const constraints: { total: number; steps: number[]; weights: number[] }[] = [];
  const steps = order.map((cell, step): Step => {
    const column = [...columnOf(design, cell)];
    const rows = column.map(([row, weight]) => {
      const number = numbers.get(row) ?? constraints.length;
      constraints[number] ??= { total: 0, steps: [], weights: [] };
      numbers.set(row, number);
      constraints[number].total += weight * counts[cell];
      constraints[number].steps.push(step);
      constraints[number].weights.push(weight);
      return number;
    });
    return {
      cell,
      rows,
      weights: column.map(([, weight]) => weight),
      mean: fitted[cell],
      exchangeable: [],
    };
  });
  return { steps, constraints };
}

/** The log of a rough count of the network's nodes: at each step, the ways in which the open sums can stand. */
function logSize({ steps, constraints }: Layout): number {
  const largest = steps.map(({ rows, weights }) =>
    Math.min(...rows.map((row, k) => constraints[row].total / weights[k])),
  );
  const changes = new Float64Array(steps.length);
  for (const { total, steps: own, weights } of constraints) {
    let ahead = own.reduce((sum, step, k) => sum + weights[k] * largest[step], 0);
    let behind = 0;
    let before = 0;
    for (const [k, step] of own.entries()) {
      behind += weights[k] * largest[step];
      ahead -= weights[k] * largest[step];
      const logWays = Math.log1p(Math.max(0, Math.min(total, behind, ahead)));
      changes[step] += logWays - before;
      before = logWays;
    }
  }
  let logNodes = 0;
  let most = 0;
  for (const change of changes) {
    logNodes += change;
    most = Math.max(most, logNodes);
  }
  return most;
}

/** The support, with the first of `axes` running slowest, and each factor's levels from the smallest up. */
function ordered({ design: { cells }, counts, support }: Fiber, axes: readonly number[]): number[] {
  const totals = cells.axes.map((axis) => marginalSums(cells.margin([axis]), counts));
  return support.toSorted((a, b) => {
    for (const axis of axes) {
      const [first, second] = [cells.level(a, axis), cells.level(b, axis)];
      if (first !== second) return totals[axis][first] - totals[axis][second] || first - second;
    }
    return 0;
  });
}

/** Whether the model is plain independence in a two-way table. */
export function isTwoWay({ design, splits }: Fiber): boolean {
  const isSingle = (term: readonly number[]): boolean => term.length === 1;
  return (
    splits !== undefined &&
    design.cells.axes.length === 2 &&
    design.terms.length === 2 &&
    design.terms.every(isSingle)
  );
}

/**
 * Fills a two-way table column by column. Rows can then be exchanged, which merges up to r! nodes into
 * one (Mehta and Patel, 1983). The last two columns go row by row, so that each row is done with early.
 */
function twoWayLayout(fiber: Fiber, axes: readonly number[], statistic: Statistic): Layout {
  const { design, counts } = fiber;
  const cells = ordered(fiber, axes);
  const height = new Set(cells.map((cell) => design.cells.level(cell, axes[1]))).size;
  const split = Math.max(0, cells.length - 2 * height);
  const lastTwo = cells
    .slice(split, split + height)
    .flatMap((cell, row) => [cell, ...cells.slice(split + height + row).slice(0, 1)]);
  const { steps, constraints } = layoutOf(fiber, [...cells.slice(0, split), ...lastTwo]);
  if (split === 0 || counts.reduce((a, b) => a + b) > MOST_TO_EXCHANGE)
    return { steps, constraints };

  const rowMargin = design.terms.findIndex(([axis]) => axis === axes[1]);
  const rows = steps.slice(0, height).map((step) => step.rows[rowMargin]);
  // X² weighs a row by its total. The other two change only by a constant if all rows share a mean.
  const isWeighted = statistic === "pearson";
  const exchanging = (step: Step, at: number): Step => {
    const isAlike = (row: number): boolean =>
      !isWeighted || constraints[row].total === constraints[step.rows[rowMargin]].total;
    return {
      ...step,
      mean: isWeighted ? step.mean : constraints[step.rows[1 - rowMargin]].total / height,
      exchangeable: at < split ? rows.slice(0, (at % height) + 1).filter(isAlike) : [],
    };
  };
  return { steps: steps.map(exchanging), constraints };
}

/** The order of the cells that promises the smallest network. */
export function chooseLayout(fiber: Fiber, statistic: Statistic): Layout {
  const { cells, terms } = fiber.design;
  const marginCount = (axis: number): number => terms.filter((term) => term.includes(axis)).length;
  const orders =
    cells.axes.length <= MOST_AXES_TO_PERMUTE
      ? permutations(cells.axes)
      : [cells.axes.toSorted((a, b) => marginCount(b) - marginCount(a))];
  const sizes = orders.map((axes) => logSize(layoutOf(fiber, ordered(fiber, axes))));
  const best = orders[sizes.indexOf(Math.min(...sizes))];
  return isTwoWay(fiber)
    ? twoWayLayout(fiber, best, statistic)
    : layoutOf(fiber, ordered(fiber, best));
}
