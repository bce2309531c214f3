import { Polynomial, Rational, type Ring, type Term } from "@m2js/algebra-types";
import { gcd, type Work } from "@m2js/algebra-types/internal";

/** A term: its sign and digits, and its monomial. Each may be missing. */
const TERM = /\+?(-?\d*)\*?([^-+]*)/y;
const POWER = /x(\d+)(?:\^(\d+))?/g;

const TERMS_BETWEEN_PAUSES = 512;

function exponentsOf(ring: Ring, monomial: string): readonly number[] {
  const exponents = ring.variables.map(() => 0);
  for (const [, index, exponent = 1] of monomial.matchAll(POWER)) {
    exponents[Number(index)] = Number(exponent);
  }
  return exponents;
}

const integerOf = (digits: string): bigint =>
  BigInt(digits === "" || digits === "-" ? `${digits}1` : digits);

/** M2 scales an element of a basis over QQ to integers with no common factor. */
function primitive(terms: Term[]): Term[] {
  const integer = ({ coefficient }: Term): bigint => (coefficient as Rational).numerator;
  let content = 0n;
  for (const term of terms) {
    content = gcd(content, integer(term));
    if (content === 1n) return terms;
  }
  return terms.map((term) => ({ ...term, coefficient: new Rational(integer(term) / content) }));
}

/** The polynomials of a reduced basis over QQ or ZZ/p, from the text that heavy/text.m2 describes. */
export function* readBasis(ring: Ring, text: string): Work<Polynomial[]> {
  const field = ring.coefficientRing;
  const isRational = field.definition.kind === "rationals";
  // A sum in ZZ/p is the representative of its class.
  const coefficient = (n: bigint) => (isRational ? new Rational(n) : field.arithmetic.add(n, 0n));
  // The polynomials of a basis have most of their monomials in common.
  const monomials = new Map<string, readonly number[]>();
  const basis: Polynomial[] = [];
  for (const part of text.split(",").map((each) => each.trim())) {
    if (part === "" || part === "0") continue;
    const terms: Term[] = [];
    for (let at = 0; at < part.length; ) {
      TERM.lastIndex = at;
      const match = TERM.exec(part) as RegExpExecArray;
      const [digits, monomial] = [match[1], match[2]];
      at = TERM.lastIndex;
      let exponents = monomials.get(monomial);
      if (!exponents) {
        exponents = exponentsOf(ring, monomial);
        monomials.set(monomial, exponents);
      }
      terms.push({ coefficient: coefficient(integerOf(digits)), exponents });
      if (terms.length % TERMS_BETWEEN_PAUSES === 0) yield;
    }
    basis.push(new Polynomial(ring, isRational ? primitive(terms) : terms));
    yield;
  }
  return basis;
}
