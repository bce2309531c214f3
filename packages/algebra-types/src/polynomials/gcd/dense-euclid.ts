import { meter } from "../../base/meter.js";
import type { Arithmetic } from "../../rings/arithmetic.js";
import type { RingElement } from "../../rings/ring.js";
import type { Polynomial, Term } from "../polynomial.js";

/** Coefficients from the constant one up. The last is not zero. */
type Dense = RingElement[];

/** Replaces `a` by its remainder. */
function reduce(a: Dense, b: Dense, field: Arithmetic): void {
  const scale = field.negate(field.divide(field.one, b[b.length - 1]) as RingElement);
  while (a.length >= b.length) {
    meter?.spend(b.length);
    const factor = field.multiply(a.pop() as RingElement, scale);
    const offset = a.length + 1 - b.length;
    for (let at = 0; at < b.length - 1; at++)
      a[offset + at] = field.add(a[offset + at], field.multiply(factor, b[at]));
    while (a.length > 0 && field.isZero(a[a.length - 1])) a.pop();
  }
}

/** The terms, in no order, of a gcd over a field where only the variable at `index` occurs. */
export function denseGcd(f: Polynomial, g: Polynomial, index: number): Term[] {
  const field = f.ring.coefficientRing.arithmetic;
  let [a, b] = [f, g].map((h) => {
    meter?.spend(h.degree() / 8);
    const dense: Dense = new Array(h.degree() + 1).fill(field.zero);
    for (const { coefficient, exponents } of h.terms) dense[exponents[index]] = coefficient;
    return dense;
  });
  while (b.length > 0) {
    reduce(a, b, field);
    [a, b] = [b, a];
  }
  const [{ exponents }] = f.terms;
  return a.map((coefficient, power) => ({ coefficient, exponents: exponents.with(index, power) }));
}
