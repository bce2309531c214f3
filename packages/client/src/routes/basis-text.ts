import { M2Error, Polynomial, Rational, type Ring, type RingElement } from "@m2js/algebra-types";
import {
  balancedResidue,
  gcd,
  modularInverse,
  orderTerms,
  type Work,
} from "@m2js/algebra-types/internal";

/** A term: its sign, its digits and its monomial. Each may be missing. */
const TERM = /(?:\+|(-))?(\d*)([^-+]*)/y;

/** Variables to powers, each after a star or not. */
const MONOMIAL = /^(?:\*?x\d+(?:\^[1-9]\d{0,9})?)*$/;

const TERMS_BETWEEN_PAUSES = 512;

/** A polynomial as it is written: from its leading term down, and with its integers as text. */
export interface Written {
  readonly integers: readonly string[];
  readonly monomials: readonly (readonly number[])[];
}

/** A route has given text that is no list of polynomials. */
export class NotPolynomialsError extends M2Error {
  readonly excerpt: string;

  constructor(text: string) {
    const excerpt = `${JSON.stringify(text.slice(0, 40))}, which is no polynomial`;
    super("evaluation", `A basis has come back with ${excerpt}.`);
    this.excerpt = excerpt;
  }
}

const [X, CARET, ZERO, NINE] = [..."x^09"].map((character) => character.charCodeAt(0));

/** Variable k of the text is at `places[k]`. */
function exponentsOf(monomial: string, places: readonly number[]): readonly number[] {
  if (!MONOMIAL.test(monomial)) throw new NotPolynomialsError(monomial);
  const exponents: number[] = [];
  for (let k = 0; k < places.length; k++) exponents.push(0);
  let place = 0;
  for (let at = 0; at < monomial.length; ) {
    const sign = monomial.charCodeAt(at++);
    let number = 0;
    for (
      let code = monomial.charCodeAt(at);
      code >= ZERO && code <= NINE;
      code = monomial.charCodeAt(++at)
    ) {
      number = 10 * number + code - ZERO;
    }
    if (sign === X) {
      place = places[number];
      // The variable is unknown, or has come already.
      if (exponents[place] !== 0) throw new NotPolynomialsError(monomial);
      exponents[place] = 1;
    } else if (sign === CARET) exponents[place] = number;
  }
  return exponents;
}

/** The monomials that have been read, by their text. The polynomials of a basis have most in common. */
export type KnownMonomials = Map<string, readonly number[]>;

/** Adds some terms to a polynomial, from a place in its text on. It gives the place where it stops. */
function scanTerms(
  text: string,
  from: number,
  places: readonly number[],
  known: KnownMonomials,
  { integers, monomials }: { integers: string[]; monomials: (readonly number[])[] },
): number {
  TERM.lastIndex = from;
  let left = TERMS_BETWEEN_PAUSES;
  do {
    const term = TERM.exec(text) as RegExpExecArray;
    const digits = term[2];
    const monomial = term[3];
    const isWhole = digits === "" ? monomial[0] === "x" : digits[0] !== "0";
    if (!isWhole) throw new NotPolynomialsError(text.slice(term.index));
    let exponents = known.get(monomial);
    if (!exponents) {
      exponents = exponentsOf(monomial, places);
      known.set(monomial, exponents);
    }
    integers.push((term[1] ?? "") + (digits || "1"));
    monomials.push(exponents);
  } while (TERM.lastIndex < text.length && --left > 0);
  return TERM.lastIndex;
}

/** The polynomials in the text that heavy/text.m2 describes. Any other text is an error. */
export function* scanBasis(
  text: string,
  places: readonly number[],
  known: KnownMonomials = new Map(),
): Work<Written[]> {
  const polynomials: Written[] = [];
  if (/^\s*0?\s*$/.test(text)) return polynomials;
  for (const part of text.split(",").map((each) => each.trim())) {
    const polynomial = { integers: [], monomials: [] };
    let at = 0;
    do {
      at = scanTerms(part, at, places, known, polynomial);
      yield;
    } while (at < part.length);
    polynomials.push(polynomial);
  }
  return polynomials;
}

/** M2 scales an element of a basis over QQ to integers with no common factor, the first positive. */
function* primitive(texts: readonly string[]): Work<Rational[]> {
  const integers: bigint[] = [];
  let content = 0n;
  for (const text of texts) {
    const n = BigInt(text);
    if (content !== 1n) content = gcd(content, n);
    if (integers.push(n) % TERMS_BETWEEN_PAUSES === 0) yield;
  }
  const divisor = integers[0] < 0n ? -content : content;
  return integers.map((n) => new Rational(divisor === 1n ? n : n / divisor));
}

/** Over ZZ/p it is monic, and each residue is the nearest to zero. */
function monic(texts: readonly string[], prime: bigint): bigint[] {
  const factor = modularInverse(BigInt(texts[0]) + prime, prime);
  return texts.map((text) => balancedResidue(BigInt(text) * factor, prime));
}

/**
 * The polynomials of a reduced basis over QQ or ZZ/p, from their text. If that is in another order
 * than the ring's, `places` has the index in the ring of each of its variables.
 */
export function* readBasis(ring: Ring, text: string, places?: number[]): Work<Polynomial[]> {
  const field = ring.coefficientRing.definition;
  const written = yield* scanBasis(text, places ?? [...ring.variables.keys()]);
  const basis: Polynomial[] = [];
  for (const { integers, monomials } of written) {
    const coefficients: RingElement[] =
      field.kind === "prime-field"
        ? monic(integers, field.characteristic)
        : yield* primitive(integers);
    const terms = coefficients.map((coefficient, k) => ({ coefficient, exponents: monomials[k] }));
    basis.push(new Polynomial(ring, places ? orderTerms(ring, terms) : terms));
    yield;
  }
  return basis;
}
