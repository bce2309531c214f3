import { structuralKey } from "../base/value.js";
import { Fraction } from "../polynomials/fraction.js";
import { Polynomial } from "../polynomials/polynomial.js";
import type { RingElement } from "./ring.js";

/** Text that is the same for equal elements of one ring. Printed text is not: `2*x/(2*y)`. */
export function elementKey(element: RingElement): string {
  if (element instanceof Fraction) {
    const { numerator, denominator } = Fraction.of(
      element.ring,
      element.numerator,
      element.denominator,
    );
    return `${elementKey(numerator)}/${elementKey(denominator)}`;
  }
  if (!(element instanceof Polynomial)) return structuralKey(element);
  return `(${element.terms.map((term) => `${elementKey(term.coefficient)}[${term.exponents}]`)})`;
}
