import {
  BigFloat,
  Complex,
  Fraction,
  M2Error,
  Polynomial,
  Rational,
  type Ring,
  type RingElement,
  ZZ,
} from "@m2js/algebra-types";
import {
  exponentLimit,
  MAX_EXPONENT,
  type Meter,
  metered,
  productSteps,
  raise,
  simplestReal,
} from "@m2js/algebra-types/internal";
import { grows, height, length, termsOfPower } from "./costs.js";

/** What both parsers refuse to go past, with a `limit` error. */
export const LIMITS = Object.freeze({
  /** Levels of brackets and operators inside each other. */
  nesting: 256,
  /** The largest exponent. */
  exponent: MAX_EXPONENT,
  /** Bits in a number that a power makes, or in the precision of a real. */
  bits: 2 ** 22,
  /** Steps in expanding one text. A step is about one product of two short terms. */
  expansion: 4_000_000,
  /** Further steps allowed for each character, so that no text is refused for its length. */
  expansionPerCharacter: 16,
});

/**
 * The steps that one text may take. Arithmetic inside `run` pays as it goes. Products and powers are
 * also priced beforehand, so that what is far out of reach is refused at once.
 */
export class Budget implements Meter {
  readonly #allowance: number;
  /** The steps taken so far. */
  spent = 0;

  constructor(text: string) {
    this.#allowance = LIMITS.expansion + LIMITS.expansionPerCharacter * text.length;
  }

  /** Runs `work`, and pays for all its arithmetic. */
  run<T>(work: () => T): T {
    return metered(this, work);
  }

  /** Throws a `limit` error unless this many steps are left. */
  foresee(steps: number): void {
    if (this.spent + steps <= this.#allowance) return;
    throw new M2Error(
      "limit",
      `Expanding this takes more than ${LIMITS.expansion} steps. If you mean it, build it with multiply and power, or in Macaulay2.`,
    );
  }

  /** Takes this many steps, or throws a `limit` error. */
  spend(steps: number): void {
    this.foresee(steps);
    this.spent += steps;
  }

  /** The product of any number of factors. */
  product(ring: Ring, factors: readonly RingElement[]): RingElement {
    if (factors.length <= 1) return factors[0] ?? ring.arithmetic.one;
    let termsToCome = factors.reduce((sum: number, factor) => sum + length(factor), 0);
    termsToCome -= length(factors[0]);
    return factors.reduce((product, factor) => {
      checkBits(ring, height(product) + height(factor));
      // A product seldom gets shorter, so each term to come will meet at least this many.
      this.foresee(length(product) * termsToCome);
      termsToCome -= length(factor);
      return ring.arithmetic.multiply(product, factor);
    });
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
    if (base instanceof Rational) {
      checkBits(ring, bits);
      const [top, bottom] = [base.numerator, base.denominator].map(
        (part) => this.power(ZZ, part, exponent) as bigint,
      );
      return Rational.inLowestTerms(top, bottom);
    }
    if (ring.definition.kind !== "quotient") checkBits(ring, bits);
    const multiply = (a: RingElement, b: RingElement): RingElement => this.product(ring, [a, b]);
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
    // Each round multiplies by the base. The rounds are priced at sixteen points along the way.
    const pairSteps = 1 + (grows(ring) ? productSteps(bits / 2, height(base)) : 0);
    let pairs = 0;
    for (let part = 1; part <= 16; part++)
      pairs += (exponent / 16) * termsOfPower(base, (exponent * part) / 16) * length(base);
    this.foresee(pairs * pairSteps);
    return base.power(exponent);
  }
}

function checkBits(ring: Ring, bits: number): void {
  if (bits <= LIMITS.bits || !grows(ring)) return;
  throw new M2Error("limit", `This makes a number of more than ${LIMITS.bits} bits.`);
}
