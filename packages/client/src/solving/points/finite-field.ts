import { Polynomial, type Ring, type RingElement } from "@m2js/algebra-types";
import type { Arithmetic } from "@m2js/algebra-types/internal";

/** `ZZ/p` or `GF(q)`, with its elements numbered from 0. */
export class FiniteField {
  readonly ring: Ring;
  readonly arithmetic: Arithmetic;
  readonly characteristic: bigint;
  readonly size: bigint;
  #elements?: readonly RingElement[];

  constructor(ring: Ring) {
    const { definition } = ring;
    const prime = ring.coefficientRing.definition as { characteristic: bigint };
    const degree = "basis" in definition ? definition.basis[0].degree() : 1;
    this.ring = ring;
    this.arithmetic = ring.arithmetic;
    this.characteristic = prime.characteristic;
    this.size = prime.characteristic ** BigInt(degree);
  }

  /** The element whose coefficients are the digits of a number below `size`. */
  elementAt(index: bigint): RingElement {
    if (!this.ring.hasPolynomials) return this.ring.element(index);
    const terms = [];
    for (let rest = index; rest > 0n; rest /= this.characteristic)
      terms.push({ coefficient: rest % this.characteristic, exponents: [terms.length] });
    return Polynomial.fromTerms(this.ring, terms);
  }

  /** All elements, for a field that is small enough to list. */
  get elements(): readonly RingElement[] {
    this.#elements ??= Array.from({ length: Number(this.size) }, (_, index) =>
      this.elementAt(BigInt(index)),
    );
    return this.#elements;
  }

  /** A number to sort by: an element of `ZZ/p` itself, and for `GF(q)` its place among `elements`. */
  rank(element: RingElement): bigint {
    if (!(element instanceof Polynomial)) return element as bigint;
    const p = this.characteristic;
    return element.terms.reduce(
      (sum, { coefficient, exponents }) =>
        sum + (((coefficient as bigint) + p) % p) * p ** BigInt(exponents[0]),
      0n,
    );
  }
}
