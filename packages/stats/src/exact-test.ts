import { M2Error } from "@m2js/algebra-types";
import { invalidArgument, perform } from "@m2js/algebra-types/internal";
import type { OperationContext, Session } from "@m2js/client";
import * as z from "zod";
import { checkSession, inTurn } from "./algebra/turn.js";
import { histogramOf } from "./chain/histogram.js";
import type { Plan } from "./chain/run.js";
import { ALONE, testByChain } from "./chain/test.js";
import { type Fiber, type FiberOptions, fiberFields, fiberOf, readProblem } from "./fiber.js";
import { describeFit, type FitOptions } from "./fit-model.js";
import { checkFields, positiveInteger, statisticField } from "./model/options.js";
import type { TableInput } from "./model/table.js";
import { type Enumeration, enumerate } from "./network/enumerate.js";
import { rangeByFormula, rangeByTightening } from "./paper/bounds.js";
import type { ExactTestResult, ModelFit, Progress, Verdict } from "./result.js";

/** The model, the statistic, and how `exactTest` runs. */
export interface ExactTestOptions extends FiberOptions, FitOptions {
  /**
   * `"exact"` accounts for every table with the same margins, and `"chain"` samples them. Unless given,
   * it is exact where that is quick, and a chain otherwise or if a `seed` or other option of one is given.
   */
  readonly method?: "exact" | "chain";
  /** The Monte Carlo error at which the chain stops; 0.002 unless given. */
  readonly standardError?: number;
  /** Where the chain stops, with a warning, if it has not reached that error; 10^8 unless given. */
  readonly maxSteps?: number;
  /** Exactly this many steps, instead of `standardError` and `maxSteps`. */
  readonly steps?: number;
  /** Called every 2^18 steps, and at the end. */
  readonly onProgress?: (progress: Progress) => void;
  /** Gets the fit and the asymptotic test, before the exact test starts. */
  readonly onFit?: (fit: ModelFit) => void;
}

const fields = {
  ...fiberFields,
  statistic: statisticField,
  method: z.enum(["exact", "chain"]).describe('"exact" or "chain"'),
  onFit: z.instanceof(Function).describe("a function"),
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

const CHAIN_OPTIONS = ["standardError", "maxSteps", "steps", "moves", "basisTimeout"] as const;

/** Below this, sums of probabilities lose digits, as a double's exponent runs out. */
const SMALLEST = 1e-290;

/** The method that the options ask for, if they ask for one. */
function methodOf(options: ExactTestOptions): ExactTestOptions["method"] {
  const forChain = CHAIN_OPTIONS.find((name) => options[name] !== undefined);
  if (options.method === "exact" && forChain) {
    throw invalidArgument(
      `The exact method runs no chain, so it takes no ${forChain}. Leave out one of the two.`,
    );
  }
  return options.method ?? (forChain || options.seed !== undefined ? "chain" : undefined);
}

function verdictOf({ atLeast, beyond, size, values }: Enumeration, observed: number): Verdict {
  const inRange = (chance: number): number => Math.min(1, Math.max(chance, Number.MIN_VALUE));
  return {
    method: "exact",
    pValue: inRange(atLeast),
    standardError: 0,
    ...(atLeast < SMALLEST && { pValueBound: SMALLEST }),
    midPValue: inRange((atLeast + beyond) / 2),
    ...(Number.isFinite(size) && { fiberSize: size }),
    histogram: histogramOf(values, observed),
    steps: 0,
    effectiveSampleSize: 0,
    acceptanceRate: 0,
    seed: 0,
    warnings: size === 1 ? [ALONE] : [],
  };
}

async function test(
  fiber: Fiber,
  fit: ModelFit,
  plan: Plan,
  method: ExactTestOptions["method"],
  context: OperationContext,
): Promise<ExactTestResult> {
  const { signal } = context;
  const isForced = method === "exact";
  const whole =
    method === "chain"
      ? undefined
      : await perform(enumerate(fiber, fit.statistic, fit.observed, isForced), signal);
  if (isForced && !whole) {
    throw new M2Error(
      "limit",
      "Too many tables have these margins for the exact method. Leave out the method, and a chain estimates the p-value.",
    );
  }
  const verdict = whole
    ? verdictOf(whole, fit.observed)
    : await testByChain(fiber, fit, plan, context);
  if (whole) plan.onProgress?.({ steps: 0, fraction: 1, pValue: verdict.pValue, standardError: 0 });

  const sharp = fiber.splits ? rangeByFormula(fiber) : whole?.range;
  const { lower, upper } = sharp ?? (await perform(rangeByTightening(fiber), signal));
  const { cells } = fiber.design;
  return {
    ...verdict,
    ...fit,
    bounds: { lower: cells.nest(lower), upper: cells.nest(upper), areSharp: sharp !== undefined },
    warnings: [...fit.warnings, ...verdict.warnings],
  };
}

/**
 * The exact conditional test of a log-linear model, independence by default: Fisher's test for
 * tables of any size and dimension. It sums over all tables with the same margins where it can, and
 * otherwise samples them. It counts as one call on the session, but leaves the event loop free. If it
 * is stopped after the model was fitted, the error has that `fit`.
 * @example
 * const { pValue, method } = await exactTest(s, [[3, 1], [1, 3]]); // 34/70, "exact"
 */
export async function exactTest(
  session: Session,
  table: TableInput,
  options: ExactTestOptions = {},
): Promise<ExactTestResult> {
  checkSession("exactTest", session);
  checkFields("exactTest", options, fields);
  const { statistic = "probability", signal, onFit } = options;
  const plan = planOf(options);
  const method = methodOf(options);
  const problem = readProblem(table, options);
  let fit: ModelFit | undefined;
  try {
    return await inTurn(session, signal, async (context) => {
      const fiber = await perform(fiberOf(problem), context.signal);
      fit = await perform(describeFit(fiber, statistic), context.signal);
      onFit?.(fit);
      return test(fiber, fit, plan, method, context);
    });
  } catch (error) {
    // Not enumerable, so that logging the error does not print every cell.
    if (error instanceof Object)
      Reflect.defineProperty(error, "fit", { value: fit, configurable: true });
    throw error;
  }
}
