import type { Polynomial, Rational } from "@m2js/algebra-types";
import { bitLength, gcd } from "@m2js/algebra-types/internal";

/** A polynomial over ZZ in the unknowns, in the form that system.m2 reads. */
export type Terms = readonly (readonly [coefficient: bigint, exponents: readonly number[]])[];

/** A system with its denominators cleared. */
export interface Equations {
  readonly unknowns: number;
  readonly equations: readonly Terms[];
  readonly nonzero: readonly Terms[];
}

/** A polynomial over QQ as `terms / scale`, with a positive scale. */
export function cleared(f: Polynomial): { terms: Terms; scale: bigint } {
  let scale = 1n;
  for (const { coefficient } of f.terms) {
    const { denominator } = coefficient as Rational;
    scale *= denominator / gcd(scale, denominator);
  }
  const terms = f.terms.map(({ coefficient, exponents }) => {
    const { numerator, denominator } = coefficient as Rational;
    return [numerator * (scale / denominator), exponents] as const;
  });
  return { terms, scale };
}

export const totalDegree = (exponents: readonly number[]): number =>
  exponents.reduce((sum, exponent) => sum + exponent, 0);

export const degreeOf = (f: Terms): number =>
  f.reduce((most, [, exponents]) => Math.max(most, totalDegree(exponents)), 0);

/**
 * Bézout's bound on the degrees of all components together. So a system with this many isolated
 * solutions has no others.
 */
export function bezoutBound({ unknowns, equations }: Equations): number {
  const degrees = equations.map(degreeOf).sort((a, b) => b - a);
  return degrees.slice(0, unknowns).reduce((product, degree) => product * degree, 1);
}

/** The bits of the longest coefficient of each polynomial, added up. */
export function weightOf({ equations, nonzero }: Equations): number {
  const longest = (f: Terms): number => f.reduce((most, [c]) => Math.max(most, bitLength(c)), 0);
  return [...equations, ...nonzero].reduce((sum, f) => sum + longest(f), 0);
}

export function partialDerivative(f: Terms, unknown: number): Terms {
  return f
    .filter(([, exponents]) => exponents[unknown] > 0)
    .map(([coefficient, exponents]) => [
      coefficient * BigInt(exponents[unknown]),
      exponents.with(unknown, exponents[unknown] - 1),
    ]);
}

/** Two monomials of about equal degree whose product is this one. */
export function halves(exponents: readonly number[]): [number[], number[]] {
  let wanted = Math.ceil(totalDegree(exponents) / 2);
  const first = exponents.map((exponent) => {
    const taken = Math.min(exponent, wanted);
    wanted -= taken;
    return taken;
  });
  return [first, exponents.map((exponent, k) => exponent - first[k])];
}
