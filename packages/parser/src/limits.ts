import {
  BigFloat,
  Complex,
  Fraction,
  M2Error,
  Polynomial,
  QQ,
  Rational,
  type Ring,
  type RingElement,
  type Term,
} from "@m2js/algebra-types";
import { exponentLimit, MAX_EXPONENT, raise, simplestReal } from "@m2js/algebra-types/internal";
import { GCD_COST, grows, hasDenominator, height, length, termsOfPower, weight } from "./costs.js";

/** What both parsers refuse to go past, with a `limit` error. */
export const LIMITS = Object.freeze({
  /** Levels of brackets and operators inside each other. */
  nesting: 256,
  /** The largest exponent. */
  exponent: MAX_EXPONENT,
  /** Bits in a number that a power makes, or in the precision of a real. */
  bits: 2 ** 22,
  /** Products of two terms made in expanding one text. Long terms count as several. */
  expansion: 4_000_000,
  /** Further products allowed for each character, so that no text is refused for its length. */
  expansionPerCharacter: 16,
});

/** Arithmetic that refuses, before doing it, work that would take one text past the limits. */
export class Budget {
  readonly #allowance: number;
  /** The units taken so far. */
  spent = 0;

  constructor(text: string) {
    this.#allowance = LIMITS.expansion + LIMITS.expansionPerCharacter * text.length;
  }

  /** Takes `work` units, or throws a `limit` error. */
  spend(work: number): void {
    this.spent += work;
    if (this.spent <= this.#allowance) return;
    throw new M2Error(
      "limit",
      `Expanding this takes more than ${LIMITS.expansion} steps. If you mean it, build it with multiply and power, or in Macaulay2.`,
    );
  }

  /** Pays for bringing a fraction made of these two to lowest terms. */
  spendOnGcd(a: RingElement, b: RingElement): void {
    if (a instanceof Rational && b instanceof Rational) this.spend(height(b) ** 2 * GCD_COST);
    if (!(a instanceof Fraction && b instanceof Fraction)) return;
    const parts = [a.numerator, a.denominator, b.numerator, b.denominator];
    if (parts.filter((part) => part.terms.length > 1).length < 2) return;
    const degree = parts.reduce((sum, part) => sum + Math.max(part.degree(), 0), 0);
    // Remainder sequences swell with each variable that they pass through.
    const variables = a.ring.variables.filter((name) =>
      parts.some((part) => part.degree(name) > 0),
    );
    this.spend(
      degree ** (1 + Math.min(variables.length, 3)) / Math.max(1, variables.length) ** 2 +
        length(a) * length(b),
    );
  }

  /** Pays `each` units for each of these terms, and more for long coefficients. */
  spendOnTerms(ring: Ring, terms: readonly Term[], each: number): void {
    for (const { coefficient } of terms)
      this.spend(
        each * weight(ring, height(coefficient), hasDenominator(coefficient)) * length(coefficient),
      );
  }

  multiply(ring: Ring, a: RingElement, b: RingElement): RingElement {
    const bits = height(a) + height(b);
    checkBits(ring, bits);
    this.spend(
      length(a) * length(b) * weight(ring, bits, hasDenominator(a) || hasDenominator(b)) - 1,
    );
    if (a instanceof Fraction) this.spendOnGcd(a, b);
    return ring.arithmetic.multiply(a, b);
  }

  /** `base` to a natural power. */
  power(ring: Ring, base: RingElement, exponent: number): RingElement {
    if (exponent === 1) return base;
    const isFloat = base instanceof BigFloat || base instanceof Complex || typeof base === "number";
    if (exponent > (isFloat ? Number.MAX_SAFE_INTEGER : LIMITS.exponent)) throw exponentLimit();
    // A real of 53 bits has a wider range than a double.
    if (typeof base === "number") {
      const multiply = (a: BigFloat, b: BigFloat): BigFloat => a.multiply(b);
      return simplestReal(
        raise({ one: BigFloat.from(1), multiply }, BigFloat.from(base), exponent),
      );
    }
    if (base instanceof Fraction) {
      const [top, bottom] = [base.numerator, base.denominator].map(
        (part) => this.power(part.ring, part, exponent) as Polynomial,
      );
      return new Fraction(ring, top, bottom);
    }
    const bits = height(base) * exponent;
    if (base instanceof Polynomial && ring.definition.kind === "polynomials") {
      return this.#polynomialPower(base, exponent, bits);
    }
    if (ring.definition.kind !== "quotient") {
      // The last squaring costs the most, so refuse before the first if it is out of reach.
      checkBits(ring, bits);
      const last = weight(ring, bits, hasDenominator(base));
      if (this.spent + last > this.#allowance) this.spend(last);
    }
    const multiply = (a: RingElement, b: RingElement): RingElement => this.multiply(ring, a, b);
    return raise({ one: ring.arithmetic.one, multiply }, base, exponent);
  }

  #polynomialPower(base: Polynomial, exponent: number, bits: number): Polynomial {
    const { ring } = base;
    if (base.terms.length <= 1) {
      if (exponent === 0) return ring.polynomial(1n);
      const terms = base.terms.map(({ coefficient, exponents }) => ({
        coefficient: this.power(ring.coefficientRing, coefficient, exponent),
        exponents: exponents.map((own) => own * exponent),
      }));
      if (base.degrees().some((degree) => degree * exponent > LIMITS.exponent))
        throw exponentLimit();
      return Polynomial.fromTerms(ring, terms);
    }
    // Each step multiplies by the base. Over QQ the denominators wait until the end.
    const isReduced = hasDenominator(base);
    const stepWeight = weight(ring, bits, isReduced && !ring.coefficientRing.equals(QQ));
    for (let part = 1; part <= 16; part++) {
      const terms = termsOfPower(base, (exponent * part) / 16);
      this.spend((exponent / 16) * terms * length(base) * stepWeight);
    }
    this.spend(termsOfPower(base, exponent) * weight(ring, bits, isReduced));
    return base.power(exponent);
  }
}

function checkBits(ring: Ring, bits: number): void {
  if (bits <= LIMITS.bits || !grows(ring)) return;
  throw new M2Error("limit", `This makes a number of more than ${LIMITS.bits} bits.`);
}
