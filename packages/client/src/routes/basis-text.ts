import { Polynomial, Rational, type Ring, type RingElement } from "@m2js/algebra-types";
import {
  balancedResidue,
  gcd,
  modularInverse,
  orderTerms,
  type Work,
} from "@m2js/algebra-types/internal";

/** A term: its sign and digits, and its monomial. Each may be missing. */
const TERM = /\+?(-?\d*)\*?([^-+]*)/y;

const TERMS_BETWEEN_PAUSES = 512;

/** A polynomial as it is written: from its leading term down, and with its integers as text. */
export interface Written {
  readonly integers: readonly string[];
  readonly monomials: readonly (readonly number[])[];
}

const [X, CARET, ZERO, NINE] = [..."x^09"].map((character) => character.charCodeAt(0));

/** Variable k of the text is at `places[k]`. */
function exponentsOf(monomial: string, places: readonly number[]): readonly number[] {
  const exponents = places.map(() => 0);
  let at = 0;
  const nextNumber = (): number => {
    let n = 0;
    for (let code = monomial.charCodeAt(at); code >= ZERO && code <= NINE; ) {
      n = 10 * n + code - ZERO;
      code = monomial.charCodeAt(++at);
    }
    return n;
  };
  while (at < monomial.length) {
    if (monomial.charCodeAt(at++) !== X) continue;
    const place = places[nextNumber()];
    const hasExponent = monomial.charCodeAt(at) === CARET;
    if (hasExponent) at++;
    exponents[place] = hasExponent ? nextNumber() : 1;
  }
  return exponents;
}

/** The polynomials in the text that heavy/text.m2 describes. */
export function* scanBasis(text: string, places: readonly number[]): Work<Written[]> {
  // The polynomials of a basis have most of their monomials in common.
  const known = new Map<string, readonly number[]>();
  const polynomials: Written[] = [];
  for (const part of text.split(",").map((each) => each.trim())) {
    if (part === "" || part === "0") continue;
    const integers: string[] = [];
    const monomials: (readonly number[])[] = [];
    for (let at = 0; at < part.length; ) {
      TERM.lastIndex = at;
      const match = TERM.exec(part) as RegExpExecArray;
      at = TERM.lastIndex;
      let exponents = known.get(match[2]);
      if (!exponents) {
        exponents = exponentsOf(match[2], places);
        known.set(match[2], exponents);
      }
      integers.push(match[1] === "" || match[1] === "-" ? `${match[1]}1` : match[1]);
      if (monomials.push(exponents) % TERMS_BETWEEN_PAUSES === 0) yield;
    }
    polynomials.push({ integers, monomials });
    yield;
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
