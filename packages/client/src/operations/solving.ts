import type { Polynomial, RingElement } from "@m2js/algebra-types";
import { asPoint, invalidArgument, isRecord, printable } from "@m2js/algebra-types/internal";
import { defineOperation, type Operation } from "../calls/operation.js";
import { warnOfRounding } from "../solving/conditions/rounding.js";
import { solutionsOf } from "../solving/conditions/solutions.js";
import { generalSolution } from "../solving/families/general-solution.js";
import { unknownsAmong, valuesOf } from "../solving/families/parameters.js";
import { solutionSetOf } from "../solving/families/solution-set.js";
import { notSquare, numericalSolutions } from "../solving/numerical/numerical.js";
import { mixedVolumeOf } from "../solving/numerical/phcpack.js";
import { inFieldInUse, pointsOf } from "../solving/points/rational-points.js";
import { readArguments } from "../solving/system/arguments.js";
import { problemOf } from "../solving/system/problem.js";
import { systemOf } from "../solving/system/system.js";
import type {
  GeneralSolution,
  NumericalSolution,
  NumericalSolveOptions,
  RationalPointsOptions,
  Solution,
  SolutionSet,
  SolveOptions,
  SystemInput,
  SystemOptions,
} from "../solving/types.js";
import { PositiveDimensionalError } from "../solving/types.js";

/** A function of equations, in a list or one by one, and then perhaps options. */
type Solver<Options, Result> = (
  ...args: SystemInput[] | [...equations: SystemInput[], options: Options | undefined]
) => Promise<Result>;

/** What a Ref to solutions holds in M2. */
const asLists = (solutions: readonly NumericalSolution[]): unknown =>
  solutions.map(({ point, multiplicity, isReal }) => [Object.entries(point), multiplicity, isReal]);

/**
 * Every complex solution of a system over `QQ`, once, with its multiplicity: the real ones first,
 * then by coordinates. Realness is decided exactly, and every digit is proven. Text needs no ring,
 * and may hold inequalities, roots and denominators. Infinitely many solutions are a
 * `PositiveDimensionalError`: `solutionSet` describes them.
 * @example
 * const [low, high] = await solve(["x^2 + y^2 = 1", "y = x"]);
 * high.point.x.re; // 0.7071067811865476
 * String(high.exact.x.minimalPolynomial); // "x^2 - 1/2"
 */
export const solve: Operation<Solver<SolveOptions, Solution[]>> = defineOperation({
  name: "solve",
  async run(context, ...args: unknown[]) {
    const request = await readArguments(context, "solve", args);
    const problem = problemOf(request);
    const solutions = await solutionsOf(context, problem, request.options);
    if (solutions.length === 0) await warnOfRounding(context, request, problem);
    return solutions;
  },
  hold: asLists,
});

/** The signature of `solveFor`. */
type ParametricSolver = (
  equations: SystemInput,
  unknowns: string | Polynomial | readonly (string | Polynomial)[],
  options?: SolveOptions,
) => Promise<GeneralSolution>;

/**
 * Solves a system for some of its variables. Every other one is a parameter. The result holds for
 * general values of those, says which are special, and solves the system `at` any values.
 * @example
 * const general = await solveFor(["a x^2 + b x + c"], ["x"]);
 * String(general.branches[0].formulas.x[1]); // "(-b + sqrt(b^2 - 4*a*c))/(2*a)"
 * await general.at({ a: 0, b: 2, c: -1 }); // x = 1/2
 */
export const solveFor: Operation<ParametricSolver> = defineOperation({
  name: "solveFor",
  async run(context, ...args: unknown[]) {
    const [equations, listed, options = {}, ...more] = args;
    if (!isRecord(options) || more.length > 0) {
      throw invalidArgument(
        'solveFor takes the equations in one array and the unknowns in another: solveFor(["a x = b", "y = x"], ["x", "y"]).',
      );
    }
    const request = await readArguments(context, "solveFor", [equations, options]);
    const problem = problemOf(request);
    const unknowns = unknownsAmong(listed, problem.unknowns);
    const { proof = false, imaginaryUnit } = request.options;
    const general = await generalSolution(context, problem, unknowns, proof);
    const at: GeneralSolution["at"] = (given) =>
      context.later([given], async (next, [values]) => {
        const special = problemOf(request, valuesOf(values, general.parameters, imaginaryUnit));
        return printable(await solutionsOf(next, { ...special, unknowns }, request.options));
      });
    // Not enumerable, so that the rest has a JSON form.
    return Object.defineProperty(general as GeneralSolution, "at", { value: at });
  },
  hold: ({ branches, nonzero }) => [branches.map(({ equations }) => equations), nonzero],
});

/**
 * All solutions of a system over `QQ`, also if there are infinitely many: the isolated `points`, and
 * the curves, surfaces and higher `components`, each with a parametrization if it has a plain one.
 * @example
 * const { points, components } = await solutionSet(["x (x - 2)", "x (y - 3)"]);
 * String(points[0]); // "{x = 2, y = 3}"
 * components[0].free; // ["y"], on the line x = 0
 */
export const solutionSet: Operation<Solver<SolveOptions, SolutionSet>> = defineOperation({
  name: "solutionSet",
  async run(context, ...args: unknown[]) {
    const request = await readArguments(context, "solutionSet", args);
    const problem = problemOf(request);
    const set = await solutionSetOf(context, problem, request.options);
    if (set.points.length + set.components.length === 0)
      await warnOfRounding(context, request, problem);
    return set;
  },
  hold: ({ points, components }) => [asLists(points), components.map(({ ideal }) => ideal)],
});

/**
 * The solutions whose coordinates lie in the field of the coefficients: `QQ`, `ZZ/p` or `GF(q)`. Text
 * alone is read in the ring in use if that is over a finite field, and otherwise over `QQ`.
 * @example
 * await rationalPoints("x^2 = 2", { coefficients: "ZZ/7" }); // [{ x: -3n }, { x: 3n }]
 */
export const rationalPoints: Operation<
  Solver<RationalPointsOptions, Record<string, RingElement>[]>
> = defineOperation({
  name: "rationalPoints",
  async run(context, ...args: unknown[]) {
    const request = inFieldInUse(context, await readArguments(context, "rationalPoints", args));
    return (await pointsOf(context, problemOf(request), request.options)).map(asPoint);
  },
  hold: (points) => points.map((point) => Object.entries(point)),
});

/**
 * The solutions of a square system in double precision, by PHCpack's path tracking: for systems
 * that are too large for `solve`, or have coefficients in `RR` or `CC`. PHCpack must be installed
 * where Macaulay2 runs. Solutions that cannot be accounted for are an `IncompleteSolutionsError`.
 * @example
 * (await solveNumerically(["x^5 + y = 3", "y^4 + x*y = 1"], { real: true })).length; // 2
 */
export const solveNumerically: Operation<Solver<NumericalSolveOptions, NumericalSolution[]>> =
  defineOperation({
    name: "solveNumerically",
    async run(context, ...args: unknown[]) {
      const request = await readArguments(context, "solveNumerically", args);
      const system = systemOf(request);
      return numericalSolutions(context, system, request.options.real ?? false).catch((error) => {
        const isRounded = system.ring.precision !== undefined;
        if (!isRounded || !(error instanceof PositiveDimensionalError)) throw error;
        // The calls that the error would name take no rounded coefficients.
        throw new PositiveDimensionalError(
          error.dimension,
          system.ring.variables,
          "Add equations.",
        );
      });
    },
    hold: asLists,
  });

/**
 * The mixed volume of the Newton polytopes of a square system, by PHCpack. It bounds the number of
 * isolated solutions with no zero coordinate, and is that number for general coefficients.
 * @example
 * await mixedVolume(["x*y + x + 1", "x*y + y + 2"]); // 2
 */
export const mixedVolume: Operation<Solver<SystemOptions, number>> = defineOperation({
  name: "mixedVolume",
  async run(context, ...args: unknown[]) {
    const system = systemOf(await readArguments(context, "mixedVolume", args));
    const { ring, equations } = system;
    if (equations.length !== ring.variables.length) throw notSquare("mixedVolume", system);
    const supports = equations.map(({ terms }) => terms.map(({ exponents }) => exponents));
    return mixedVolumeOf(context, supports);
  },
});
