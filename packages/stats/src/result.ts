import type { MoveSource } from "./chain/choose-moves.js";
import type { HistogramBin } from "./chain/histogram.js";
import type { Statistic } from "./chain/statistics.js";
import type { Counts } from "./model/cells.js";

/** A model's fit to a table, and its asymptotic test. It is plain data, which survives JSON. */
export interface ModelFit {
  /** The model that was fitted, such as `"independence"` or `"A*B + C"`. */
  readonly model: string;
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
  /** (count − fitted) / √fitted for each cell. Their squares add up to X². */
  readonly pearsonResiduals: Counts;
  /** Each of those over its standard error, so about standard normal. Very large models have none. */
  readonly adjustedResiduals?: Counts;
  /** What a reader of the figures should know, as sentences. Usually empty. */
  readonly warnings: readonly string[];
}

/** What one of the two methods finds. */
export interface Verdict {
  /** `"exact"` if every table with these margins was accounted for, and `"chain"` if they were sampled. */
  readonly method: "exact" | "chain";
  /** The chance, given the margins, of a table as extreme as the observed one. Never 0. */
  readonly pValue: number;
  /** The Monte Carlo error of `pValue`, allowing for the chain's autocorrelation; 0 if it is exact. */
  readonly standardError: number;
  /** Set where the p-value is too small for the method to reach. Report "p < this" then. */
  readonly pValueBound?: number;
  /** The chance of a more extreme table, plus half that of one as extreme. */
  readonly midPValue: number;
  /** How many tables have these margins, if the method is exact. Past 2^53 it is rounded. */
  readonly fiberSize?: number;
  /** Where a chain's moves came from. Only with `"markov-basis"` is it sure to reach every table. */
  readonly moves?: MoveSource;
  /** The sampled statistic, on the scale of `observed`, which may lie beyond the last bin. */
  readonly histogram: readonly HistogramBin[];
  /** The chain's steps, without its burn-in; 0 where none was run. */
  readonly steps: number;
  /** About how many independent tables the chain was worth. */
  readonly effectiveSampleSize: number;
  /** The share of steps that changed the table. */
  readonly acceptanceRate: number;
  /** The seed that repeats a chain; 0 for the exact method, which needs none. */
  readonly seed: number;
  /** What a reader of the figures should know, as sentences. Usually empty. */
  readonly warnings: readonly string[];
}

/** The least and the largest count that each cell can have, given the margins. */
export interface CellBounds {
  readonly lower: Counts;
  readonly upper: Counts;
  /** Whether each bound is known to be attained. If not, they hold but may be wider than need be. */
  readonly areSharp: boolean;
}

/** What `exactTest` finds. It is plain data, which survives JSON. */
export interface ExactTestResult extends ModelFit, Verdict {
  readonly bounds: CellBounds;
}

/** How far `exactTest` has got. */
export interface Progress {
  readonly steps: number;
  /** From 0 to 1, and never falling. Without a fixed number of steps it is a forecast. */
  readonly fraction: number;
  readonly pValue: number;
  readonly standardError: number;
}
