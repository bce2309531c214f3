import { brief, invalidArgument } from "../base/errors.js";
import type { Ring, RingElement } from "../rings/ring.js";
import { Polynomial } from "./polynomial.js";

/** `a / b` in a field, or for a `b` that divides each coefficient; otherwise `undefined`. */
export function tryDivide(ring: Ring, a: RingElement, b: RingElement): RingElement | undefined {
  if (ring.arithmetic.isZero(b)) throw invalidArgument(`Division by zero in ${brief(ring)}.`);
  if (ring.isField || !(a instanceof Polynomial && b instanceof Polynomial)) {
    return ring.arithmetic.divide(a, b);
  }
  if (!b.isConstant()) return undefined;
  const terms = [];
  for (const { coefficient: top, exponents } of a.terms) {
    const coefficient = tryDivide(ring.coefficientRing, top, b.leadingCoefficient());
    if (coefficient === undefined) return undefined;
    terms.push({ coefficient, exponents });
  }
  return Polynomial.fromTerms(ring, terms);
}
