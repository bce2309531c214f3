import { perform } from "@m2js/algebra-types/internal";
import type { OperationContext } from "@m2js/client";
import type { Fiber } from "../fiber.js";
import type { ModelFit, Verdict } from "../result.js";
import { type Ground, groundOf } from "./choose-moves.js";
import { MIN_EFFECTIVE_SIZE } from "./estimate.js";
import { histogramOf } from "./histogram.js";
import { type Plan, type Run, runChain } from "./run.js";
import { Walk } from "./walk.js";

export const ALONE = "No other table has these margins, so the p-value is 1 whatever the truth.";

const UNPROVEN =
  "The chain crosses between tables through ones with negative counts, and is not guaranteed to reach every table. If it misses some, the p-value and its error are wrong. Compare several seeds.";

const BY_SOURCE = {
  "markov-basis": [],
  lattice: [
    `No Markov basis was to be had in time, so the moves only span the lattice. ${UNPROVEN}`,
  ],
  given: [`The moves that were given are not known to be a Markov basis. ${UNPROVEN}`],
};

/** What the p-value is below, where the chain saw too few extreme tables to say more. */
function boundOf({ hits, pValue, standardError, effectiveSampleSize }: Run): number | undefined {
  if (effectiveSampleSize < MIN_EFFECTIVE_SIZE || (hits > 0 && pValue > standardError))
    return undefined;
  // The rule of three: with no extreme table among n, a chance above 3/n is rejected at 5%.
  return Math.max(3 / Math.round(effectiveSampleSize), hits > 0 ? pValue + 3 * standardError : 0);
}

function warningFor(plan: Plan, run: Run): string | undefined {
  const size = Math.round(run.effectiveSampleSize);
  if (run.steps === 0) return ALONE;
  if (run.effectiveSampleSize < MIN_EFFECTIVE_SIZE) {
    return `The chain's ${run.steps} steps were worth only about ${size} independent tables, too few to trust the p-value or its error. Allow more steps, or merge sparse levels.`;
  }
  if (run.standardError > plan.standardError) {
    return `The chain reached its limit of ${run.steps} steps before a standard error of ${plan.standardError}. Allow more steps for more precision.`;
  }
  if (run.hits > 0) return undefined;
  return `No sampled table was as extreme as the observed one. The p-value is below about ${(3 / size).toPrecision(1)}, and may be far below.`;
}

async function runOn(
  ground: Ground,
  { statistic, observed }: ModelFit,
  plan: Plan,
  signal: AbortSignal,
): Promise<Run> {
  if (ground.moves.size > 0)
    return perform(runChain(new Walk(ground, statistic, ground.seed), ground, plan), signal);
  const alone = { pValue: 1, standardError: 0, steps: 0 };
  plan.onProgress?.({ ...alone, fraction: 1 });
  return {
    ...alone,
    midPValue: 0.5,
    hits: 0,
    values: [observed],
    effectiveSampleSize: 0,
    acceptanceRate: 0,
  };
}

/** Estimates the p-value by a Markov chain. */
export async function testByChain(
  fiber: Fiber,
  fit: ModelFit,
  plan: Plan,
  context: OperationContext,
): Promise<Verdict> {
  const ground = await groundOf(fiber, context);
  const run = await runOn(ground, fit, plan, context.signal);
  const pValueBound = boundOf(run);
  const warning = warningFor(plan, run);
  return {
    method: "chain",
    pValue: run.pValue,
    standardError: run.standardError,
    ...(pValueBound !== undefined && { pValueBound }),
    midPValue: run.midPValue,
    moves: ground.source,
    histogram: histogramOf(run.values, fit.observed),
    steps: run.steps,
    effectiveSampleSize: Math.round(run.effectiveSampleSize),
    acceptanceRate: run.acceptanceRate,
    seed: fiber.seed,
    warnings: [...BY_SOURCE[ground.source], ...(warning ? [warning] : [])],
  };
}
