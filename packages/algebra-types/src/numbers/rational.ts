import { demand } from "../base/checks.js";
import { brief, invalidArgument, M2Error } from "../base/errors.js";
import { JSON_FORM, Value } from "../base/value.js";
import { toJSON } from "../json/to-json.js";
import { gcd } from "./gcd.js";
import { abs, digitsOf, plus, times } from "./integers.js";
import { nearestDouble } from "./rounding.js";

const MAX_DECIMAL_EXPONENT = 1_000_000;

/** Set while `inLowestTerms` constructs. */
let isReduced = false;

/** The least positive integer that clears the denominators of any Rationals among `values`. */
export function commonDenominator(values: readonly unknown[]): bigint {
  let multiple = 1n;
  for (const value of values) {
    if (!(value instanceof Rational) || value.denominator === 1n) continue;
    multiple = times(multiple, value.denominator / gcd(multiple, value.denominator));
  }
  return multiple;
}

function whole(value: bigint | number): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isInteger(value)) return BigInt(value);
  throw invalidArgument(`A Rational is made of integers, not ${brief(value)}: use Rational.from.`);
}

/**
 * An element of `QQ`, in lowest terms with a positive denominator.
 * @example new Rational(1n, 3n).add(1).toString(); // "4/3"
 */
export class Rational extends Value {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint | number, denominator: bigint | number = 1n) {
    super();
    const [top, bottom] = [whole(numerator), whole(denominator)];
    if (bottom === 0n) throw invalidArgument("Division by zero.");
    const common = bottom === 1n || isReduced ? 1n : gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    this.numerator = common === 1n ? top : top / common;
    this.denominator = common === 1n ? bottom : bottom / common;
    Object.freeze(this);
  }

  /** Skips the gcd for parts known to need none. @internal */
  static inLowestTerms(numerator: bigint, denominator: bigint): Rational {
    isReduced = true;
    try {
      return new Rational(numerator, denominator);
    } finally {
      isReduced = false;
    }
  }

  /** Reads `"-2/3"` or `"1.5e-3"` exactly. A fractional `number` is the decimal that it prints as. */
  static from(value: Rational | bigint | number | string): Rational {
    if (value instanceof Rational) return value;
    if (typeof value === "bigint" || Number.isInteger(value)) return new Rational(BigInt(value));
    demand(typeof value === "string" || typeof value === "number", "a rational number", value);
    const text = String(value).trim();
    const fraction = /^([+-]?\d+)(?:\/(\d+))?$/.exec(text);
    if (fraction) return new Rational(BigInt(fraction[1]), BigInt(fraction[2] ?? 1));
    const decimal = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
    if (!decimal) throw invalidArgument(`${brief(value)} is not a rational number.`);
    const [, sign, integer, digits = "", exponent = "0"] = decimal;
    if (Math.abs(Number(exponent)) > MAX_DECIMAL_EXPONENT) {
      throw new M2Error("limit", `The exponent of ${brief(text)} is past ${MAX_DECIMAL_EXPONENT}.`);
    }
    const shift = Number(exponent) - digits.length;
    const [mantissa, scale] = [BigInt(sign + integer + digits), 10n ** BigInt(Math.abs(shift))];
    return shift < 0 ? new Rational(mantissa, scale) : new Rational(mantissa * scale);
  }

  /** The sum. */
  add(other: Rational | bigint | number): Rational {
    const { numerator, denominator } = Rational.from(other);
    if (denominator === this.denominator) {
      return new Rational(plus(this.numerator, numerator), denominator);
    }
    // Only a factor that both denominators share can cancel, which keeps the gcds small.
    const shared = gcd(this.denominator, denominator);
    const [mine, theirs] = [this.denominator / shared, denominator / shared];
    const top = times(this.numerator, theirs) + times(numerator, mine);
    const common = gcd(top, shared);
    return Rational.inLowestTerms(top / common, times(mine, denominator / common));
  }

  /** The difference. */
  subtract(other: Rational | bigint | number): Rational {
    return this.add(Rational.from(other).negate());
  }

  /** The product. */
  multiply(other: Rational | bigint | number): Rational {
    const { numerator, denominator } = Rational.from(other);
    if (denominator === 1n && this.denominator === 1n) {
      return new Rational(times(this.numerator, numerator));
    }
    // Each numerator can cancel only against the other's denominator, which keeps the gcds small.
    const mine = gcd(this.numerator, denominator);
    const theirs = gcd(numerator, this.denominator);
    return Rational.inLowestTerms(
      times(this.numerator / mine, numerator / theirs),
      times(this.denominator / theirs, denominator / mine),
    );
  }

  /** The quotient. */
  divide(other: Rational | bigint | number): Rational {
    const { numerator, denominator } = Rational.from(other);
    const sign = numerator < 0n ? -1n : 1n;
    return this.multiply(Rational.inLowestTerms(sign * denominator, sign * numerator));
  }

  /** The opposite. */
  negate(): Rational {
    return Rational.inLowestTerms(-this.numerator, this.denominator);
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `other`. */
  compare(other: Rational | bigint | number): number {
    const { numerator, denominator } = Rational.from(other);
    const difference = this.numerator * denominator - numerator * this.denominator;
    return difference < 0n ? -1 : Number(difference > 0n);
  }

  /** The nearest double. */
  toNumber(): number {
    return nearestDouble(this.numerator, this.denominator);
  }

  /** Makes `Number(r)` and `r < s` go by the nearest double, and not by the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.toNumber() : this.toString();
  }

  /** Whether `other` is the same number. An integer equals the rational with its value. */
  override equals(other: unknown): boolean {
    if (other instanceof Rational) {
      return this.numerator === other.numerator && this.denominator === other.denominator;
    }
    const isInteger = typeof other === "bigint" || Number.isInteger(other);
    return isInteger && this.denominator === 1n && this.numerator === BigInt(other as bigint);
  }

  /** @internal */
  get key(): string {
    return `${digitsOf(this.numerator)}/${digitsOf(this.denominator)}`;
  }

  toString(): string {
    return this.denominator === 1n ? digitsOf(this.numerator) : this.key;
  }

  toLatex(): string {
    if (this.denominator === 1n) return String(this.numerator);
    return `${this.numerator < 0n ? "-" : ""}\\frac{${abs(this.numerator)}}{${this.denominator}}`;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](): unknown {
    return { type: "Rational", value: String(this) };
  }
}
