import type { Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../../calls/context.js";
import { scanBasis } from "../../../routes/basis-text.js";
import { each } from "../branch.js";
import { bezoutBound, type Equations } from "../equations.js";
import census from "./census.m2";
import type { Field } from "./field.js";
import type { BasisElement } from "./quotient.js";

const CODE = { code: "censusesOf", needs: [census] };

/** What a Gröbner basis modulo a prime says of a system. */
export interface Census {
  readonly field: Field;
  /** -1 if there is no solution. */
  readonly dimension: number;
  /** For dimension 0, the number of solutions with their multiplicities. */
  readonly count: number;
  basis(): Work<BasisElement[]>;
}

type Answer = [dimension: bigint, count: bigint, basis: string][] | null;

function* basisFrom(text: string, field: Field, variables: number): Work<BasisElement[]> {
  const written = yield* scanBasis(text, [...new Array(variables).keys()]);
  return yield* each(written, function* ({ integers, monomials }) {
    const factor = field.reciprocal(field.reduce(Number(integers[0])));
    yield;
    return monomials.map((exponents, k) => ({
      coefficient: field.reduce(factor * Number(integers[k])),
      exponents,
    }));
  });
}

/** The census modulo the first prime, and modulo as many more as come cheap. None if M2 lacks the routes. */
export async function takeCensuses(
  context: OperationContext,
  system: Equations,
  fields: readonly Field[],
): Promise<Census[]> {
  const { unknowns, equations, nonzero } = system;
  const primes = fields.map(({ prime }) => prime);
  const most = Math.min(bezoutBound(system), Number.MAX_SAFE_INTEGER);
  const answer = await context.apply(CODE, [unknowns, equations, nonzero, primes, most]);
  return ((answer as Answer) ?? []).map(([dimension, count, text], k) => ({
    field: fields[k],
    dimension: Number(dimension),
    count: Number(count),
    basis: () => basisFrom(text, fields[k], unknowns + nonzero.length),
  }));
}

export const agree = (a: Census, b: Census): boolean =>
  a.dimension === b.dimension && a.count === b.count;
