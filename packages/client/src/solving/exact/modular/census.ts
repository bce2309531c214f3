import type { Polynomial } from "@m2js/algebra-types";
import type { OperationContext } from "../../../calls/context.js";
import { withRoutes } from "../../../routes/routes.js";
import preamble from "../../system/system.m2";
import type { Equations } from "../equations.js";
import census from "./census.m2";
import type { Field } from "./field.js";
import type { BasisElement } from "./quotient.js";

const CODE = withRoutes(`${preamble}\n${census}`);

/** What a Gröbner basis modulo a prime says of a system. */
export interface Census {
  readonly field: Field;
  /** -1 if there is no solution. */
  readonly dimension: number;
  /** For dimension 0, the number of solutions with their multiplicities. */
  readonly count: number;
  /** For dimension 0, if it was asked for. */
  readonly basis: readonly BasisElement[];
}

export async function takeCensus(
  context: OperationContext,
  { unknowns, equations, nonzero }: Equations,
  field: Field,
  wantsBasis: boolean,
): Promise<Census> {
  const answer = await context.call(CODE, [unknowns, equations, nonzero, field.prime, wantsBasis]);
  const [dimension, count = 0n, elements = []] = answer as [bigint, bigint?, Polynomial[]?];
  const basis = elements.map(({ terms }) =>
    terms.map(({ coefficient, exponents }) => ({
      coefficient: field.residue(coefficient as bigint),
      exponents,
    })),
  );
  return { field, dimension: Number(dimension), count: Number(count), basis };
}

export const agree = (a: Census, b: Census): boolean =>
  a.dimension === b.dimension && a.count === b.count;
