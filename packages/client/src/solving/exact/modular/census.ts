import { type Polynomial, polynomialRing } from "@m2js/algebra-types";
import { perform, type Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../../calls/context.js";
import { readBasis } from "../../../routes/basis-text.js";
import { withRoutes } from "../../../routes/routes.js";
import preamble from "../../system/system.m2";
import { each } from "../branch.js";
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
  /** Whether the host has msolve. It is known only along with the basis. */
  readonly hasMsolve: boolean;
}

type Answer = [dimension: bigint, count?: bigint, basis?: string | Polynomial[], msolve?: boolean];

function* basisFrom(
  given: string | Polynomial[],
  field: Field,
  variables: number,
): Work<BasisElement[]> {
  const names = Array.from({ length: variables }, (_, k) => `x${k}`);
  const coefficients = `ZZ/${field.prime}`;
  const polynomials =
    typeof given === "string"
      ? yield* readBasis(polynomialRing(names, { coefficients }), given)
      : given;
  return yield* each(polynomials, function* ({ terms }) {
    const factor = field.reciprocal(field.reduce(Number(terms[0].coefficient)));
    yield;
    return terms.map(({ coefficient, exponents }) => ({
      coefficient: field.reduce(factor * Number(coefficient)),
      exponents,
    }));
  });
}

export async function takeCensus(
  context: OperationContext,
  { unknowns, equations, nonzero }: Equations,
  field: Field,
  wantsBasis: boolean,
): Promise<Census> {
  const answer = await context.call(CODE, [unknowns, equations, nonzero, field.prime, wantsBasis]);
  const [dimension, count = 0n, given = [], hasMsolve = false] = answer as Answer;
  const basis = await perform(basisFrom(given, field, unknowns + nonzero.length), context.signal);
  return { field, dimension: Number(dimension), count: Number(count), basis, hasMsolve };
}

export const agree = (a: Census, b: Census): boolean =>
  a.dimension === b.dimension && a.count === b.count;
