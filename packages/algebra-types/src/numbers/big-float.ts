import { demand } from "../base/checks.js";
import { invalidArgument, M2Error } from "../base/errors.js";
import { meter } from "../base/meter.js";
import { ELEMENT_JSON, JSON_FORM, PIECE, PLAIN_PARTS, Value } from "../base/value.js";
import { elementJson, toJSON } from "../json/to-json.js";
import { decimalLatex, type Notation, nonFiniteText, type Piece } from "../notation/notation.js";
import { unmistakable } from "../notation/pieces.js";
import type { Ring } from "../rings/ring.js";
import { abs, bitLength, productSteps } from "./integers.js";
import { Rational } from "./rational.js";
import { nearestDouble, round, roundedQuotient } from "./rounding.js";

/** Past this binary exponent a value is not written out in full. */
const MAX_EXPANDED_EXPONENT = 2 ** 23;
/** Past this one it prints as a product with a power of two, which is exact and quick. */
const MAX_PRINTED_EXPONENT = 2 ** 17;

type Operand = BigFloat | Rational | bigint | number;

function checkCount(count: number, what: string): void {
  demand(
    Number.isInteger(count) && count >= 1 && count <= 2 ** 28,
    `${what} from 1 to 2^28`,
    count,
  );
}

/**
 * An element of `RR` of any precision: `mantissa · 2^exponent`, exactly as M2 holds it.
 * Arithmetic rounds to nearest, at the lower of the two precisions.
 */
export class BigFloat extends Value {
  /** Odd, or zero. */
  readonly mantissa: bigint;
  readonly exponent: number;
  /** In bits. */
  readonly precision: number;
  /** Set only for `NaN`, the infinities and `-0`, whose mantissa is zero. */
  readonly special: number | undefined;

  /** `mantissa · 2^exponent`, rounded to `precision` bits. */
  constructor(mantissa: bigint, exponent: number, precision: number, special?: number) {
    super();
    demand(typeof mantissa === "bigint", "a bigint as the mantissa", mantissa);
    demand(Number.isSafeInteger(exponent), "an exponent of less than 2^53 in size", exponent);
    checkCount(precision, "a precision");
    const length = bitLength(mantissa);
    meter?.spend(2 + productSteps(length, length));
    const [rounded, shift] =
      length <= precision ? [mantissa, 0] : round(mantissa, 1n, precision, 0);
    const zeros = rounded === 0n ? 0 : bitLength(rounded & -rounded) - 1;
    this.mantissa = rounded >> BigInt(zeros);
    this.exponent = rounded === 0n ? 0 : exponent + shift + zeros;
    this.precision = precision;
    this.special = special;
    Object.freeze(this);
  }

  /** The float of `precision` bits that is nearest to `value`. A string is a decimal or a fraction. */
  static from(value: BigFloat | Rational | bigint | number | string, precision = 53): BigFloat {
    checkCount(precision, "a precision");
    if (value instanceof BigFloat) {
      if (value.precision === precision) return value;
      return new BigFloat(value.mantissa, value.exponent, precision, value.special);
    }
    if (typeof value === "number") {
      if (!Number.isFinite(value) || Object.is(value, -0)) {
        return new BigFloat(0n, 0, precision, value);
      }
      let [scaled, exponent] = [value, 0];
      for (; !Number.isInteger(scaled); exponent -= 32) scaled *= 2 ** 32;
      return new BigFloat(BigInt(scaled), exponent, precision);
    }
    const { numerator, denominator } = Rational.from(value);
    if (numerator === 0n) return new BigFloat(0n, 0, precision);
    return new BigFloat(...round(numerator, denominator, precision, -Infinity), precision);
  }

  /** Anything but a BigFloat is first rounded to this one's precision. */
  #operand(value: Operand): BigFloat {
    return value instanceof BigFloat ? value : BigFloat.from(value, this.precision);
  }

  /** The sum. */
  add(operand: Operand): BigFloat {
    const other = this.#operand(operand);
    const precision = Math.min(this.precision, other.precision);
    if (!this.isFinite() || !other.isFinite() || (this.mantissa === 0n && other.mantissa === 0n)) {
      return BigFloat.from(this.#sign() + other.#sign(), precision);
    }
    if (other.mantissa === 0n) return BigFloat.from(this, precision);
    if (this.mantissa === 0n) return BigFloat.from(other, precision);
    const [high, low] = this.exponent >= other.exponent ? [this, other] : [other, this];
    // Far enough down, the smaller one can only break a tie, wherever it really is.
    const gap = Math.min(high.exponent - low.exponent, low.precision + precision + 3);
    const sum = (high.mantissa << BigInt(gap)) + low.mantissa;
    return new BigFloat(sum, high.exponent - gap, precision);
  }

  /** The difference. */
  subtract(operand: Operand): BigFloat {
    return this.add(this.#operand(operand).negate());
  }

  /** The product. */
  multiply(operand: Operand): BigFloat {
    const other = this.#operand(operand);
    const precision = Math.min(this.precision, other.precision);
    const product = this.mantissa * other.mantissa;
    if (product === 0n) return BigFloat.from(this.#sign() * other.#sign(), precision);
    return new BigFloat(product, this.exponent + other.exponent, precision);
  }

  /** The quotient. */
  divide(operand: Operand): BigFloat {
    const other = this.#operand(operand);
    const precision = Math.min(this.precision, other.precision);
    if (this.mantissa === 0n || other.mantissa === 0n) {
      return BigFloat.from(this.#sign() / other.#sign(), precision);
    }
    const top = other.mantissa < 0n ? -this.mantissa : this.mantissa;
    const [mantissa, shift] = round(top, abs(other.mantissa), precision, -Infinity);
    return new BigFloat(mantissa, shift + this.exponent - other.exponent, precision);
  }

  /** The opposite. */
  negate(): BigFloat {
    if (this.mantissa === 0n) return BigFloat.from(-this.#sign(), this.precision);
    return new BigFloat(-this.mantissa, this.exponent, this.precision);
  }

  /** False for `NaN` and the infinities. */
  isFinite(): boolean {
    return Number.isFinite(this.special ?? 0);
  }

  #sign(): number {
    return this.special ?? (this.mantissa < 0n ? -1 : Number(this.mantissa > 0n));
  }

  /** The exact value. */
  toRational(): Rational {
    if (!this.isFinite()) throw invalidArgument(`${this} is not a rational number.`);
    if (Math.abs(this.exponent) > MAX_EXPANDED_EXPONENT + this.precision) {
      throw new M2Error("limit", `2^${this.exponent} is too long to write out.`);
    }
    const scale = 1n << BigInt(Math.abs(this.exponent));
    return this.exponent < 0
      ? Rational.inLowestTerms(this.mantissa, scale)
      : new Rational(this.mantissa * scale);
  }

  /** The nearest double. */
  toNumber(): number {
    if (this.mantissa === 0n) return this.#sign();
    const magnitude = this.exponent + bitLength(this.mantissa);
    if (Math.abs(magnitude) > 1100) return this.#sign() * (magnitude > 0 ? Infinity : 0);
    const scale = 1n << BigInt(Math.abs(this.exponent));
    return this.exponent < 0
      ? nearestDouble(this.mantissa, scale)
      : nearestDouble(this.mantissa * scale, 1n);
  }

  /** Makes `Number(a)` and `a < b` go by the nearest double, and not by the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.toNumber() : this.toString();
  }

  /** Rounded to `digits` significant digits; by default, enough to tell it from its neighbours. */
  toDecimal(digits = Math.ceil(this.precision * Math.log10(2)) + 1): string {
    checkCount(digits, "a number of digits");
    if (this.mantissa === 0n) return String(this.#sign());
    const { numerator, denominator } = this.toRational();
    const scaled = (power: number): string => {
      const shift = digits - 1 - power;
      const scale = 10n ** BigInt(Math.abs(shift));
      const [top, bottom] = shift < 0 ? [1n, scale] : [scale, 1n];
      return String(roundedQuotient(abs(numerator) * top, denominator * bottom));
    };
    let power = Math.floor((this.exponent + bitLength(this.mantissa) - 1) * Math.log10(2));
    let text = scaled(power);
    while (text.length > digits) text = scaled(++power);
    const sign = numerator < 0n ? "-" : "";
    if (power < -6 || power >= Math.max(digits, 21)) {
      return `${sign}${withPoint(text, 1)}e${power}`;
    }
    if (power < 0) return sign + withPoint("0".repeat(-power) + text, 1);
    return sign + withPoint(text.padEnd(power + 1, "0"), power + 1);
  }

  /** @internal */
  get key(): string {
    return `${this.special || this.mantissa}*2^${this.exponent}p${this.precision}${this.isFinite()}`;
  }

  /** As M2 writes it, with the precision after a `p`: `1.5p100e-30`. */
  toString(): string {
    if (!this.isFinite()) return nonFiniteText(this.#sign());
    if (this.#isExtreme()) {
      return `${this.mantissa}p${this.precision}*2p${this.precision}^(${this.exponent})`;
    }
    return this.#shortDecimal().replace(/(?=e)|$/, `p${this.precision}`);
  }

  #isExtreme(): boolean {
    return Math.abs(this.exponent + bitLength(this.mantissa)) > MAX_PRINTED_EXPONENT;
  }

  /** `0.1` and not `0.1000…02`, where that reads back the same. */
  #shortDecimal(): string {
    const short = this.toDecimal(Math.max(1, Math.floor((this.precision - 1) * Math.log10(2))));
    const isEnough =
      short.length < 40 && (!this.isFinite() || BigFloat.from(short, this.precision).equals(this));
    return isEnough ? short : this.toDecimal();
  }

  toLatex(): string {
    if (this.#isExtreme()) return `${this.mantissa} \\times 2^{${this.exponent}}`;
    return decimalLatex(this.#shortDecimal());
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](): unknown {
    return { type: "BigFloat", precision: this.precision, value: elementJson(this) };
  }

  /** @internal */
  [ELEMENT_JSON](): unknown {
    if (this.special !== undefined) return elementJson(this.special);
    return [String(this.mantissa), this.exponent];
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return this.#isExtreme() ? `${this.mantissa}*2^(${this.exponent})` : this.#shortDecimal();
  }

  /** @internal */
  [PIECE](notation: Notation, ring?: Ring): Piece {
    return { text: unmistakable(notation.value(this), ring), shape: "product" };
  }
}

function withPoint(digits: string, place: number): string {
  let end = digits.length;
  while (end > place && digits[end - 1] === "0") end--;
  return end > place
    ? `${digits.slice(0, place)}.${digits.slice(place, end)}`
    : digits.slice(0, place);
}

/** A real as users get it: a `number` where that loses nothing. */
export function simplestReal(value: BigFloat): number | BigFloat {
  if (value.precision !== 53) return value;
  const double = value.toNumber();
  return BigFloat.from(double).equals(value) ? double : value;
}
