import type { RingElement } from "@m2js/algebra-types";
import { defineOperation, type Operation } from "../calls/operation.js";
import { warnOfRounding } from "../solving/conditions/rounding.js";
import { solutionsOf } from "../solving/conditions/solutions.js";
import { notSquare, numericalSolutions } from "../solving/numerical/numerical.js";
import { mixedVolumeOf } from "../solving/numerical/phcpack.js";
import { inFieldInUse, pointsOf } from "../solving/points/rational-points.js";
import { readArguments } from "../solving/system/arguments.js";
import { problemOf } from "../solving/system/problem.js";
import { systemOf } from "../solving/system/system.js";
import type {
  NumericalSolution,
  NumericalSolveOptions,
  RationalPointsOptions,
  Solution,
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
    return pointsOf(context, problemOf(request), request.options);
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
