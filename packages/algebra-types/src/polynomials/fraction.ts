import { notConstructible } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { ELEMENT_JSON, ELEMENT_KEY, JSON_FORM, PIECE, Value } from "../base/value.js";
import { elementJson, type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, type Notation, type Piece, TEXT } from "../notation/notation.js";
import { commonDenominator } from "../numbers/rational.js";
import { elementKey } from "../rings/element-key.js";
import { type ElementLike, Ring } from "../rings/ring.js";
import { normalizingUnit, polynomialGcd } from "./gcd/polynomial-gcd.js";
import type { Polynomial } from "./polynomial.js";

function cancelled(top: Polynomial, bottom: Polynomial): [Polynomial, Polynomial] {
  const common = polynomialGcd(top, bottom);
  if (common.equals(top.ring.arithmetic.one)) return [top, bottom];
  return [top.divide(common), bottom.divide(common)];
}

function normalized(ring: Ring, top: Polynomial, bottom: Polynomial): Fraction {
  if (top.isZero()) return new Fraction(ring, top, top.ring.polynomial(1n));
  const unit = normalizingUnit(bottom);
  const parts = [top.multiply(unit), bottom.multiply(unit)];
  // As M2 writes it: (2*x - 1)/(2*y), and not (x - 1/2)/y.
  const scale = commonDenominator(parts.flatMap((part) => part.coefficients()));
  const [numerator, denominator] = scale === 1n ? parts : parts.map((part) => part.multiply(scale));
  return new Fraction(ring, numerator, denominator);
}

/** An element of a fraction field: a quotient of polynomials. */
export class Fraction extends Value {
  readonly ring: Ring;
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;

  /** Keeps both parts as they are. @internal */
  constructor(ring: Ring, numerator: Polynomial, denominator: Polynomial) {
    super();
    if (!(ring instanceof Ring))
      throw notConstructible("Fraction", "fractionsOf(ring).element(text)");
    if (denominator.isZero()) throw invalidArgument("Division by zero.");
    this.ring = ring;
    this.numerator = numerator;
    this.denominator = denominator;
    Object.freeze(this);
  }

  /** The quotient in lowest terms. @internal */
  static of(ring: Ring, numerator: Polynomial, denominator: Polynomial): Fraction {
    if (denominator.isZero()) throw invalidArgument("Division by zero.");
    return normalized(ring, ...cancelled(numerator, denominator));
  }

  /** The sum. */
  add(other: ElementLike): Fraction {
    const { numerator, denominator } = this.ring.element(other) as Fraction;
    // Only a factor that both denominators share can cancel, which keeps the gcds small.
    const shared = polynomialGcd(this.denominator, denominator);
    const [mine, theirs] = [this.denominator.divide(shared), denominator.divide(shared)];
    const [top, rest] = cancelled(
      this.numerator.multiply(theirs).add(numerator.multiply(mine)),
      shared,
    );
    return normalized(this.ring, top, rest.multiply(mine).multiply(theirs));
  }

  /** The difference. */
  subtract(other: ElementLike): Fraction {
    return this.add((this.ring.element(other) as Fraction).negate());
  }

  /** The product. */
  multiply(other: ElementLike): Fraction {
    const { numerator, denominator } = this.ring.element(other) as Fraction;
    const [a, b] = cancelled(this.numerator, denominator);
    const [c, d] = cancelled(numerator, this.denominator);
    return normalized(this.ring, a.multiply(c), b.multiply(d));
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
    return this[PIECE](TEXT).text;
  }

  toLatex(): string {
    return this[PIECE](LATEX).text;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return writer.element(this.ring, this);
  }

  /** @internal */
  [ELEMENT_JSON](): unknown {
    return [elementJson(this.numerator), elementJson(this.denominator)];
  }

  /** @internal */
  [ELEMENT_KEY](): string {
    const { numerator, denominator } = Fraction.of(this.ring, this.numerator, this.denominator);
    return `${elementKey(numerator)}/${elementKey(denominator)}`;
  }

  /** @internal */
  [PIECE](notation: Notation, ring?: Ring): Piece {
    const top = this.numerator[PIECE](notation, ring);
    const bottom = this.denominator[PIECE](notation, ring);
    return bottom.text === "1" ? top : { text: notation.fraction(top, bottom), shape: "product" };
  }
}
