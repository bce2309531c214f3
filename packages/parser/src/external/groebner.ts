import { Polynomial, type Ring, type Term } from "@m2js/algebra-types";
import { remainderTerms } from "@m2js/algebra-types/internal";
import { tryDivide } from "../division.js";
import type { Budget } from "../limits.js";

// The text of a quotient ring has its relations but not their Gröbner basis, which a Ring needs.

const leadOf = (f: Polynomial): readonly number[] => f.terms[0].exponents;

function remainder(f: Polynomial, basis: readonly Polynomial[], budget: Budget): Polynomial {
  const onWork = (terms: readonly Term[]): void =>
    budget.spendOnTerms(f.ring, terms, 4 + basis.length / 4);
  return new Polynomial(f.ring, remainderTerms(f.ring, f.terms, basis, onWork));
}

/** `f` made monic, or over `ZZ` to lead with a plus; `undefined` where neither can be done. */
function normalized(f: Polynomial, budget: Budget): Polynomial | undefined {
  const { ring } = f;
  const lead = f.leadingCoefficient();
  if (ring.coefficientRing.definition.kind === "integers")
    return (lead as bigint) < 0n ? f.negate() : f;
  const inverse = tryDivide(ring, ring.arithmetic.one, ring.polynomial(lead), budget);
  return inverse === undefined ? undefined : (budget.multiply(ring, f, inverse) as Polynomial);
}

/**
 * Raises both to the lcm of their leading monomials, and runs Euclid's algorithm on the leading
 * coefficients. That gives the S-polynomial and, for `ZZ`, a polynomial that leads with their gcd.
 */
function consequences(f: Polynomial, g: Polynomial, budget: Budget): Polynomial[] {
  const { ring } = f;
  const lcm = leadOf(f).map((exponent, index) => Math.max(exponent, leadOf(g)[index]));
  let [a, b] = [f, g].map((h) => {
    const exponents = lcm.map((exponent, index) => exponent - leadOf(h)[index]);
    return budget.multiply(
      ring,
      h,
      Polynomial.fromTerms(ring, [{ coefficient: 1n, exponents }]),
    ) as Polynomial;
  });
  if (ring.coefficientRing.definition.kind !== "integers") return [a.subtract(b)];
  while (!b.isZero() && String(leadOf(b)) === String(lcm)) {
    const quotient = (a.leadingCoefficient() as bigint) / (b.leadingCoefficient() as bigint);
    [a, b] = [b, a.subtract(budget.multiply(ring, b, ring.polynomial(quotient)))];
  }
  return [a, b];
}

function leadDivides(f: Polynomial, g: Polynomial, budget: Budget): boolean {
  if (leadOf(f).some((exponent, index) => exponent > leadOf(g)[index])) return false;
  return (
    tryDivide(f.ring.coefficientRing, g.leadingCoefficient(), f.leadingCoefficient(), budget) !==
    undefined
  );
}

function isDomain(ring: Ring): boolean {
  if (ring.definition.kind === "polynomials") return isDomain(ring.coefficientRing);
  return ring.definition.kind !== "quotient";
}

/**
 * The reduced Gröbner basis, by Buchberger's algorithm. `undefined` in a tower where several
 * relations lead with coefficients that have no inverse.
 */
export function groebnerBasis(
  relations: readonly Polynomial[],
  budget: Budget,
): Polynomial[] | undefined {
  const queue = relations.filter((f) => !f.isZero());
  if (queue.length === 1 && isDomain(queue[0].ring)) return queue;
  let basis: Polynomial[] = [];
  // The loop runs on over what is pushed during it.
  for (const candidate of queue) {
    const rest = remainder(candidate, basis, budget);
    if (rest.isZero()) continue;
    const newcomer = normalized(rest, budget);
    if (!newcomer) return undefined;
    budget.spend(16 * basis.length);
    for (const other of basis) queue.push(...consequences(newcomer, other, budget));
    // What is dropped here lives on in its S-polynomial with the newcomer.
    basis = [...basis.filter((other) => !leadDivides(newcomer, other, budget)), newcomer];
  }
  return basis.map((f) =>
    remainder(
      f,
      basis.filter((other) => other !== f),
      budget,
    ),
  );
}
