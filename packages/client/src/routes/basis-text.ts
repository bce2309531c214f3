import { Polynomial, type Ring, type Term } from "@m2js/algebra-types";
import { gcd, type Work } from "@m2js/algebra-types/internal";

/** A term: its sign, its digits and its monomial, each of which may be missing. */
const TERM = /\s*([-+]?)(\d*)\*?(x[^-+\s]*)?/y;
const POWER = /x(\d+)(?:\^(\d+))?/g;

const TERMS_BETWEEN_PAUSES = 512;

/** Reads polynomials over QQ or ZZ/p in the form that heavy/text.m2 describes. */
class BasisReader {
  /** The polynomials of a basis have most of their monomials in common. */
  readonly #monomials = new Map<string, readonly number[]>();

  constructor(private readonly ring: Ring) {}

  #exponents(monomial: string): readonly number[] {
    const known = this.#monomials.get(monomial);
    if (known) return known;
    const exponents = this.ring.variables.map(() => 0);
    for (const [, index, exponent = 1] of monomial.matchAll(POWER)) {
      exponents[Number(index)] = Number(exponent);
    }
    this.#monomials.set(monomial, exponents);
    return exponents;
  }

  /** M2 scales an element of a basis over QQ to integers with no common factor. */
  *polynomial(text: string): Work<Polynomial> {
    const integers: bigint[] = [];
    const monomials: (readonly number[])[] = [];
    let content = 0n;
    for (let at = 0; at < text.length; ) {
      TERM.lastIndex = at;
      const [term, sign, digits, monomial = ""] = TERM.exec(text) as RegExpExecArray;
      if (!digits && !monomial)
        throw new Error(`A basis is damaged at "${text.slice(at, at + 20)}".`);
      const integer = BigInt(sign + (digits || "1"));
      if (content !== 1n) content = gcd(content, integer);
      integers.push(integer);
      monomials.push(this.#exponents(monomial));
      at += term.length;
      if (integers.length % TERMS_BETWEEN_PAUSES === 0) yield;
    }
    const { coefficientRing } = this.ring;
    const terms = integers.map(
      (integer, index): Term => ({
        coefficient: coefficientRing.element(content === 1n ? integer : integer / content),
        exponents: monomials[index],
      }),
    );
    return new Polynomial(this.ring, terms);
  }
}

/** The polynomials of a reduced basis that a route has written as text. */
export function* readBasis(ring: Ring, text: string): Work<Polynomial[]> {
  const reader = new BasisReader(ring);
  const basis: Polynomial[] = [];
  for (const part of text.split(",").map((each) => each.trim())) {
    if (part !== "" && part !== "0") basis.push(yield* reader.polynomial(part));
    yield;
  }
  return basis;
}
