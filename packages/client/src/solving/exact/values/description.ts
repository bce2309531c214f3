import { Polynomial, polynomialRing, Rational } from "@m2js/algebra-types";
import { performNow, type Work } from "@m2js/algebra-types/internal";
import type { ExactCoordinate } from "../../types.js";
import { type Coefficients, each } from "../branch.js";
import type { Unknown } from "./unknown.js";

function polynomialOf(coefficients: readonly Rational[], variable: string): Polynomial {
  const terms = coefficients.map((coefficient, power) => ({ coefficient, exponents: [power] }));
  return Polynomial.fromTerms(polynomialRing([variable]), terms);
}

function* monic(p: Coefficients, variable: string): Work<Polynomial> {
  const coefficients = yield* each(p, function* (coefficient) {
    yield;
    return new Rational(coefficient, p[p.length - 1]);
  });
  return polynomialOf(coefficients, variable);
}

/** An unknown on a branch. A minimal polynomial that is not yet known waits until it is read. */
export function* descriptionOf(unknown: Rational | Unknown, name: string): Work<ExactCoordinate> {
  if (unknown instanceof Rational) {
    const minimalPolynomial = polynomialOf([unknown.negate(), new Rational(1n)], name);
    return Object.freeze({ minimalPolynomial, rational: unknown });
  }
  if (unknown.minimal)
    return Object.freeze({ minimalPolynomial: yield* monic(unknown.minimal, name) });
  let found: Polynomial | undefined;
  const lazy = {
    get minimalPolynomial(): Polynomial {
      found ??= performNow(monic(performNow(unknown.minimalPolynomial()), name));
      return found;
    },
  };
  // Node would print the word Getter.
  Object.defineProperty(lazy, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => ({ ...lazy }),
  });
  return Object.freeze(lazy);
}
