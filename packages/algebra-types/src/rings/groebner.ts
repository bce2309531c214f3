import { meter } from "../base/meter.js";
import { tryDivide } from "../polynomials/coefficient-division.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { leadDivides, remainderTerms } from "../polynomials/reduction.js";
import type { Ring } from "./ring.js";

// The text of a quotient ring has its relations but not their Gröbner basis, which a Ring needs.

const leadOf = (f: Polynomial): readonly number[] => f.terms[0].exponents;

function remainder(f: Polynomial, basis: readonly Polynomial[]): Polynomial {
  return new Polynomial(f.ring, remainderTerms(f.ring, f.terms, basis));
}

/** `f` made monic, or over `ZZ` to lead with a plus; `undefined` where neither can be done. */
function normalized(f: Polynomial): Polynomial | undefined {
  const { ring } = f;
  const lead = f.leadingCoefficient();
  if (ring.coefficientRing.definition.kind === "integers")
    return (lead as bigint) < 0n ? f.negate() : f;
  const inverse = tryDivide(ring, ring.arithmetic.one, ring.polynomial(lead));
  return inverse === undefined ? undefined : f.multiply(inverse);
}

/**
 * Raises both to the lcm of their leading monomials, and runs Euclid's algorithm on the leading
 * coefficients. That gives the S-polynomial and, for `ZZ`, a polynomial that leads with their gcd.
 */
function consequences(f: Polynomial, g: Polynomial): Polynomial[] {
  const { ring } = f;
  const lcm = leadOf(f).map((exponent, index) => Math.max(exponent, leadOf(g)[index]));
  let [a, b] = [f, g].map((h) => {
    const exponents = lcm.map((exponent, index) => exponent - leadOf(h)[index]);
    return h.multiply(Polynomial.fromTerms(ring, [{ coefficient: 1n, exponents }]));
  });
  if (ring.coefficientRing.definition.kind !== "integers") return [a.subtract(b)];
  while (!b.isZero() && String(leadOf(b)) === String(lcm)) {
    const quotient = (a.leadingCoefficient() as bigint) / (b.leadingCoefficient() as bigint);
    [a, b] = [b, a.subtract(b.multiply(quotient))];
  }
  return [a, b];
}

function leadingTermDivides(f: Polynomial, g: Polynomial): boolean {
  if (!leadDivides(f, g.terms[0])) return false;
  const quotient = tryDivide(
    f.ring.coefficientRing,
    g.leadingCoefficient(),
    f.leadingCoefficient(),
  );
  return quotient !== undefined;
}

function isDomain(ring: Ring): boolean {
  if (ring.definition.kind === "polynomials") return isDomain(ring.coefficientRing);
  return ring.definition.kind !== "quotient";
}

/**
 * The reduced Gröbner basis, by Buchberger's algorithm. `undefined` in a tower where several
 * relations lead with coefficients that have no inverse.
 */
export function groebnerBasis(relations: readonly Polynomial[]): Polynomial[] | undefined {
  const queue = relations.filter((f) => !f.isZero());
  if (queue.length === 1 && isDomain(queue[0].ring)) return queue;
  let basis: Polynomial[] = [];
  // The loop runs on over what is pushed during it.
  for (const candidate of queue) {
    const rest = remainder(candidate, basis);
    if (rest.isZero()) continue;
    const newcomer = normalized(rest);
    if (!newcomer) return undefined;
    meter?.spend(16 * basis.length);
    for (const other of basis) queue.push(...consequences(newcomer, other));
    // What is dropped here lives on in its S-polynomial with the newcomer.
    basis = [...basis.filter((other) => !leadingTermDivides(newcomer, other)), newcomer];
  }
  return basis.map((f, at) => remainder(f, basis.toSpliced(at, 1)));
}
