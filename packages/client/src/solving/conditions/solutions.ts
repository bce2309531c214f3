import type { Polynomial } from "@m2js/algebra-types";
import type { OperationContext } from "../../calls/context.js";
import { withFormula } from "../formulas/closed-form.js";
import {
  definitionOf,
  distinct,
  type Inequality,
  type Problem,
  splitRoots,
  variablesIn,
} from "../system/problem.js";
import { PositiveDimensionalError, type Solution, type SolveOptions } from "../types.js";
import { numberField } from "./number-field.js";
import { type Filter, nonnegative, positive, principal, select, whole } from "./selection.js";

/** What the strict inequalities keep from being zero. */
export function boundariesOf({ inequalities }: Problem): Polynomial[] {
  return inequalities.filter(({ sign }) => sign === ">").map(({ numerator }) => numerator);
}

/** A real denominator can multiply in place of dividing, which needs no further unknown. */
function filterFor(inequality: Inequality, mayBeComplex: readonly string[]): Filter {
  const { numerator, denominator, sign } = inequality;
  if (variablesIn(denominator).some((name) => mayBeComplex.includes(name)))
    return positive(inequality, sign);
  return positive(whole(numerator.multiply(denominator)), sign);
}

/** The equations with the parameters that have rational values filled in, which lowers their degrees. */
function withValues({ equations, roots }: Problem): readonly Polynomial[] {
  const values = roots
    .filter(
      (root) => root.index === 1 && variablesIn(root.numerator, root.denominator).length === 0,
    )
    .map(({ name, numerator, denominator }) => [name, numerator.divide(denominator)]);
  if (values.length === 0) return equations;
  return equations.map((f) => f.substitute(Object.fromEntries(values)));
}

function infinitelyMany(dimension: number, problem: Problem): PositiveDimensionalError {
  const { unknowns, inequalities, roots } = problem;
  if (inequalities.length === 0 && splitRoots(roots).varying.length === 0)
    return new PositiveDimensionalError(dimension, unknowns);
  const undecided = inequalities.length > 0 ? "the inequalities" : "the signs of the roots";
  return new PositiveDimensionalError(
    dimension,
    unknowns,
    `That is before ${undecided}, which are decided only at isolated points. Describe the set with solutionSet, or add equations.`,
  );
}

/**
 * Solves the polynomial system in which each root is an unknown, and keeps the solutions at which
 * the roots have the right values and the inequalities hold.
 */
export async function solutionsOf(
  context: OperationContext,
  problem: Problem,
  { real: onlyReal = false, digits, proof }: SolveOptions,
): Promise<Solution[]> {
  const { ring, unknowns, inequalities } = problem;
  const { known, varying } = splitRoots(problem.roots);
  const field = await numberField(context, known, ring);
  if (!field) return [];
  const equations = [...withValues(problem), ...field.relations, ...varying.map(definitionOf)];
  const mayBeComplex = field.isReal ? [] : known.map(({ name }) => name);
  const filters = [
    ...known.filter(({ index }) => index > 1).map(principal),
    ...varying.map(nonnegative),
    ...inequalities.map((inequality) => filterFor(inequality, mayBeComplex)),
  ];
  const real = onlyReal || inequalities.length > 0;
  const settings = { real: real && field.isReal, digits, proof, shown: unknowns };

  async function attempt(nonzero: readonly Polynomial[]): Promise<Solution[]> {
    const system = { ring, equations, nonzero };
    try {
      return (await select(context, system, filters, { ...settings, describe: withFormula })).kept;
    } catch (error) {
      if (!(error instanceof PositiveDimensionalError)) throw error;
      // Taking the boundary out costs time, and is needed only if curves of solutions lie in it.
      const more = distinct([...nonzero, ...boundariesOf(problem)]);
      if (more.length > nonzero.length) return attempt(more);
      throw infinitelyMany(error.dimension, problem);
    }
  }

  const found = await attempt(problem.nonzero);
  if (problem.roots.length === 0) return found;
  // The solver's own isReal and order count the roots as coordinates.
  const solutions = found.map((solution) => ({
    ...solution,
    isReal: unknowns.every((name) => solution.point[name].imaginary.mantissa === 0n),
  }));
  const reals = solutions.filter(({ isReal }) => isReal);
  return real ? reals : [...reals, ...solutions.filter(({ isReal }) => !isReal)];
}
