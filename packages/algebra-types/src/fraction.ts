import { elementKey } from "./element-key.js";
import { invalidArgument } from "./errors.js";
import { LATEX, show, TEXT } from "./notation.js";
import type { Polynomial } from "./polynomial.js";
import { normalizingUnit, polynomialGcd } from "./polynomial-gcd.js";
import type { ElementLike, Ring } from "./ring.js";
import { toJSON } from "./to-json.js";
import { Value } from "./value.js";

/** An element of a fraction field: a quotient of polynomials. */
export class Fraction extends Value {
  readonly ring: Ring;
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;

  /** Keeps both parts as they are. @internal */
  constructor(ring: Ring, numerator: Polynomial, denominator: Polynomial) {
    super();
    if (denominator.isZero()) throw invalidArgument("Division by zero.");
    this.ring = ring;
    this.numerator = numerator;
    this.denominator = denominator;
    Object.freeze(this);
  }

  /** The quotient in lowest terms. @internal */
  static of(ring: Ring, numerator: Polynomial, denominator: Polynomial): Fraction {
    if (denominator.isZero()) throw invalidArgument("Division by zero.");
    const common = polynomialGcd(numerator, denominator);
    const bottom = denominator.divide(common);
    const unit = normalizingUnit(bottom);
    return new Fraction(ring, numerator.divide(common).multiply(unit), bottom.multiply(unit));
  }

  /** The sum. */
  add(other: ElementLike): Fraction {
    const { numerator, denominator } = this.ring.element(other) as Fraction;
    const top = this.numerator.multiply(denominator).add(numerator.multiply(this.denominator));
    return Fraction.of(this.ring, top, this.denominator.multiply(denominator));
  }

  /** The difference. */
  subtract(other: ElementLike): Fraction {
    return this.add((this.ring.element(other) as Fraction).negate());
  }

  /** The product. */
  multiply(other: ElementLike): Fraction {
    const { numerator, denominator } = this.ring.element(other) as Fraction;
    return Fraction.of(
      this.ring,
      this.numerator.multiply(numerator),
      this.denominator.multiply(denominator),
    );
  }

  /** The quotient. */
  divide(other: ElementLike): Fraction {
    const { numerator, denominator } = this.ring.element(other) as Fraction;
    return this.multiply(new Fraction(this.ring, denominator, numerator));
  }

  /** The opposite. */
  negate(): Fraction {
    return new Fraction(this.ring, this.numerator.negate(), this.denominator);
  }

  /** Whether `other` is the same element, however the two are written. */
  override equals(other: unknown): boolean {
    if (!(other instanceof Fraction) || !other.ring.equals(this.ring)) return false;
    return this.numerator
      .multiply(other.denominator)
      .equals(other.numerator.multiply(this.denominator));
  }

  /** @internal */
  get key(): string {
    return `${elementKey(this)}@${this.ring.key}`;
  }

  toString(): string {
    return show(this, TEXT);
  }

  toLatex(): string {
    return show(this, LATEX);
  }

  toJSON(): unknown {
    return toJSON(this);
  }
}
