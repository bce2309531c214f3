import { invalidArgument } from "@m2js/algebra-types/internal";
import type { Session } from "@m2js/client";
import * as z from "zod";
import { checkSession, inTurn } from "./algebra/turn.js";
import { MIN_EFFECTIVE_SIZE } from "./chain/estimate.js";
import { histogramOf } from "./chain/histogram.js";
import { Pacer } from "./chain/pacer.js";
import { type Plan, type Run, runChain } from "./chain/run.js";
import { measure, type Statistic } from "./chain/statistics.js";
import { Walk } from "./chain/walk.js";
import {
  type Fiber,
  type FiberOptions,
  fiberFields,
  fiberOf,
  type Problem,
  readProblem,
} from "./fiber.js";
import { chiSquareTail } from "./model/chi-square.js";
import { checkFields, positiveInteger } from "./model/options.js";
import type { TableInput } from "./model/table.js";
import type { ExactTestResult, Progress } from "./result.js";

/** The model, the statistic, and how long `exactTest` runs. */
export interface ExactTestOptions extends FiberOptions {
  /** `"probability"` unless given. */
  readonly statistic?: Statistic;
  /** The Monte Carlo error at which the chain stops; 0.002 unless given. */
  readonly standardError?: number;
  /** Where the chain stops, with a warning, if it has not reached that error; 10^8 unless given. */
  readonly maxSteps?: number;
  /** Exactly this many steps, instead of `standardError` and `maxSteps`. */
  readonly steps?: number;
  /** Called every 2^18 steps, and at the end. */
  readonly onProgress?: (progress: Progress) => void;
}

const fields = {
  ...fiberFields,
  statistic: z
    .enum(["probability", "pearson", "deviance"])
    .describe('"probability", "pearson" or "deviance"'),
  standardError: z.number().positive().describe("a number above 0"),
  maxSteps: positiveInteger,
  steps: positiveInteger,
  onProgress: z.instanceof(Function).describe("a function"),
};

function planOf({ steps, maxSteps, standardError, onProgress }: ExactTestOptions): Plan {
  if (steps !== undefined && (maxSteps ?? standardError) !== undefined) {
    throw invalidArgument(
      "Give either steps, for a run of fixed length, or standardError and maxSteps.",
    );
  }
  const mostSteps = steps ?? maxSteps ?? 1e8;
  return {
    // Even where fewer steps would meet the error, a small p-value deserves a few digits.
    leastSteps: steps ?? Math.min(2 ** 20, mostSteps),
    mostSteps,
    standardError: standardError ?? (steps === undefined ? 0.002 : Infinity),
    onProgress,
  };
}

function warningsFor({ design }: Problem, fiber: Fiber, plan: Plan, run: Run): string[] {
  const warnings: string[] = [];
  const lost = design.possible.length - fiber.support.length;
  const size = Math.round(run.effectiveSampleSize);
  if (lost > 0) {
    warnings.push(
      `The margins force ${lost} of the ${design.possible.length} cells to be 0. The degrees of freedom count only the others.`,
    );
  }
  if (!fiber.converged) {
    warnings.push(
      "The fit did not converge, so the fitted table, X², G² and the asymptotic p-value are approximate. The exact test is still valid.",
    );
  }
  if (run.steps === 0) {
    warnings.push("No other table has these margins, so the p-value is 1 whatever the truth.");
  } else if (run.effectiveSampleSize < MIN_EFFECTIVE_SIZE) {
    warnings.push(
      `The chain's ${run.steps} steps were worth only about ${size} independent tables, too few to trust the p-value or its error. Allow more steps, or merge sparse levels.`,
    );
  } else if (run.standardError > plan.standardError) {
    warnings.push(
      `The chain reached its limit of ${run.steps} steps before a standard error of ${plan.standardError}. Allow more steps for more precision.`,
    );
  } else if (run.hits === 0) {
    warnings.push(
      `No sampled table was as extreme as the observed one. The p-value is below about ${(3 / size).toPrecision(1)}, and may be far below.`,
    );
  }
  return warnings;
}

/**
 * The exact conditional test of a log-linear model, independence by default: Fisher's test for
 * tables of any size and dimension, by a Markov chain on the tables with the same margins.
 * It counts as one call on the session, but leaves the event loop free.
 * @example
 * const { pValue, standardError } = await exactTest(s, [[3, 1], [1, 3]], { seed: 1 });
 */
export async function exactTest(
  session: Session,
  table: TableInput,
  options: ExactTestOptions = {},
): Promise<ExactTestResult> {
  checkSession("exactTest", session);
  checkFields("the options of exactTest", options, fields);
  const { statistic = "probability" } = options;
  const plan = planOf(options);
  const problem = readProblem(table, options);
  const { design, counts, seed } = problem;

  return inTurn(session, options.signal, async (context) => {
    const pacer = new Pacer(context.signal);
    const fiber = await fiberOf(problem, context, pacer);
    const { fitted, degreesOfFreedom } = fiber;
    const [observed, pearson, deviance] = ([statistic, "pearson", "deviance"] as const).map(
      (name) => measure(name, counts, fitted),
    );
    const alone = { pValue: 1, standardError: 0, steps: 0 };
    if (fiber.moves.size === 0) plan.onProgress?.({ ...alone, fraction: 1 });
    const run: Run =
      fiber.moves.size === 0
        ? { ...alone, hits: 0, values: [observed], effectiveSampleSize: 0, acceptanceRate: 0 }
        : await runChain(new Walk(fiber, statistic, seed), fiber, plan, pacer);
    return {
      pValue: run.pValue,
      standardError: run.standardError,
      asymptoticPValue: chiSquareTail(
        statistic === "deviance" ? deviance : pearson,
        degreesOfFreedom,
      ),
      degreesOfFreedom,
      statistic,
      observed,
      pearson,
      deviance,
      fitted: design.cells.nest(fitted),
      histogram: histogramOf(run.values, observed),
      steps: run.steps,
      effectiveSampleSize: Math.round(run.effectiveSampleSize),
      acceptanceRate: run.acceptanceRate,
      seed,
      warnings: warningsFor(problem, fiber, plan, run),
    };
  });
}
