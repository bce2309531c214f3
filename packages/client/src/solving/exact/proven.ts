import type { OperationContext } from "../../calls/context.js";
import { withRoutes } from "../../routes/routes.js";
import preamble from "../system/system.m2";
import type { Coefficients, Outcome } from "./branch.js";
import type { Equations } from "./equations.js";
import factoring from "./factors.m2";
import representation from "./representation.m2";

const CODE = withRoutes([preamble, factoring, representation].join("\n"));

/** What representation.m2 returns. The lists are there only if the dimension is 0. */
type Representation = [
  dimension: bigint,
  factors: [factor: Coefficients, multiplicity: bigint][],
  fractions: [denominator: Coefficients, ...numerators: Coefficients[]],
  candidates: Coefficients[][],
];

/** The route with no random choice: M2 does all the algebra over QQ, in one call. */
export async function provenBranches(
  context: OperationContext,
  { unknowns, equations, nonzero }: Equations,
): Promise<Outcome> {
  context.progress({ stage: "basis" });
  const answer = await context.call(CODE, [unknowns, equations, nonzero]);
  const [dimension, factors, fractions, candidates] = answer as Representation;
  if (dimension !== 0n) return { dimension: Number(dimension), branches: [] };
  const [denominator, ...numerators] = fractions;
  const coordinates = numerators.map((numerator) => ({ numerator, scale: 1n }));
  const branches = factors.map(([polynomial, multiplicity], k) => ({
    polynomial,
    denominator,
    coordinates,
    multiplicity: Number(multiplicity),
    // A single unknown is its own parameter.
    candidates: unknowns === 1 ? [[candidates[0][k]]] : candidates,
  }));
  return { dimension: 0, branches };
}
