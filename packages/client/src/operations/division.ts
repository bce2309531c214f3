import { type Polynomial, polynomialRing, ZZ } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import {
  type IdealArguments,
  type IdealInput,
  type InRingOptions,
  inOneRing,
  type PolynomialInput,
  splitOptions,
  takes,
} from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import type { OperationContext } from "../calls/context.js";
import { defineOperation } from "../calls/operation.js";
import { EXACT_POLYNOMIALS, FLAT, overDomain } from "./ambient.js";
import division from "./division.m2";

/** `f` is the sum of each quotient times its divisor, plus the remainder. */
export interface Division {
  /** One for each divisor, in their order. */
  readonly quotients: Polynomial[];
  /** No leading term of a divisor divides any of its terms. */
  readonly remainder: Polynomial;
}

type OnPolynomials = (...polynomials: IdealArguments) => Promise<Polynomial>;

const isInteger = (value: unknown): boolean =>
  typeof value === "bigint" ||
  Number.isInteger(value) ||
  (typeof value === "string" && /^\s*-?\d+\s*$/.test(value));

/** Integers alone are taken over ZZ: in the ring in use they would mostly be units. */
function takesPolynomials(name: string) {
  return (context: OperationContext, ...args: unknown[]): Promise<unknown[]> => {
    const [values, { ring }] = splitOptions(name, args);
    if (values.length === 0) throw invalidArgument(`${name} takes some polynomials, but got none.`);
    const areIntegers = ring === undefined && values.flat().every(isInteger);
    const integers = areIntegers ? polynomialRing("x", { coefficients: ZZ }) : undefined;
    const shape = { name, over: EXACT_POLYNOMIALS, polynomials: "all" } as const;
    return inOneRing(context, shape, values, integers ?? ring);
  };
}

/**
 * The greatest common divisor: monic over a field, with a positive leading coefficient over `ZZ`.
 * @example await gcd("x^2 - 1", "x^2 + 2x + 1"); // x + 1
 */
export const gcd = defineOperation<OnPolynomials>({
  name: "gcd",
  code: "(R, xs) -> gcdOf(R, generatorsOf(R, xs))",
  needs: [division, inputs],
  prepare: overDomain("gcd", takesPolynomials("gcd")),
});

/** The least common multiple, scaled as `gcd` is. */
export const lcm = defineOperation<OnPolynomials>({
  name: "lcm",
  code: "(R, xs) -> lcmOf(R, generatorsOf(R, xs))",
  needs: [division, inputs],
  prepare: overDomain("lcm", takesPolynomials("lcm")),
});

/**
 * The division algorithm, under the ring's order. The result depends on the order of the divisors,
 * unless they are a Gröbner basis.
 * @example const { quotients, remainder } = await divide("x^2 y + x y^2 + y^2", ["x y - 1", "y^2 - 1"]);
 */
export const divide = defineOperation<
  (polynomial: PolynomialInput, divisors: IdealInput, options?: InRingOptions) => Promise<Division>
>({
  name: "divide",
  code: "(R, xs) -> divided(polynomialOf(R, xs#0), generatorsOf(R, xs#1))",
  needs: [division, inputs],
  prepare: takes({
    name: "divide",
    count: [2, "a polynomial, and a divisor or an array of them"],
    over: FLAT,
    polynomials: [0],
  }),
  result: ([quotients, remainder]: [Polynomial[], Polynomial]) => ({ quotients, remainder }),
});
