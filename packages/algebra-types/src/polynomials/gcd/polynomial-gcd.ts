import { gcd } from "../../numbers/gcd.js";
import type { Ring, RingElement } from "../../rings/ring.js";
import { Polynomial } from "../polynomial.js";
import { divideExactly, sumOfTerms } from "../reduction.js";
import { degreesOf } from "../terms.js";
import { denseGcd } from "./dense-euclid.js";
import { guessGcd } from "./heuristic.js";
import { interpolatedGcd } from "./interpolation.js";
import { MainVariable } from "./main-variable.js";
import { gcdInSimplerRing, hasGcd } from "./simpler-ring.js";

// Chooses among the ways to a gcd. The fast ones take time by the number of monomials that the
// degrees allow, so very sparse polynomials are left to Euclid's algorithm.

/** Up to this many possible monomials, any polynomial counts as dense. */
const SMALL_BOX = 2048;
/** Interpolation takes some gcds for each further variable, and so is exponential in their number. */
const MOST_INTERPOLATED_VARIABLES = 8;
/** The spare bits of each guess at a gcd over `ZZ`. */
const GUESSES = [24, 100, 1000, 10_000];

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

/** The largest term that divides both: their gcd, if one of them is a term. */
function commonTerm(f: Polynomial, g: Polynomial): Polynomial {
  const terms = f.terms.length === 1 ? [...f.terms, ...g.terms] : [...g.terms, ...f.terms];
  const exponents = f.ring.variables.map((_, index) =>
    terms.reduce((least, term) => Math.min(least, term.exponents[index]), Infinity),
  );
  const coefficient = terms
    .map((term) => term.coefficient)
    .reduce((a, b) => coefficientGcd(f.ring.coefficientRing, a, b));
  return new Polynomial(f.ring, [{ coefficient, exponents }]);
}

function heuristicGcd(f: Polynomial, g: Polynomial, degrees: number[]): Polynomial | undefined {
  for (const spareBits of GUESSES) {
    const guess = sumOfTerms(f.ring, guessGcd(f.terms, g.terms, degrees, spareBits));
    if (guess.isConstant() || (divideExactly(f, guess) && divideExactly(g, guess))) return guess;
  }
  return undefined;
}

/**
 * Whether fixing the `others` shows that no common factor holds the main variable. That is the usual
 * case, and much quicker to see than the gcd in all the variables.
 */
function areCoprimeIn(main: MainVariable, others: number[], f: Polynomial, g: Polynomial): boolean {
  if (others.length === 0) return false;
  const { coefficientRing } = f.ring;
  const point = new Map(
    others.map((index, at) => [index, coefficientRing.element(3 + 2 * at * (at + 1))]),
  );
  const [a, b] = [main.specialized(f, point), main.specialized(g, point)];
  return main.degree(a) === main.degree(f) && main.degree(polynomialGcd(a, b)) === 0;
}

/** The gcd of the contents in one of the variables that occur, times that of the primitive parts. */
function recursiveGcd(f: Polynomial, g: Polynomial, occurring: number[]): Polynomial {
  const { ring } = f;
  const [ofF, ofG] = [degreesOf(ring, f.terms), degreesOf(ring, g.terms)];
  const bound = (index: number): number => Math.min(ofF[index], ofG[index]);
  const [first, ...others] = occurring.toSorted((i, j) => bound(i) - bound(j));
  const main = new MainVariable(first, polynomialGcd);
  const [contentF, contentG] = [main.content(f), main.content(g)];
  const content = polynomialGcd(contentF, contentG);
  if (bound(first) === 0 || areCoprimeIn(main, others, f, g)) return content;

  const [a, b] = [f.divide(contentF), g.divide(contentG)];
  const canInterpolate =
    ring.coefficientRing.definition.kind !== "fractions" &&
    bound(first) > 1 &&
    others.length > 0 &&
    occurring.length <= MOST_INTERPOLATED_VARIABLES &&
    bound(others[0]) <= 4 * (a.terms.length + b.terms.length);
  const interpolated = canInterpolate ? interpolatedGcd(a, b, main, others[0]) : undefined;
  return content.multiply(interpolated ?? main.remainderGcd(a, b));
}

/** A greatest common divisor, up to a unit, in exact polynomial rings; 1 in others. */
export function polynomialGcd(f: Polynomial, g: Polynomial): Polynomial {
  const { ring } = f;
  if (ring.definition.kind !== "polynomials" || !hasGcd(ring)) return ring.polynomial(1n);
  if (f.isZero() || g.isZero()) return f.add(g);
  if (f.terms.length === 1 || g.terms.length === 1) return commonTerm(f, g);
  const simpler = gcdInSimplerRing(f, g, polynomialGcd);
  if (simpler) return simpler;

  const terms = [...f.terms, ...g.terms];
  const degrees = degreesOf(ring, terms);
  const occurring = [...degrees.keys()].filter((index) => degrees[index] > 0);
  const box = degrees.reduce((count, degree) => count * (degree + 1), 1);
  const isSimple = occurring.length === 1;
  const isDense = box <= Math.max(SMALL_BOX, isSimple ? terms.length ** 2 : 2 * terms.length);
  const { isField } = ring.coefficientRing;
  if (isDense && isField && isSimple) return sumOfTerms(ring, denseGcd(f, g, occurring[0]));
  const guessed = isDense && !isField ? heuristicGcd(f, g, degrees) : undefined;
  return guessed ?? recursiveGcd(f, g, occurring);
}
