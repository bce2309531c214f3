import { commonDenominator, type Rational } from "../../numbers/rational.js";
import { type Ring, type RingElement, ZZ } from "../../rings/ring.js";
import { polynomialRing } from "../../rings/ring-construction.js";
import type { Fraction } from "../fraction.js";
import { Polynomial } from "../polynomial.js";
import { sumOfTerms } from "../reduction.js";
import type { Gcd } from "./main-variable.js";

/** A way into a ring with simpler coefficients and back, which keeps gcds up to a unit. */
interface Passage {
  there(f: Polynomial): Polynomial;
  back(f: Polynomial): Polynomial;
}

/** Variables are matched by position, so any names do that the coefficients do not have. */
function ringWith(count: number, coefficients: Ring): Ring {
  let base = "v";
  while (coefficients.allVariables.some((name) => name.startsWith(base))) base += "v";
  const names = Array.from({ length: count }, (_, index) => `${base}${index}`);
  return polynomialRing(names, { coefficients });
}

function mapped(f: Polynomial, ring: Ring, map: (c: RingElement) => RingElement): Polynomial {
  const terms = f.terms.map((term) => ({ ...term, coefficient: map(term.coefficient) }));
  return sumOfTerms(ring, terms);
}

/** From a field of fractions to its `domain`. `clearing(f)` frees each coefficient of its denominator. */
function clearingDenominators(
  ring: Ring,
  domain: Ring,
  clearing: (f: Polynomial) => (coefficient: RingElement) => RingElement,
): Passage {
  const simpler = ringWith(ring.variables.length, domain);
  return {
    there: (f) => mapped(f, simpler, clearing(f)),
    back: (f) => mapped(f, ring, (coefficient) => ring.coefficientRing.element(coefficient)),
  };
}

/** From `A[s][x]` to `A[x, s]`. */
function flattening(ring: Ring): Passage {
  const inner = ring.coefficientRing;
  const count = ring.variables.length;
  const flat = ringWith(count + inner.variables.length, inner.coefficientRing);
  return {
    there(f) {
      const terms = f.terms.flatMap(({ coefficient, exponents }) =>
        (coefficient as Polynomial).terms.map((term) => ({
          coefficient: term.coefficient,
          exponents: [...exponents, ...term.exponents],
        })),
      );
      return sumOfTerms(flat, terms);
    },
    back(f) {
      const terms = f.terms.map(({ coefficient, exponents }) => ({
        coefficient: new Polynomial(inner, [{ coefficient, exponents: exponents.slice(count) }]),
        exponents: exponents.slice(0, count),
      }));
      return sumOfTerms(ring, terms);
    },
  };
}

function findPassage(ring: Ring, gcd: Gcd): Passage | undefined {
  const { definition } = ring.coefficientRing;
  if (definition.kind === "polynomials") return flattening(ring);
  if (definition.kind === "rationals") {
    return clearingDenominators(ring, ZZ, (f) => {
      const multiple = commonDenominator(f.coefficients());
      return (c) => (c as Rational).multiply(multiple).numerator;
    });
  }
  if (definition.kind !== "fractions" || !hasGcd(definition.base)) return undefined;
  return clearingDenominators(ring, definition.base, (f) => {
    const multiple = (f.coefficients() as Fraction[])
      .map(({ denominator }) => denominator)
      .reduce((a, b) => a.multiply(b.divide(gcd(a, b))));
    return (c) => (c as Fraction).numerator.multiply(multiple.divide((c as Fraction).denominator));
  });
}

/** Whether gcds are sought in this ring: it is exact, and has no relations above a field. */
export function hasGcd(ring: Ring): boolean {
  if (ring.definition.kind === "polynomials") return hasGcd(ring.coefficientRing);
  return ring.definition.kind !== "quotient" && ring.precision === undefined;
}

const passages = new WeakMap<Ring, Passage | undefined>();

/** The gcd over `QQ`, fractions or polynomials, by way of simpler coefficients; else `undefined`. */
export function gcdInSimplerRing(f: Polynomial, g: Polynomial, gcd: Gcd): Polynomial | undefined {
  if (!passages.has(f.ring)) passages.set(f.ring, findPassage(f.ring, gcd));
  const passage = passages.get(f.ring);
  return passage?.back(gcd(passage.there(f), passage.there(g)));
}
