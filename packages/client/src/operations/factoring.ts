import { type ElementLike, type Polynomial, Rational, Ring } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { FACTORABLE, isOverQuotient } from "../arguments/coefficients.js";
import {
  type Input,
  type InRingOptions,
  type PolynomialInput,
  takes,
} from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { Ref } from "../session/ref.js";
import results from "./decomposition/results.m2";
import integerModule from "./factoring/integer.m2";
import parts from "./factoring/parts.m2";
import polynomial from "./factoring/polynomial.m2";

/** A value as `unit` times each `factor` to its `power`. Zero has the unit 0 and no factors. */
export interface Factorization<T> {
  readonly unit: T;
  readonly factors: { readonly factor: T; readonly power: number }[];
}

function factorization<T>([unit, powers]: [T, [T, bigint][]]): Factorization<T> {
  return { unit, factors: powers.map(([factor, power]) => ({ factor, power: Number(power) })) };
}

function integer(value: unknown): unknown {
  if (typeof value === "bigint" || Number.isSafeInteger(value) || value instanceof Ref)
    return value;
  if (value instanceof Rational && value.denominator === 1n) return value.numerator;
  if (typeof value === "string" && /^\s*[+-]?\d+\s*$/.test(value)) return BigInt(value);
  const hint = Number.isInteger(value)
    ? " Past 2^53 a number may be rounded already: use a bigint."
    : "";
  throw invalidArgument(`factorInteger takes an integer, not ${brief(value)}.${hint}`);
}

/**
 * The prime factors of an integer, from the smallest up. The unit is its sign.
 * @example await factorInteger(-12); // { unit: -1n, factors: [{ factor: 2n, power: 2 }, { factor: 3n, power: 1 }] }
 */
export const factorInteger = defineOperation<
  (n: Input<ElementLike>) => Promise<Factorization<bigint>>
>({
  name: "factorInteger",
  code: "factoredInteger",
  needs: [integerModule, parts],
  extract: "factorParts",
  prepare: (_, n: unknown) => [integer(n)],
  result: factorization<bigint>,
});

const takesPolynomial = takes({
  name: "factorPolynomial",
  count: [1, "one polynomial"],
  polynomials: "all",
  over: FACTORABLE,
});

const IS_FIELD = { code: "K -> dim K === 0 and isPrimeIdeal(ideal 0_K, true)", needs: [results] };

/** The irreducible factors of a polynomial over its coefficients. The unit is all that is constant. */
export const factorPolynomial = defineOperation<
  (polynomial: PolynomialInput, options?: InRingOptions) => Promise<Factorization<Polynomial>>
>({
  name: "factorPolynomial",
  code: "factoredPolynomial",
  needs: [parts, polynomial],
  extract: "factorParts",
  async prepare(context, ...args: unknown[]) {
    const [ring, values] = await takesPolynomial(context, ...args);
    const isOverExtension = ring instanceof Ring && isOverQuotient(ring);
    if (isOverExtension && !(await context.apply(IS_FIELD, [ring.coefficientRing]))) {
      throw invalidArgument(
        `factorPolynomial needs coefficients that form a field, and ${ring.coefficientRing} is none.`,
      );
    }
    return [ring, values, isOverExtension];
  },
  result: factorization<Polynomial>,
});
