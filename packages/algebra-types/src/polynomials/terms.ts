import { M2Error } from "../base/errors.js";
import { raise } from "../rings/arithmetic.js";
import { compareMonomials } from "../rings/monomial-order.js";
import type { Ring, RingElement } from "../rings/ring.js";
import { Polynomial, type Term } from "./polynomial.js";
import { sumOfTerms } from "./reduction.js";

// Algorithms on lists of terms. A list is "ordered" when it is sorted from the leading term down,
// with no monomial twice and no zero coefficient.

/** The largest exponent that M2 can hold. */
export const MAX_EXPONENT = 2 ** 31 - 1;

/** The error for an exponent past {@link MAX_EXPONENT}. */
export function exponentLimit(): M2Error {
  return new M2Error("limit", `An exponent is past ${MAX_EXPONENT}, the most that M2 can hold.`);
}

function comparator(ring: Ring): (a: Term, b: Term) => number {
  const steps = ring.polynomials?.steps ?? [];
  return (a, b) => compareMonomials(steps, b.exponents, a.exponents);
}

/** Orders any terms. The sort finds runs, so joining ordered lists costs only a merge. */
export function orderTerms(ring: Ring, terms: readonly Term[]): Term[] {
  const { arithmetic } = ring.coefficientRing;
  const compare = comparator(ring);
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

/** Each of the terms times one term. */
export function shift(ring: Ring, terms: readonly Term[], by: Term): Term[] {
  const { arithmetic } = ring.coefficientRing;
  const offsets = [...by.exponents];
  const shifted: Term[] = [];
  // Plain loops: map leaves its fast path on frozen arrays, and this is the heart of every product.
  for (const term of terms) {
    const exponents = offsets.slice();
    for (let index = 0; index < exponents.length; index++) {
      exponents[index] += term.exponents[index];
      if (exponents[index] > MAX_EXPONENT) throw exponentLimit();
    }
    shifted.push({ coefficient: arithmetic.multiply(term.coefficient, by.coefficient), exponents });
  }
  return shifted;
}

/** The ordered sum of ordered lists. */
function mergeTerms(ring: Ring, a: readonly Term[], b: readonly Term[]): Term[] {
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
  if (a.length <= 1) {
    const { arithmetic } = ring.coefficientRing;
    return a.length === 0
      ? []
      : shift(ring, b, a[0]).filter((term) => !arithmetic.isZero(term.coefficient));
  }
  const half = a.length >> 1;
  return mergeTerms(
    ring,
    multiplyTerms(ring, a.slice(0, half), b),
    multiplyTerms(ring, a.slice(half), b),
  );
}

function divideTerm(ring: Ring, term: Term, by: Term): Term | undefined {
  if (term.exponents.some((exponent, index) => exponent < by.exponents[index])) return undefined;
  const coefficient = ring.coefficientRing.arithmetic.divide(term.coefficient, by.coefficient);
  if (coefficient === undefined) return undefined;
  return { coefficient, exponents: term.exponents.map((e, index) => e - by.exponents[index]) };
}

/** `terms - factor·divisor`, whose leading terms cancel (by fiat, where coefficients are rounded). */
function cancelLead(ring: Ring, terms: readonly Term[], factor: Term, divisor: Polynomial): Term[] {
  const coefficient = ring.coefficientRing.arithmetic.negate(factor.coefficient);
  const tail = shift(ring, divisor.terms.slice(1), { coefficient, exponents: factor.exponents });
  return orderTerms(ring, terms.slice(1).concat(tail));
}

/** `f / g` for a nonzero `g`, or `undefined` where `g` does not divide `f` as a polynomial. */
export function divideExactly(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const { ring } = f;
  const { definition } = ring;
  const prime = ring.coefficientRing.definition;
  if (definition.kind === "galois-field" && prime.kind === "prime-field") {
    const size = prime.characteristic ** BigInt(definition.basis[0].degree());
    return f.multiply(raise<RingElement>(ring.arithmetic, g, size - 2n));
  }
  if (g.terms.length === 1) {
    const terms = f.terms.map((term) => divideTerm(ring, term, g.terms[0]));
    return terms.includes(undefined) ? undefined : sumOfTerms(ring, terms as Term[]);
  }
  const quotient: Term[] = [];
  for (let rest = f.terms; rest.length > 0; ) {
    const factor = divideTerm(ring, rest[0], g.terms[0]);
    if (!factor) return undefined;
    quotient.push(factor);
    rest = cancelLead(ring, rest, factor, g);
  }
  return new Polynomial(ring, quotient);
}
