import type { HistogramBin } from "./chain/histogram.js";
import type { Statistic } from "./chain/statistics.js";
import type { Counts } from "./model/cells.js";

/** What `exactTest` finds. It is plain data, which survives JSON. */
export interface ExactTestResult {
  /** The chance, given the margins, of a table as extreme as the observed one. Never 0. */
  readonly pValue: number;
  /** The Monte Carlo error of `pValue`, allowing for the chain's autocorrelation. */
  readonly standardError: number;
  /** The χ² approximation: from `deviance` for that statistic, and otherwise from `pearson`. */
  readonly asymptoticPValue: number;
  /** The cells with a fit above 0, less the parameters that can be estimated from them. */
  readonly degreesOfFreedom: number;
  readonly statistic: Statistic;
  /**
   * The table's value of `statistic`; larger is more extreme. For `probability` it is −2 log of
   * the table's probability, up to a constant.
   */
  readonly observed: number;
  /** The table's X². */
  readonly pearson: number;
  /** The table's G². */
  readonly deviance: number;
  /** The expected counts under the model, in the table's shape. */
  readonly fitted: Counts;
  /** The sampled statistic, on the scale of `observed`, which may lie beyond the last bin. */
  readonly histogram: readonly HistogramBin[];
  /** The chain's steps, without its burn-in; 0 where no other table has the same margins. */
  readonly steps: number;
  /** About how many independent tables the chain was worth. */
  readonly effectiveSampleSize: number;
  /** The share of steps that changed the table. */
  readonly acceptanceRate: number;
  /** The seed that repeats this result. */
  readonly seed: number;
  /** What a reader of the figures should know, as sentences. Usually empty. */
  readonly warnings: readonly string[];
}

/** How far `exactTest` has got. */
export interface Progress {
  readonly steps: number;
  /** From 0 to 1, and never falling. Without a fixed number of steps it is a forecast. */
  readonly fraction: number;
  readonly pValue: number;
  readonly standardError: number;
}
