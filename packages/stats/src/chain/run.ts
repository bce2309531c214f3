import type { Work } from "@m2js/algebra-types/internal";
import type { Progress } from "../result.js";
import { burnIn } from "./burn-in.js";
import type { Ground } from "./choose-moves.js";
import { type Estimate, Estimator, MIN_EFFECTIVE_SIZE } from "./estimate.js";
import { tiesAround } from "./statistics.js";
import { SLICE_STEPS, type Walk } from "./walk.js";

/** When a chain stops: once its error is small enough, but within the bounds on its steps. */
export interface Plan {
  readonly leastSteps: number;
  readonly mostSteps: number;
  readonly standardError: number;
  readonly onProgress?: (progress: Progress) => void;
}

/** A finished chain. */
export interface Run extends Estimate {
  readonly steps: number;
  /** The steps at which the table was as extreme as the observed one. */
  readonly hits: number;
  /** The statistic at evenly spaced steps. */
  readonly values: readonly number[];
  readonly acceptanceRate: number;
}

/** Whether to stop is decided at fixed steps and never by the clock, so that a seed fixes the run. */
const CHECK_STEPS = 32 * SLICE_STEPS;

/** Burns in a walk that stands at the observed table, then runs it to plan. */
export function* runChain(walk: Walk, fiber: Ground, plan: Plan): Work<Run> {
  const { leastSteps, mostSteps } = plan;
  const ties = tiesAround(walk.value);
  yield* burnIn(walk, 50 * fiber.degreesOfFreedom, Math.max(mostSteps / 4, 4 * CHECK_STEPS));
  const estimator = new Estimator(walk, ties, leastSteps);
  const acceptedBefore = walk.accepted;
  for (let fraction = 0; ; ) {
    const checkAt = Math.min(estimator.steps + CHECK_STEPS, mostSteps);
    while (estimator.steps < checkAt) {
      estimator.advanceTo(Math.min(estimator.steps + SLICE_STEPS, checkAt));
      yield;
    }
    const { steps, hits, values } = estimator;
    const accepted = walk.accepted - acceptedBefore;
    // A fresh table takes some accepted moves for each dimension, or a try of every move.
    const turnover = 2 * Math.min(fiber.moves.size, (fiber.degreesOfFreedom * steps) / accepted);
    const estimate = estimator.estimate(turnover);
    const { pValue, standardError, effectiveSampleSize } = estimate;
    const shortfall = Math.max(
      (standardError / plan.standardError) ** 2,
      MIN_EFFECTIVE_SIZE / effectiveSampleSize,
    );
    const needed = Math.min(mostSteps, Math.max(leastSteps, steps * shortfall));
    fraction = Math.min(1, Math.max(fraction, steps / needed));
    plan.onProgress?.({ steps, fraction, pValue, standardError });
    yield;
    if (steps >= needed)
      return { ...estimate, steps, hits, values, acceptanceRate: accepted / steps };
  }
}
