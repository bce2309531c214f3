/**
 * What makes a table extreme: a low `probability` (Fisher's ordering), or a large `pearson` X² or
 * `deviance` G².
 */
export type Statistic = "probability" | "pearson" | "deviance";

/**
 * A cell's share of a statistic, from its count, its fitted value, which is above 0, and how far
 * its {@link surprise} is above the least.
 */
export type CellTerm = (count: number, fitted: number, excess: number) => number;

const LOG_FACTORIALS = new Float64Array(256);
for (let n = 1; n < LOG_FACTORIALS.length; n++) {
  LOG_FACTORIALS[n] = LOG_FACTORIALS[n - 1] + Math.log(n);
}

/** Half a cell's deviance. It has no large terms that cancel, so huge counts keep their digits. */
function divergence(count: number, fitted: number): number {
  if (count === 0) return fitted;
  const excess = count - fitted;
  return count * Math.log1p(excess / fitted) - excess;
}

/**
 * −log of the Poisson probability of `count`. Summed over a table, it differs from Σ log count! by
 * a constant on the fibre, since the logs of the fitted values are linear in the margins.
 */
export function surprise(count: number, fitted: number, logFitted: number): number {
  if (count < LOG_FACTORIALS.length) return LOG_FACTORIALS[count] - count * logFitted + fitted;
  const stirling =
    Math.log(2 * Math.PI * count) / 2 + (1 - 1 / (30 * count * count)) / (12 * count);
  return divergence(count, fitted) + stirling;
}

/** The surprise of the likeliest count. The nudge keeps a whole fitted value from rounding down. */
export function leastSurprise(fitted: number): number {
  return surprise(Math.floor(fitted + 1e-9), fitted, Math.log(fitted));
}

/** Each statistic grows as tables get more extreme, on the scale of χ². */
export const CELL_TERMS: Readonly<Record<Statistic, CellTerm>> = {
  pearson: (count, fitted) => (count - fitted) ** 2 / fitted,
  deviance: (count, fitted) => 2 * divergence(count, fitted),
  probability: (_count, _fitted, excess) => 2 * excess,
};

/** Each cell's share of a statistic. */
export function cellTerms(
  statistic: Statistic,
  counts: Float64Array,
  fitted: Float64Array,
): Float64Array {
  return fitted.map((mean, cell) => {
    const excess = surprise(counts[cell], mean, Math.log(mean)) - leastSurprise(mean);
    return mean > 0 ? CELL_TERMS[statistic](counts[cell], mean, excess) : 0;
  });
}

/** A statistic's value for a whole table. */
export function measure(statistic: Statistic, counts: Float64Array, fitted: Float64Array): number {
  const total = cellTerms(statistic, counts, fitted).reduce((sum, term) => sum + term, 0);
  return Math.max(total, 0);
}

/**
 * The least value that counts as being as extreme as `observed`. R's `fisher.test` takes
 * probabilities within a factor of 1 + 1e-7 as tied, which is 2e-7 on this scale.
 */
export function tieThreshold(observed: number): number {
  return observed - 2e-7 - 1e-10 * observed;
}

/** The values that count as tied with the observed one: from `low` up to, but not including, `high`. */
export interface Ties {
  readonly low: number;
  readonly high: number;
}

export function tiesAround(observed: number): Ties {
  const low = tieThreshold(observed);
  return { low, high: 2 * observed - low };
}
