import { invalidArgument } from "@m2js/algebra-types/internal";
import { defineOperation, type Operation } from "../calls/operation.js";
import { solveExactly } from "../solving/exact/solver.js";
import { notSquare, numericalSolutions } from "../solving/numerical/numerical.js";
import { mixedVolumeOf } from "../solving/numerical/phcpack.js";
import { readArguments } from "../solving/system/arguments.js";
import { systemOf } from "../solving/system/system.js";
import type {
  NumericalSolution,
  NumericalSolveOptions,
  Solution,
  SolveOptions,
  SystemInput,
  SystemOptions,
} from "../solving/types.js";

/** A function of equations, in a list or one by one, and then perhaps options. */
type Solver<Options, Result> = (
  ...args: SystemInput[] | [...equations: SystemInput[], options: Options | undefined]
) => Promise<Result>;

/** What a Ref to solutions holds in M2. */
const asLists = (solutions: readonly NumericalSolution[]): unknown =>
  solutions.map(({ point, multiplicity, isReal }) => [Object.entries(point), multiplicity, isReal]);

/**
 * Every complex solution of a system over `QQ`, once, with its multiplicity: the real ones first,
 * then by coordinates. Realness is decided exactly, and every digit is proven. Equations may divide
 * by polynomials, and text needs no ring. Infinitely many solutions are a `PositiveDimensionalError`.
 * @example
 * const [low, high] = await solve(["x^2 + y^2 = 1", "y = x"]);
 * high.point.x.re; // 0.7071067811865476
 * String(high.exact.x.minimalPolynomial); // "x^2 - 1/2"
 */
export const solve: Operation<Solver<SolveOptions, Solution[]>> = defineOperation({
  name: "solve",
  async run(context, ...args: unknown[]) {
    const request = await readArguments(context, "solve", args);
    const system = systemOf(request);
    if (system.ring.precision !== undefined) {
      throw invalidArgument(
        `solve is exact, but the coefficients in ${system.ring} are rounded. Give the equations as text or over QQ, where decimals are read exactly, or use solveNumerically.`,
      );
    }
    const { real, digits } = request;
    return (await solveExactly(context, system, { real, digits })).solutions;
  },
  hold: asLists,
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
      return numericalSolutions(context, systemOf(request), request.real);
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
