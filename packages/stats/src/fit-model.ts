import { perform, type Work } from "@m2js/algebra-types/internal";
import { measure, type Statistic } from "./chain/statistics.js";
import { type Fiber, fiberOf, type ModelOptions, modelFields, readProblem } from "./fiber.js";
import { chiSquareTail } from "./model/chi-square.js";
import { nameOf } from "./model/model.js";
import { checkFields, statisticField } from "./model/options.js";
import type { TableInput } from "./model/table.js";
import { adjustedResiduals, pearsonResiduals } from "./paper/residuals.js";
import type { ModelFit } from "./result.js";

/** The model, and the statistic to judge it by. */
export interface FitOptions extends ModelOptions {
  /** `"probability"` unless given. */
  readonly statistic?: Statistic;
}

function warningsFor({ design, support, converged }: Fiber): string[] {
  const lost = design.possible.length - support.length;
  return [
    lost > 0 &&
      `The margins force ${lost} of the ${design.possible.length} cells to be 0. The degrees of freedom count only the others.`,
    !converged &&
      "The fit did not converge, so the fitted table, X², G² and the asymptotic p-value are approximate. The exact test is still valid.",
  ].filter((warning) => typeof warning === "string");
}

/** All that follows from the fit alone. */
export function* describeFit(fiber: Fiber, statistic: Statistic): Work<ModelFit> {
  const { design, counts, fitted, degreesOfFreedom } = fiber;
  const { cells } = design;
  const [pearson, deviance] = [
    measure("pearson", counts, fitted),
    measure("deviance", counts, fitted),
  ];
  const adjusted = yield* adjustedResiduals(fiber);
  return {
    model: nameOf(design),
    asymptoticPValue: chiSquareTail(
      statistic === "deviance" ? deviance : pearson,
      degreesOfFreedom,
    ),
    degreesOfFreedom,
    statistic,
    observed: measure(statistic, counts, fitted),
    pearson,
    deviance,
    fitted: cells.nest(fitted),
    pearsonResiduals: cells.nest(pearsonResiduals(fiber)),
    ...(adjusted && { adjustedResiduals: cells.nest(adjusted) }),
    warnings: warningsFor(fiber),
  };
}

/**
 * Fits a log-linear model, independence by default, and gives its residuals and asymptotic test. It is
 * the first part of `exactTest`, and needs no session.
 * @example (await fitModel([[30, 10], [10, 30]])).pearson; // 20
 */
export async function fitModel(table: TableInput, options: FitOptions = {}): Promise<ModelFit> {
  checkFields("fitModel", options, { ...modelFields, statistic: statisticField });
  const { signal, statistic = "probability" } = options;
  const fiber = await perform(fiberOf(readProblem(table, options)), signal);
  return perform(describeFit(fiber, statistic), signal);
}
