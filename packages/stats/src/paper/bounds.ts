import type { Work } from "@m2js/algebra-types/internal";
import type { Fiber } from "../fiber.js";
import { columnOf } from "../model/design-matrix.js";
import { separatorSums, termSums } from "../model/junction-tree.js";

/** Bounds on each cell, over the tables with the observed margins. */
export interface Range {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Tightening can creep on for as many rounds as the counts are large. */
const MOST_ROUNDS = 100;

const sumOf = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The Fréchet bounds of a decomposable model, which tables attain (Dobra and Fienberg, 2000). */
export function rangeByFormula(fiber: Fiber): Range {
  const [terms, separators] = [termSums(fiber), separatorSums(fiber)];
  return {
    lower: fiber.counts.map((_, cell) => Math.max(0, sumOf(terms(cell)) - sumOf(separators(cell)))),
    upper: fiber.counts.map((_, cell) => Math.min(...terms(cell))),
  };
}

/** Bounds that hold but may not be attained: each fixed sum tightens those of its cells, in rounds. */
export function* rangeByTightening({ design, counts, support }: Fiber): Work<Range> {
  const sums = new Map<number, { total: number; parts: { cell: number; weight: number }[] }>();
  const [lower, upper] = [new Float64Array(counts.length), new Float64Array(counts.length)];
  const observations = counts.reduce((a, b) => a + b);
  for (const cell of support) {
    upper[cell] = observations;
    for (const [row, weight] of columnOf(design, cell)) {
      const sum = sums.get(row) ?? { total: 0, parts: [] };
      sums.set(row, sum);
      sum.total += weight * counts[cell];
      sum.parts.push({ cell, weight });
    }
  }
  for (let round = 0, hasChanged = true; hasChanged && round < MOST_ROUNDS; round++) {
    hasChanged = false;
    for (const { total, parts } of sums.values()) {
      const room = total - sumOf(parts.map(({ cell, weight }) => weight * lower[cell]));
      const excess = sumOf(parts.map(({ cell, weight }) => weight * upper[cell])) - total;
      for (const { cell, weight } of parts) {
        const least = Math.max(lower[cell], upper[cell] - Math.floor(excess / weight));
        const most = Math.min(upper[cell], lower[cell] + Math.floor(room / weight));
        hasChanged ||= least > lower[cell] || most < upper[cell];
        lower[cell] = least;
        upper[cell] = most;
      }
      yield;
    }
  }
  return { lower, upper };
}
