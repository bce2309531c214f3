import { gcd } from "../numbers/gcd.js";
import type { Ring, RingElement } from "../rings/ring.js";
import { Polynomial, type Term } from "./polynomial.js";

/** The coefficients of `f` as a polynomial in the variable at `index`, by exponent. */
function slices(f: Polynomial, index: number): Map<number, Polynomial> {
  const groups = new Map<number, Term[]>();
  for (const { coefficient, exponents } of f.terms) {
    const group = groups.get(exponents[index]) ?? [];
    group.push({ coefficient, exponents: exponents.with(index, 0) });
    groups.set(exponents[index], group);
  }
  return new Map([...groups].map(([exponent, terms]) => [exponent, new Polynomial(f.ring, terms)]));
}

/** The unit that makes `f` monic over a field, or lead with a plus over `ZZ`. */
export function normalizingUnit(f: Polynomial): Polynomial {
  const { ring } = f;
  const lead = f.leadingCoefficient();
  if (ring.coefficientRing.isField && !f.isZero()) return ring.polynomial(1n).divide(lead);
  if (lead instanceof Polynomial && !f.isZero()) return ring.polynomial(normalizingUnit(lead));
  return ring.polynomial(typeof lead === "bigint" && lead < 0n ? -1n : 1n);
}

function coefficientGcd(ring: Ring, a: RingElement, b: RingElement): RingElement {
  if (ring.isField) return ring.arithmetic.one;
  return typeof a === "bigint"
    ? gcd(a, b as bigint)
    : polynomialGcd(a as Polynomial, b as Polynomial);
}

function hasGcd(ring: Ring): boolean {
  if (ring.definition.kind === "polynomials") return hasGcd(ring.coefficientRing);
  return ring.definition.kind !== "quotient" && ring.precision === undefined;
}

function content(f: Polynomial, index: number): Polynomial {
  return [...slices(f, index).values()].reduce((a, b) => gcdFrom(a, b, index + 1));
}

function primitivePart(f: Polynomial, index: number): Polynomial {
  if (f.isZero()) return f;
  const part = f.divide(content(f, index));
  return part.multiply(normalizingUnit(part));
}

/**
 * Whether fixing the other variables shows that no common factor holds the variable `name`. That is
 * the usual case, and much quicker to see than by Euclid's algorithm in all the variables.
 */
function areCoprimeIn(name: string, f: Polynomial, g: Polynomial): boolean {
  const others = f.ring.variables.filter(
    (other) => other !== name && f.degree(other) + g.degree(other) > 0,
  );
  if (others.length === 0) return false;
  const point = Object.fromEntries(
    others.map((other, index) => [other, 3 + 2 * index * (index + 1)]),
  );
  const [a, b] = [f.substitute(point), g.substitute(point)];
  return a.degree(name) === f.degree(name) && polynomialGcd(a, b).degree(name) === 0;
}

/** Euclid's algorithm on primitive parts, in the first variable from `index` on. */
function gcdFrom(f: Polynomial, g: Polynomial, index: number): Polynomial {
  const { ring } = f;
  if (f.isZero() || g.isZero()) return f.add(g);
  if (f.terms.length === 1 || g.terms.length === 1) return polynomialGcd(f, g);
  const name = ring.variables[index];
  if (f.degree(name) === 0 && g.degree(name) === 0) return gcdFrom(f, g, index + 1);
  const contents = gcdFrom(content(f, index), content(g, index), index + 1);
  if (areCoprimeIn(name, f, g)) return contents;
  const lead = (h: Polynomial): Polynomial => slices(h, index).get(h.degree(name)) as Polynomial;
  let [a, b] = [primitivePart(f, index), primitivePart(g, index)];
  while (!b.isZero()) {
    while (a.degree(name) >= b.degree(name)) {
      const shift = ring.polynomial(ring.variable(name)).power(a.degree(name) - b.degree(name));
      a = a.multiply(lead(b)).subtract(b.multiply(lead(a)).multiply(shift));
    }
    [a, b] = [b, primitivePart(a, index)];
  }
  return a.multiply(contents);
}

/** A greatest common divisor in exact polynomial rings; 1 in others, where none is sought. */
export function polynomialGcd(f: Polynomial, g: Polynomial): Polynomial {
  const { definition, coefficientRing } = f.ring;
  if (definition.kind !== "polynomials" || !hasGcd(f.ring)) return f.ring.polynomial(1n);
  if (f.isZero() || g.isZero()) return f.add(g);
  if (f.terms.length > 1 && g.terms.length > 1) return gcdFrom(f, g, 0);
  // The divisors of a term are terms.
  const terms = [...f.terms, ...g.terms];
  const exponents = f.ring.variables.map((_, index) =>
    terms.reduce((least, term) => Math.min(least, term.exponents[index]), Infinity),
  );
  const coefficient = terms
    .map((term) => term.coefficient)
    .reduce((a, b) => coefficientGcd(coefficientRing, a, b));
  return new Polynomial(f.ring, [{ coefficient, exponents }]);
}
