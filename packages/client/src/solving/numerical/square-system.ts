import {
  BigFloat,
  Complex,
  type Polynomial,
  Rational,
  type RingElement,
} from "@m2js/algebra-types";
import { log2 } from "../exact/roots/fixed-point.js";
import type { System } from "../system/system.js";

/** A term whose coefficient is a pair of real and imaginary part. */
type PairTerm<Part> = readonly [
  coefficient: readonly [re: Part, im: Part],
  exponents: readonly number[],
];

/** Equations in machine numbers. */
export type DoubleSystem = readonly (readonly PairTerm<number>[])[];

const ZERO = new Rational(0n);

/** A double counts as the decimal that it prints as, as it does everywhere in m2js. */
function exactParts(coefficient: RingElement): [Rational, Rational] {
  const exact = (part: unknown): Rational =>
    part instanceof BigFloat ? part.toRational() : Rational.from(part as Rational | number);
  if (!(coefficient instanceof Complex)) return [exact(coefficient), ZERO];
  const { precision, re, im, real, imaginary } = coefficient;
  return precision === 53 ? [exact(re), exact(im)] : [exact(real), exact(imaginary)];
}

function exactTerms(f: Polynomial, moreExponents: readonly number[] = []): PairTerm<Rational>[] {
  return f.terms.map((term) => [
    exactParts(term.coefficient),
    [...term.exponents, ...moreExponents],
  ]);
}

/**
 * The system as equations alone: each polynomial `g` that must not vanish adds an unknown `u` and
 * the equation `u·g = 1`, which changes no multiplicity.
 */
export function withoutConditions({ ring, equations, nonzero }: System): PairTerm<Rational>[][] {
  const unit = (index: number): number[] => nonzero.map((_, k) => Number(k === index));
  const [none, minusOne] = [unit(-1), ring.polynomial(-1n)];
  return [
    ...equations.map((f) => exactTerms(f, none)),
    ...nonzero.map((g, k) => [...exactTerms(g, unit(k)), ...exactTerms(minusOne, none)]),
  ];
}

/** Rounds each polynomial after scaling it by a power of two, so that no coefficient overflows. */
export function inDoubles(polynomials: readonly Polynomial[]): DoubleSystem {
  return polynomials.map((f) => {
    const terms = exactTerms(f);
    const largest = terms
      .flatMap(([parts]) => parts)
      .reduce((most, c) => Math.max(most, log2(c.numerator) - log2(c.denominator)), -Infinity);
    const rounded = (part: Rational): number => {
      const { mantissa, exponent } = BigFloat.from(part);
      return new BigFloat(mantissa, exponent - Math.round(largest), 53).toNumber();
    };
    return terms.map(([[re, im], exponents]) => [[rounded(re), rounded(im)], exponents]);
  });
}
