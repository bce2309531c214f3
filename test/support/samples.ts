import {
  BigFloat,
  Complex,
  fractionsOf,
  type MonomialOrder,
  numberRing,
  Polynomial,
  polynomialRing,
  QQ,
  Rational,
  type Ring,
  type RingElement,
  ZZ,
} from "@m2js/algebra-types";
import { quotientByBasis } from "@m2js/algebra-types/internal";
import "@m2js/parser";
import fc from "fast-check";

// One ring of every kind, and random elements of them, for the tests of several packages.

function quotient(
  ambient: Ring,
  basis: string[],
  kind: "quotient" | "galois-field" = "quotient",
): Ring {
  const polynomials = basis.map((text) => ambient.polynomial(text));
  return quotientByBasis(kind, ambient, polynomials, polynomials);
}

const over = (coefficients: string | Ring, variables = "x y"): Ring =>
  polynomialRing(variables, { coefficients });

export const GF9 = quotient(over("ZZ/3", "a"), ["a^2 - a - 1"], "galois-field");

/** Rings in which arithmetic is exact. */
export const EXACT_RINGS: readonly Ring[] = [
  ZZ,
  QQ,
  numberRing("ZZ/7"),
  GF9,
  over("ZZ"),
  over("QQ", "x y z"),
  over("ZZ/2"),
  over("ZZ/32003"),
  over(GF9),
  over(over("ZZ", "s t")),
  over("QQ", "e pi α x_1 p_(0,1) q_{0,1} u u_1"),
  quotient(over("QQ"), ["y^3 - 1/2", "x^2 - y"]),
  quotient(over("ZZ"), ["2x"]),
  quotient(over("ZZ"), ["4"]),
  quotient(over(over("QQ", "s")), ["s x - 1"]),
  over(quotient(over("QQ", "i"), ["i^2 + 1"])),
  fractionsOf(over("QQ")),
  fractionsOf(over("ZZ")),
  fractionsOf(over("ZZ/5", "t")),
  over(fractionsOf(over("QQ", "t"))),
];

export const INEXACT_RINGS: readonly Ring[] = [
  ...["RR", "CC", "RR_200"].map(numberRing),
  ...["RR", "CC", "RR_200", "CC_100"].map((name) => over(name)),
  over("RR", "e e21"),
  over("RR_200", "p200 p200e"),
];

export const ORDERS: readonly MonomialOrder[] = [
  "grevlex",
  "lex",
  "glex",
  { eliminate: 1 },
  { weights: [1, 0, 3] },
  { weights: [2, 1], tieBreak: "lex" },
  { weights: [1, 1, 1], tieBreak: { weights: [0, -1, -2] } },
  { grevlex: [3, 1, 2] },
  {
    blocks: [
      { size: 1, order: "lex" },
      { size: 2, order: "grevlex" },
    ],
  },
  {
    blocks: [
      { size: 2, order: "glex" },
      { size: 1, order: "grevlex" },
    ],
  },
];

const small = fc.bigInt(-9n, 9n);
const integers = fc.oneof(
  { weight: 5, arbitrary: small },
  { weight: 1, arbitrary: fc.bigInt(-(2n ** 80n), 2n ** 80n) },
);

function reals(precision: number): fc.Arbitrary<BigFloat> {
  const bound = 2n ** BigInt(precision);
  const mantissas = fc.oneof(small, fc.bigInt(-bound, bound));
  return fc
    .tuple(mantissas, fc.oneof(fc.constant(0), fc.integer({ min: -300, max: 100 })))
    .map(([mantissa, exponent]) => new BigFloat(mantissa, exponent, precision));
}

/** Random elements of a ring, with at most `terms` terms. */
export function elementsOf(ring: Ring, terms = 4): fc.Arbitrary<RingElement> {
  const { definition } = ring;
  switch (definition.kind) {
    case "integers":
    case "prime-field":
      return integers.map((n) => ring.element(n));
    case "rationals":
      return fc
        .tuple(integers, fc.bigInt(1n, 6n))
        .map(([top, bottom]) => new Rational(top, bottom));
    case "reals":
      return reals(definition.precision).map((x) => ring.element(x));
    case "complexes":
      return fc
        .tuple(reals(definition.precision), reals(definition.precision))
        .map(([re, im]) => new Complex(re, im));
    case "fractions": {
      const parts = elementsOf(definition.base, 2).map((f) => ring.element(f));
      const nonzero = parts.filter((f) => !ring.arithmetic.isZero(f));
      return fc
        .tuple(parts, nonzero)
        .map(([top, bottom]) => ring.arithmetic.divide(top, bottom) as RingElement);
    }
    default: {
      const { length } = ring.variables;
      const term = fc.record({
        coefficient: elementsOf(ring.coefficientRing, 2),
        exponents: fc.array(fc.nat(2), { minLength: length, maxLength: length }),
      });
      return fc.array(term, { maxLength: terms }).map((list) => Polynomial.fromTerms(ring, list));
    }
  }
}

/** A ring with its name, as `it.each` wants it. */
export const named = (rings: readonly Ring[]): [string, Ring][] =>
  rings.map((ring) => [String(ring), ring]);
