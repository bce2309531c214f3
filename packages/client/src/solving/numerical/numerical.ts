import type { M2Error } from "@m2js/algebra-types";
import { invalidArgument, perform } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import { solveExactly } from "../exact/solver.js";
import type { System } from "../system/system.js";
import {
  IncompleteSolutionsError,
  type NumericalSolution,
  PositiveDimensionalError,
} from "../types.js";
import count from "./count.m2";
import { type Found, listSolutions, sortEndpoints } from "./endpoints.js";
import { avoids } from "./newton.js";
import { trackPaths } from "./phcpack.js";
import { inDoubles, withoutConditions } from "./square-system.js";

/** Seconds of processor time for counting the solutions: before tracking, and if doubt remains. */
const [QUICK_COUNT, PATIENT_COUNT] = [1, 20];

/** With up to this many solutions, the exact solver settles what tracking leaves in doubt. */
const EXACT_LIMIT = 128;

/** PHCpack's options for each try: doubles or double-doubles, and a seed, so that results repeat. */
const ATTEMPTS = [
  ["-b", "-01"],
  ["-b2", "-01"],
  ["-b", "-02"],
  ["-b2", "-02"],
];

/** The error for a system that has not as many equations as unknowns. */
export function notSquare(name: string, { ring, equations }: System): M2Error {
  return invalidArgument(
    `${name} needs as many equations as unknowns, but has ${equations.length} for ${ring.variables.length} (${ring.variables.join(", ")}). solve takes any number of equations.`,
  );
}

/**
 * Solves a square system with PHCpack. Path tracking can lose solutions, and passes over curves of
 * them in silence, so its result is held against a count wherever one is within reach.
 */
export async function numericalSolutions(
  context: OperationContext,
  system: System,
  onlyReal: boolean,
): Promise<NumericalSolution[]> {
  const { variables, coefficientRing } = system.ring;
  const countWithin = async (seconds: number): Promise<number | undefined> => {
    const unknowns = variables.length + system.nonzero.length;
    const answer = await context.apply({ code: "countSolutions", needs: [count] }, [
      unknowns,
      withoutConditions(system),
      seconds,
    ]);
    if (answer === null) return undefined;
    const [dimension, degree] = (answer as bigint[]).map(Number);
    if (dimension > 0) throw new PositiveDimensionalError(dimension, variables);
    return degree;
  };

  if (system.equations.length > variables.length) throw notSquare("solveNumerically", system);
  let expected = await countWithin(QUICK_COUNT);
  if (system.equations.length < variables.length) throw notSquare("solveNumerically", system);
  if (expected === 0) return [];

  const [rounded, nonzero] = [system.equations, system.nonzero].map(inDoubles);
  const bezout = system.equations.reduce((product, f) => product * f.degree(), 1);
  const list = (found: Found[]): NumericalSolution[] => listSolutions(found, variables, onlyReal);
  const known: Found[] = [];
  let simple: Found[] = [];
  for (const options of ATTEMPTS) {
    const endpoints = await trackPaths(context, rounded, options);
    const others = await perform(sortEndpoints(rounded, endpoints, known), context.signal);
    const singular = others.filter((found) => avoids(nonzero, found));
    simple = known.filter((found) => avoids(nonzero, found));
    if (known.length === bezout && expected === undefined) return list(simple);
    if (options === ATTEMPTS[0]) expected ??= await countWithin(PATIENT_COUNT);
    if (simple.length === expected) return list(simple);

    const multiple = singular.filter(({ multiplicity }) => multiplicity > 1);
    const total = multiple.reduce((sum, { multiplicity }) => sum + multiplicity, simple.length);
    if (expected === undefined) {
      if (multiple.length === singular.length) return list([...simple, ...multiple]);
    } else if (expected <= EXACT_LIMIT && coefficientRing.definition.kind !== "complexes") {
      const { solutions } = await solveExactly(context, system, { real: onlyReal });
      return solutions.map(({ point, multiplicity, isReal }) => ({ point, multiplicity, isReal }));
    } else if (total === expected) return list([...simple, ...multiple]);
  }
  throw new IncompleteSolutionsError(
    expected === undefined
      ? "Some of PHCpack's paths ended alone at singular points, so the system probably has infinitely many solutions; dimension can tell for certain."
      : `The system has ${expected} solutions counted with multiplicity, but PHCpack found ${simple.length} simple ones and could not account for the rest. Rescale the unknowns, or use solve.`,
    list(simple),
  );
}
