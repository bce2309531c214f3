import type { OperationContext } from "../../calls/context.js";
import type { Request } from "../system/arguments.js";
import { type Problem, textsIn } from "../system/problem.js";
import { PositiveDimensionalError } from "../types.js";
import { solutionsOf } from "./solutions.js";

/** A number with a digit other than 0 after its point, or with a negative exponent. */
const DECIMAL = /\.\d*[1-9]|\d[eE][-−]\d/;

const WARNING =
  "There is no solution, and rounding is the likely cause: there are more equations than unknowns, and decimals are read exactly, so 0.333 is not 1/3. Write exact numbers, such as 1/3 or sqrt(2), or keep only as many equations as unknowns.";

/** For a system with no solution: tells the user if its decimals are the likely cause. */
export async function warnOfRounding(
  context: OperationContext,
  { equations, options }: Request,
  problem: Problem,
): Promise<void> {
  if (problem.equations.length <= problem.unknowns.length) return;
  if (!textsIn(equations).some((text) => DECIMAL.test(text))) return;
  if (options.real || problem.inequalities.length + problem.nonzero.length > 0) {
    // It may be these conditions that leave none.
    const bare = { ...problem, inequalities: [], nonzero: [] };
    try {
      if ((await solutionsOf(context, bare, { proof: options.proof })).length > 0) return;
    } catch (error) {
      if (error instanceof PositiveDimensionalError) return;
      throw error;
    }
  }
  context.warn(WARNING);
}
