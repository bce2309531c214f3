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

export function hasDenominator(element: RingElement): boolean {
  if (element instanceof Polynomial)
    return element.terms.some((term) => hasDenominator(term.coefficient));
  return element instanceof Fraction || (element instanceof Rational && element.denominator !== 1n);
}

/** Euclid's algorithm on two numbers costs this for each pair of their bits. */
export const GCD_COST = 2 ** -14;

/** What one product of terms counts as. With denominators, a gcd follows it. */
export function weight(ring: Ring, size: number, isReduced: boolean): number {
  const bits = grows(ring) ? size : 0;
  const words = (bits + (ring.precision ?? 0)) / 4096;
  const gcd = isReduced ? (bits / 2) ** 2 * GCD_COST : 0;
  const floats = ring.precision === undefined ? 0 : 3;
  return 1 + floats + ring.variables.length / 16 + words * (1 + Math.log2(1 + words)) + gcd;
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
