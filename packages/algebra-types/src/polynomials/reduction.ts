import { meter } from "../base/meter.js";
import { balancedResidue } from "../numbers/integers.js";
import { raise } from "../rings/arithmetic.js";
import type { Ring, RingElement } from "../rings/ring.js";
import { Polynomial, type Term } from "./polynomial.js";
import { RunningSum } from "./running-sum.js";
import { orderTerms, shift, termSteps } from "./terms.js";

/** The steps that one term of a quotient takes, beside its product with the divisor. */
const DIVISION_STEPS = 4;

/** Whether the leading monomial of `divisor` divides the monomial of `term`. */
export function leadDivides(divisor: Polynomial, { exponents }: Term): boolean {
  const lead = divisor.terms[0].exponents;
  for (let at = 0; at < lead.length; at++) if (exponents[at] < lead[at]) return false;
  return true;
}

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
  if (!leadDivides(divisor, term)) return undefined;
  const coefficient = partialQuotient(ring.coefficientRing, term.coefficient, lead.coefficient);
  if (coefficient === undefined) return undefined;
  return { coefficient, exponents: term.exponents.map((e, index) => e - lead.exponents[index]) };
}

/** Subtracts `factor` times ordered terms. */
function subtractMultiple(
  ring: Ring,
  from: RunningSum,
  terms: readonly Term[],
  factor: Term,
): void {
  const coefficient = ring.coefficientRing.arithmetic.negate(factor.coefficient);
  meter?.spend(DIVISION_STEPS);
  from.add(shift(ring, terms, { coefficient, exponents: factor.exponents }));
}

/** Puts smaller terms that are congruent to `term` into `rest`, unless it is reduced. */
function rewrite(ring: Ring, term: Term, basis: readonly Polynomial[], rest: RunningSum): boolean {
  for (const divisor of basis) {
    const factor = reducingFactor(ring, term, divisor);
    if (!factor) continue;
    // Over a field the leading terms cancel, by fiat where coefficients are rounded.
    const { isField } = ring.coefficientRing;
    if (!isField) rest.add([term]);
    subtractMultiple(ring, rest, divisor.terms.slice(isField ? 1 : 0), factor);
    return true;
  }
  return false;
}

/** The remainder of ordered terms by nonzero polynomials. */
export function remainderTerms(
  ring: Ring,
  terms: readonly Term[],
  basis: readonly Polynomial[],
): readonly Term[] {
  const searchSteps = (basis.length * termSteps(ring)) / 8;
  meter?.spend(terms.length * searchSteps);
  if (!terms.some((term) => basis.some((divisor) => leadDivides(divisor, term)))) return terms;
  const rest = new RunningSum(ring, terms);
  const remainder: Term[] = [];
  for (let term = rest.takeLeading(); term; term = rest.takeLeading()) {
    meter?.spend(searchSteps);
    if (!rewrite(ring, term, basis, rest)) remainder.push(term);
  }
  return remainder;
}

function divideTerm(ring: Ring, term: Term, by: Polynomial): Term | undefined {
  if (!leadDivides(by, term)) return undefined;
  const [lead] = by.terms;
  const coefficient = ring.coefficientRing.arithmetic.divide(term.coefficient, lead.coefficient);
  if (coefficient === undefined) return undefined;
  return { coefficient, exponents: term.exponents.map((e, index) => e - lead.exponents[index]) };
}

/** `f / g` for a nonzero `g`, or `undefined` where `g` does not divide `f` as a polynomial. */
export function divideExactly(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const { ring } = f;
  const { definition } = ring;
  const prime = ring.coefficientRing.definition;
  if (definition.kind === "galois-field" && prime.kind === "prime-field" && !g.isConstant()) {
    const size = prime.characteristic ** BigInt(definition.basis[0].degree());
    return f.multiply(raise<RingElement>(ring.arithmetic, g, size - 2n));
  }
  if (g.terms.length === 1) {
    const terms = f.terms.map((term) => divideTerm(ring, term, g));
    return terms.includes(undefined) ? undefined : sumOfTerms(ring, terms as Term[]);
  }
  const tail = g.terms.slice(1);
  const rest = new RunningSum(ring, f.terms);
  const quotient: Term[] = [];
  for (let term = rest.takeLeading(); term; term = rest.takeLeading()) {
    const factor = divideTerm(ring, term, g);
    if (!factor) return undefined;
    quotient.push(factor);
    subtractMultiple(ring, rest, tail, factor);
  }
  return new Polynomial(ring, quotient);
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
