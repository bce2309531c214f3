import { type Counts, designMatrix, type Statistic } from "@m2js/stats";

export const flat = (table: Counts): number[] => (table as number[][][][]).flat(4);

const shapeOf = (table: Counts | number): number[] =>
  typeof table === "number" ? [] : [table.length, ...shapeOf(table[0])];

interface Model {
  margins?: number[][];
  structuralZeros?: number[][];
}

/** Every table with the same margins, flat, with its probability: by brute force, with no moves. */
export function enumerateFiber(table: Counts, { margins, structuralZeros = [] }: Model = {}) {
  const [levels, counts] = [shapeOf(table), flat(table)];
  const rows = designMatrix({ levels, margins }).rows.map((row) => row.map(Number));
  const zeros = structuralZeros.map((cell) => cell.reduce((at, k, axis) => at * levels[axis] + k));
  const tables: number[][] = [];
  const fill = (done: number[], left: number[]): void => {
    const cell = done.length;
    if (rows.some((row, r) => left[r] > 0 && row.lastIndexOf(1) < cell)) return;
    if (cell === counts.length) return void tables.push(done);
    const most = zeros.includes(cell) ? 0 : Math.min(...left.filter((_, r) => rows[r][cell]));
    for (let count = 0; count <= most; count++) {
      fill(
        [...done, count],
        left.map((rest, r) => rest - count * rows[r][cell]),
      );
    }
  };
  fill(
    [],
    rows.map((row) => row.reduce((sum, entry, cell) => sum + entry * counts[cell], 0)),
  );
  const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
  const weights = tables.map((cells) => cells.reduce((weight, n) => weight / factorial(n), 1));
  const total = weights.reduce((a, b) => a + b);
  return tables.map((cells, at) => ({ cells, probability: weights[at] / total }));
}

/** The true p-value, from the textbook formulas. */
export function enumeratedPValue(
  table: Counts,
  model: Model,
  statistic: Statistic,
  fitted: Counts,
) {
  const means = flat(fitted);
  const fiber = enumerateFiber(table, model);
  const score = ({ cells, probability }: (typeof fiber)[0]): number => {
    if (statistic === "probability") return -Math.log(probability);
    const term = (n: number, mean: number): number =>
      statistic === "pearson" ? (n - mean) ** 2 / mean : n && 2 * n * Math.log(n / mean);
    return cells.reduce((sum, n, at) => sum + (means[at] && term(n, means[at])), 0);
  };
  const [observed] = fiber.filter(({ cells }) => String(cells) === String(flat(table))).map(score);
  return fiber.reduce(
    (sum, other) => sum + (score(other) > observed - 1e-7 ? other.probability : 0),
    0,
  );
}
