import { Fraction, Polynomial, Rational, type Ring, type RingElement } from "@m2js/algebra-types";
import { bitLength } from "@m2js/algebra-types/internal";

// Estimates of how much work arithmetic on an element takes, made before doing it.

/** A size that bounds the bits in the coefficients of `element^n` by `n` times itself. */
export function height(element: RingElement): number {
  if (typeof element === "bigint") {
    const size = Math.abs(Number(element));
    return size === Infinity ? bitLength(element) : Math.log2(size || 1);
  }
  if (element instanceof Rational) return height(element.numerator) + height(element.denominator);
  if (element instanceof Fraction) return height(element.numerator) + height(element.denominator);
  if (!(element instanceof Polynomial) || element.isZero()) return 0;
  const most = element.terms.reduce((top, term) => Math.max(top, height(term.coefficient)), 0);
  return most + Math.log2(element.terms.length);
}

/** The number of terms, counting those inside coefficients. */
export function length(element: RingElement): number {
  if (element instanceof Fraction) {
    return length(element.numerator) + length(element.denominator) - 1;
  }
  if (!(element instanceof Polynomial)) return 1;
  return element.terms.reduce((sum, term) => sum + length(term.coefficient), 0);
}

/** Whether the ring's numbers can grow, unlike residues and floats. */
export function grows(ring: Ring): boolean {
  if (ring.coefficientRing !== ring) return grows(ring.coefficientRing);
  return ring.definition.kind === "integers" || ring.definition.kind === "rationals";
}

/** A bound on the terms of `f^n`: by the choices of n terms, and by the degrees. */
export function termsOfPower(f: Polynomial, n: number): number {
  const choose = (kinds: number, count: number): number => {
    let ways = 1;
    for (let step = 1; step < kinds && ways < Infinity; step++) ways *= (count + step) / step;
    return ways;
  };
  if (f.ring.coefficientRing.allVariables.length > 0) return choose(length(f), n);
  const degrees = f.degrees().filter((degree) => degree > 0);
  const box = degrees.reduce((product, degree) => product * (n * degree + 1), 1);
  return Math.min(choose(f.terms.length, n), box, choose(degrees.length + 1, n * f.degree()));
}
