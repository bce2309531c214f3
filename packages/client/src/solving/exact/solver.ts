import { type Complex, type Polynomial, polynomialRing } from "@m2js/algebra-types";
import { perform } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import type { System } from "../system/system.js";
import type { ExactCoordinate, Solution } from "../types.js";
import { EXACT_CODE, exactArguments, exactSolutions, type Representation } from "./exact.js";

/** What is known of one coordinate of one solution when its `exact` is first read. */
export interface KnownCoordinate {
  readonly exact: ExactCoordinate;
  /** As in the solution's `point`. */
  readonly value: Complex;
  /** The same number, with this many bits in each part. */
  valueTo(precision: number): Complex;
}

/** How a system is to be solved. */
export interface ExactSettings {
  readonly real?: boolean;
  readonly digits?: number;
  readonly proof?: boolean;
  /** The unknowns that a solution shows, and is ordered by. All of them by default. */
  readonly shown?: readonly string[];
  /** Makes `solution.exact[name]`, once, when that is first read. It may add to `exact`. */
  readonly describe?: (coordinate: KnownCoordinate) => ExactCoordinate;
}

/** A solved system. */
export interface Solved {
  readonly solutions: Solution[];
  /**
   * The value of a polynomial in the system's ring at each of `solutions`. A real or imaginary part
   * is 0 only if it is exactly 0, and any other has its true sign. Call it within the same turn.
   */
  valuesOf(f: Polynomial): Promise<Complex[]>;
}

/** Solves a system over QQ. Infinitely many solutions are a `PositiveDimensionalError`. */
export async function solveExactly(
  context: OperationContext,
  system: System,
  settings: ExactSettings = {},
): Promise<Solved> {
  const { variables } = system.ring;
  const shown = settings.shown ?? variables;
  const run = async (given: System) => {
    const args = exactArguments(given, settings.real ?? false, settings.digits);
    const representation = (await context.call(EXACT_CODE, args)) as Representation;
    const work = exactSolutions(representation, args, shown, settings.describe);
    return perform(work, context.signal);
  };
  return {
    solutions: (await run(system)).map(({ solution }) => solution),
    async valuesOf(f) {
      const name = `${variables.join("").replace(/[^A-Za-z0-9]/g, "")}Value`.replace(/^/, "w");
      const ring = polynomialRing([...variables, name]);
      const moved = (g: Polynomial): Polynomial => g.toRing(ring);
      const equations = [...system.equations.map(moved), moved(f).subtract(name)];
      const found = await run({ ring, equations, nonzero: system.nonzero.map(moved) });
      return found.map(({ values }) => values[variables.length]);
    },
  };
}
