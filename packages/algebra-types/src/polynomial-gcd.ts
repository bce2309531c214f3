import { gcd } from "./integers.js";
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
  return ring.polynomial(typeof lead === "bigint" && lead < 0n ? -1n : 1n);
}

function content(f: Polynomial, index: number): Polynomial {
  return [...slices(f, index).values()].reduce((a, b) => gcdFrom(a, b, index + 1));
}

function primitivePart(f: Polynomial, index: number): Polynomial {
  if (f.isZero()) return f;
  const part = f.divide(content(f, index));
  return part.multiply(normalizingUnit(part));
}

/** Euclid's algorithm on primitive parts, in the first variable from `index` on. */
function gcdFrom(f: Polynomial, g: Polynomial, index: number): Polynomial {
  const { ring } = f;
  if (f.isZero() || g.isZero()) return f.add(g);
  if (index === ring.variables.length) {
    const [a, b] = [f.leadingCoefficient(), g.leadingCoefficient()];
    return ring.polynomial(ring.coefficientRing.isField ? 1n : gcd(a as bigint, b as bigint));
  }
  const name = ring.variables[index];
  if (f.degree(name) === 0 && g.degree(name) === 0) return gcdFrom(f, g, index + 1);
  const lead = (h: Polynomial): Polynomial => slices(h, index).get(h.degree(name)) as Polynomial;
  let [a, b] = [primitivePart(f, index), primitivePart(g, index)];
  while (!b.isZero()) {
    while (a.degree(name) >= b.degree(name)) {
      const shift = ring.polynomial(ring.variable(name)).power(a.degree(name) - b.degree(name));
      a = a.multiply(lead(b)).subtract(b.multiply(lead(a)).multiply(shift));
    }
    [a, b] = [b, primitivePart(a, index)];
  }
  return a.multiply(gcdFrom(content(f, index), content(g, index), index + 1));
}

/** A greatest common divisor over `ZZ` or an exact field; 1 in other rings, where none is sought. */
export function polynomialGcd(f: Polynomial, g: Polynomial): Polynomial {
  const { definition, coefficientRing, precision } = f.ring;
  const isEuclidean = coefficientRing.isField || coefficientRing.definition.kind === "integers";
  if (definition.kind !== "polynomials" || !isEuclidean || precision) return f.ring.polynomial(1n);
  if (f.terms.length > 1 && g.terms.length > 1) return gcdFrom(f, g, 0);
  // The divisors of a term are terms.
  const terms = [...f.terms, ...g.terms];
  const exponents = f.ring.variables.map((_, index) =>
    terms.reduce((least, term) => Math.min(least, term.exponents[index]), Infinity),
  );
  const coefficient = coefficientRing.isField
    ? coefficientRing.arithmetic.one
    : terms.reduce((common, term) => gcd(common, term.coefficient as bigint), 0n);
  return f.isZero() ? g : new Polynomial(f.ring, [{ coefficient, exponents }]);
}
