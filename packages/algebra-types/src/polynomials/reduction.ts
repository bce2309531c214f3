import { balancedResidue } from "../numbers/integers.js";
import type { Ring, RingElement } from "../rings/ring.js";
import { Polynomial, type Term } from "./polynomial.js";
import { orderTerms, shift } from "./terms.js";

/** A `q` for which `a - q·b` is closer to its normal form than `a` is, if there is one. */
function partialQuotient(ring: Ring, a: RingElement, b: RingElement): RingElement | undefined {
  if (ring.isField) return ring.arithmetic.divide(a, b);
  if (typeof a === "bigint" && typeof b === "bigint") {
    return (a - balancedResidue(a, b < 0n ? -b : b)) / b || undefined;
  }
  for (const term of (a as Polynomial).terms) {
    const factor = reducingFactor(ring, term, b as Polynomial);
    if (factor) return new Polynomial(ring, [factor]);
  }
  return undefined;
}

function reducingFactor(ring: Ring, term: Term, divisor: Polynomial): Term | undefined {
  const [lead] = divisor.terms;
  if (term.exponents.some((exponent, index) => exponent < lead.exponents[index])) return undefined;
  const coefficient = partialQuotient(ring.coefficientRing, term.coefficient, lead.coefficient);
  if (coefficient === undefined) return undefined;
  return { coefficient, exponents: term.exponents.map((e, index) => e - lead.exponents[index]) };
}

/** Terms that are congruent to `term` and smaller, or `undefined` if it is reduced. */
function rewrite(ring: Ring, term: Term, basis: readonly Polynomial[]): Term[] | undefined {
  const { arithmetic, isField } = ring.coefficientRing;
  for (const divisor of basis) {
    const factor = reducingFactor(ring, term, divisor);
    if (!factor) continue;
    const by = { ...factor, coefficient: arithmetic.negate(factor.coefficient) };
    // Over a field the leading terms cancel, by fiat where coefficients are rounded.
    if (isField) return shift(ring, divisor.terms.slice(1), by);
    return [term, ...shift(ring, divisor.terms, by)];
  }
  return undefined;
}

/**
 * The remainder of ordered terms by nonzero polynomials. Each round rewrites every term that it
 * can, so a long polynomial is sorted a few times and not once for each of its terms.
 */
export function remainderTerms(
  ring: Ring,
  terms: readonly Term[],
  basis: readonly Polynomial[],
  onWork?: (terms: readonly Term[]) => void,
): readonly Term[] {
  for (let current = terms; ; ) {
    const rewritten = current.map((term) => rewrite(ring, term, basis));
    if (!rewritten.some(Boolean)) return current;
    const next = current.flatMap((term, index) => rewritten[index] ?? term);
    onWork?.(next);
    current = orderTerms(ring, next);
  }
}

/** The element of `ring` with these ordered terms: their normal form, if it has relations. */
export function reduced(ring: Ring, terms: readonly Term[]): Polynomial {
  const { definition } = ring;
  return new Polynomial(
    ring,
    "basis" in definition ? remainderTerms(ring, terms, definition.basis) : terms,
  );
}

/** The sum of any terms, which are trusted to belong to `ring`. */
export function sumOfTerms(ring: Ring, terms: readonly Term[]): Polynomial {
  return reduced(ring, orderTerms(ring, terms));
}
