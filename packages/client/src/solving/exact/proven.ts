import type { OperationContext } from "../../calls/context.js";
import type { Coefficients, Outcome } from "./branch.js";
import type { Equations } from "./equations.js";
import representation from "./representation.m2";

const CODE = { code: "representationOf", needs: [representation] };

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
  context.routes?.start("traces");
  const answer = await context.apply(CODE, [unknowns, equations, nonzero]);
  context.routes?.end("traces", "answered");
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
