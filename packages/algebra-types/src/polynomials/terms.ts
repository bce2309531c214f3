import { M2Error } from "../base/errors.js";
import { meter } from "../base/meter.js";
import { compareMonomials } from "../rings/monomial-order.js";
import type { Ring } from "../rings/ring.js";
import type { Term } from "./polynomial.js";

// Algorithms on lists of terms. A list is "ordered" when it is sorted from the leading term down,
// with no monomial twice and no zero coefficient.

/** The largest exponent that M2 can hold. */
export const MAX_EXPONENT = 2 ** 31 - 1;

/** The error for an exponent past {@link MAX_EXPONENT}. */
export function exponentLimit(): M2Error {
  return new M2Error("limit", `An exponent is past ${MAX_EXPONENT}, the most that M2 can hold.`);
}

/** The steps that making one term takes, with short coefficients. */
export function termSteps(ring: Ring): number {
  return 1.5 + ring.variables.length / 16;
}

/** The highest exponent of each variable; 0 where there is no term. */
export function degreesOf(ring: Ring, terms: readonly Term[]): number[] {
  const degrees = new Array<number>(ring.variables.length).fill(0);
  for (const { exponents } of terms) {
    for (let at = 0; at < degrees.length; at++) degrees[at] = Math.max(degrees[at], exponents[at]);
  }
  return degrees;
}

/** Compares terms so that the leading one sorts first. */
export function comparator(ring: Ring): (a: Term, b: Term) => number {
  const steps = ring.polynomials?.steps ?? [];
  return (a, b) => compareMonomials(steps, b.exponents, a.exponents);
}

/** Orders any terms. The sort finds runs, so joining ordered lists costs only a merge. */
export function orderTerms(ring: Ring, terms: readonly Term[]): Term[] {
  const { arithmetic } = ring.coefficientRing;
  const compare = comparator(ring);
  meter?.spend(terms.length * termSteps(ring));
  const ordered: Term[] = [];
  for (const term of terms.toSorted(compare)) {
    const last = ordered.at(-1);
    if (last && compare(last, term) === 0) {
      const coefficient = arithmetic.add(last.coefficient, term.coefficient);
      ordered[ordered.length - 1] = { coefficient, exponents: term.exponents };
    } else ordered.push(term);
  }
  return ordered.filter((term) => !arithmetic.isZero(term.coefficient));
}

/** The ordered product of ordered terms and one term. */
export function shift(ring: Ring, terms: readonly Term[], by: Term): Term[] {
  const { arithmetic } = ring.coefficientRing;
  meter?.spend(terms.length * termSteps(ring));
  const offsets = [...by.exponents];
  const shifted: Term[] = [];
  // Plain loops: map leaves its fast path on frozen arrays, and this is the heart of every product.
  for (const term of terms) {
    const exponents = offsets.slice();
    for (let index = 0; index < exponents.length; index++) {
      exponents[index] += term.exponents[index];
      if (exponents[index] > MAX_EXPONENT) throw exponentLimit();
    }
    const coefficient = arithmetic.multiply(term.coefficient, by.coefficient);
    if (!arithmetic.isZero(coefficient)) shifted.push({ coefficient, exponents });
  }
  return shifted;
}

/** The ordered sum of ordered lists. */
export function mergeTerms(ring: Ring, a: readonly Term[], b: readonly Term[]): Term[] {
  const { arithmetic } = ring.coefficientRing;
  const compare = comparator(ring);
  const merged: Term[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    const order = compare(a[i], b[j]);
    if (order !== 0) {
      merged.push(order < 0 ? a[i++] : b[j++]);
      continue;
    }
    const coefficient = arithmetic.add(a[i++].coefficient, b[j].coefficient);
    const { exponents } = b[j++];
    if (!arithmetic.isZero(coefficient)) merged.push({ coefficient, exponents });
  }
  return merged.concat(a.slice(i), b.slice(j));
}

/** The ordered product of ordered lists. Halving keeps the partial sums small. */
export function multiplyTerms(ring: Ring, a: readonly Term[], b: readonly Term[]): Term[] {
  if (a.length > b.length) return multiplyTerms(ring, b, a);
  if (a.length <= 1) return a.length === 0 ? [] : shift(ring, b, a[0]);
  const half = a.length >> 1;
  return mergeTerms(
    ring,
    multiplyTerms(ring, a.slice(0, half), b),
    multiplyTerms(ring, a.slice(half), b),
  );
}
