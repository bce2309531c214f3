import { demand } from "../base/checks.js";
import { ELEMENT_JSON, JSON_FORM, PIECE, PLAIN_PARTS, Value } from "../base/value.js";
import { elementJson, toJSON } from "../json/to-json.js";
import { LATEX, type Notation, type Piece, TEXT } from "../notation/notation.js";
import { piece, scaled, sum } from "../notation/pieces.js";
import type { Ring } from "../rings/ring.js";
import { BigFloat, simplestReal } from "./big-float.js";
import type { Rational } from "./rational.js";

type Operand = Complex | BigFloat | Rational | bigint | number;

/** An element of `CC`. `re` and `im` are the nearest doubles; `real` and `imaginary` lose nothing. */
export class Complex extends Value {
  readonly re: number;
  readonly im: number;
  readonly real: BigFloat;
  readonly imaginary: BigFloat;

  /** Both parts take the lower of the two precisions. */
  constructor(real: number | BigFloat, imaginary?: number | BigFloat) {
    super();
    for (const part of [real, imaginary ?? 0]) {
      demand(typeof part === "number" || part instanceof BigFloat, "a number or a BigFloat", part);
    }
    const bits = (part: number | BigFloat): number =>
      part instanceof BigFloat ? part.precision : 53;
    const precision = Math.min(bits(real), bits(imaginary ?? real));
    this.real = BigFloat.from(real, precision);
    this.imaginary = BigFloat.from(imaginary ?? 0, precision);
    this.re = this.real.toNumber();
    this.im = this.imaginary.toNumber();
    Object.freeze(this);
  }

  /** In bits. */
  get precision(): number {
    return this.real.precision;
  }

  #operand(value: Operand): Complex {
    if (value instanceof Complex) return value;
    return new Complex(value instanceof BigFloat ? value : BigFloat.from(value, this.precision));
  }

  /** The sum. */
  add(operand: Operand): Complex {
    const other = this.#operand(operand);
    return new Complex(this.real.add(other.real), this.imaginary.add(other.imaginary));
  }

  /** The difference. */
  subtract(operand: Operand): Complex {
    return this.add(this.#operand(operand).negate());
  }

  /** The product. */
  multiply(operand: Operand): Complex {
    const { real, imaginary } = this.#operand(operand);
    return new Complex(
      this.real.multiply(real).subtract(this.imaginary.multiply(imaginary)),
      this.real.multiply(imaginary).add(this.imaginary.multiply(real)),
    );
  }

  /** The quotient. */
  divide(operand: Operand): Complex {
    const other = this.#operand(operand);
    const { real, imaginary } = other;
    if (imaginary.mantissa === 0n && imaginary.isFinite()) {
      return new Complex(this.real.divide(real), this.imaginary.divide(real));
    }
    const norm = real.multiply(real).add(imaginary.multiply(imaginary));
    return this.multiply(other.conjugate()).divide(new Complex(norm));
  }

  /** The opposite. */
  negate(): Complex {
    return new Complex(this.real.negate(), this.imaginary.negate());
  }

  /** The complex conjugate. */
  conjugate(): Complex {
    return new Complex(this.real, this.imaginary.negate());
  }

  /** The modulus, as a double. */
  abs(): number {
    return Math.hypot(this.re, this.im);
  }

  /** Both parts, each a `number` where that loses nothing. @internal */
  get parts(): [number | BigFloat, number | BigFloat] {
    return [simplestReal(this.real), simplestReal(this.imaginary)];
  }

  /** @internal */
  get key(): string {
    return `CC(${this.real.key},${this.imaginary.key})`;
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
  [JSON_FORM](): unknown {
    return { type: "Complex", precision: this.precision, value: elementJson(this) };
  }

  /** @internal */
  [ELEMENT_JSON](): unknown {
    return this.parts.map(elementJson);
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    const { re, im, real, imaginary } = this;
    const fitsDoubles = this.parts.every((part) => typeof part === "number");
    return fitsDoubles ? { re, im } : { re, im, real, imaginary };
  }

  /** @internal */
  [PIECE](notation: Notation, ring?: Ring): Piece {
    const [real, imaginary] = this.parts.map((part) => piece(part, notation, ring));
    const isZero = (part: BigFloat): boolean => part.mantissa === 0n && part.isFinite();
    if (isZero(this.imaginary)) return real;
    const rotated = scaled(imaginary, [notation.imaginaryUnit], notation);
    return isZero(this.real) ? rotated : sum([real, rotated]);
  }
}
