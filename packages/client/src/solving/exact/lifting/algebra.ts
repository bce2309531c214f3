import type { Work } from "@m2js/algebra-types/internal";
import { halves, type Terms, totalDegree } from "../equations.js";
import type { Field } from "../modular/field.js";
import { Digits, digitsOf } from "./digits.js";
import { addProduct, type Spectrum, type Transform } from "./transform.js";

/** A monic polynomial f of degree n, and what Barrett's division by it needs. */
export interface Modulus {
  /** All of f but its leading term. */
  readonly tail: Digits;
  /** The quotient of `t^(2n - 2)` by f, right in all its digits. */
  readonly reciprocal: Digits;
}

/** Adding this to a double, and taking it off again, rounds to an integer. */
const ROUNDER = 1.5 * 2 ** 52;

/**
 * Polynomials modulo a monic f and `p^width`, for a prime below 2^17. A product is a floating-point
 * convolution of the digits, with several bits to spare. No proof depends on that margin, since
 * whatever is lifted is then verified in exact arithmetic.
 */
export class Algebra {
  readonly degree: number;
  readonly modulus: Modulus;
  readonly #transform: Transform;
  readonly #stride: number;
  readonly #tail: Spectrum;
  readonly #reciprocal: Spectrum;
  readonly #scratch: Spectrum;
  readonly #spare: Spectrum;

  constructor(
    readonly field: Field,
    { tail, reciprocal }: Modulus,
    readonly width: number,
    transformOf: (size: number) => Transform,
  ) {
    this.degree = tail.rows;
    this.#stride = 2 * width - 1;
    this.#transform = transformOf(this.degree * this.#stride);
    this.#scratch = new Float64Array(2 * this.#transform.size);
    this.#spare = new Float64Array(this.#scratch.length);
    this.#tail = this.spectrum(tail);
    let closer = reciprocal;
    for (let right = reciprocal.width; right < width; right *= 2) closer = this.#improve(closer);
    this.modulus = { tail, reciprocal: closer };
    this.#reciprocal = this.spectrum(closer);
  }

  /** One step of Newton's iteration for the reciprocal. */
  #improve(reciprocal: Digits): Digits {
    const { degree, field } = this;
    if (degree === 1) return reciprocal;
    const old = this.spectrum(reciprocal);
    const excess = this.#rows([old], [this.#tail], degree, degree - 1).add(reciprocal);
    excess.data[(degree - 2) * this.width] -= 1;
    const step = this.#rows(
      [old],
      [this.spectrum(excess.carry(field.prime))],
      degree - 2,
      degree - 1,
    );
    return reciprocal.resized(this.width).add(step, -1).carry(field.prime);
  }

  /** The form in which an element is multiplied. */
  spectrum(
    { rows, width, data }: Digits,
    z: Spectrum = new Float64Array(this.#scratch.length),
  ): Spectrum {
    const { twists } = this.#transform;
    const count = Math.min(width, this.width);
    for (let row = 0; row < rows; row++) {
      for (let k = 0, at = 2 * row * this.#stride; k < count; k++, at += 2) {
        const digit = data[row * width + k];
        z[at] = digit * twists[at];
        z[at + 1] = digit * twists[at + 1];
      }
    }
    this.#transform.forward(z);
    return z;
  }

  /** Some coefficients of the sum of the products `left[k] · right[k]`, not yet carried. */
  #rows(left: readonly Spectrum[], right: readonly Spectrum[], from: number, rows: number): Digits {
    const { size, twists } = this.#transform;
    const { width } = this;
    const z = this.#scratch.fill(0);
    for (let k = 0; k < left.length; k++) addProduct(z, left[k], right[k]);
    this.#transform.backward(z);
    const result = new Digits(rows, width);
    const { data } = result;
    const shrink = 1 / size;
    for (let row = 0; row < rows; row++) {
      for (let k = 0, place = (from + row) * this.#stride; k < width; k++, place++) {
        const at = 2 * (place & (size - 1));
        const value =
          place < size
            ? z[at] * twists[at] + z[at + 1] * twists[at + 1]
            : z[at + 1] * twists[at] - z[at] * twists[at + 1];
        data[row * width + k] = value * shrink + ROUNDER - ROUNDER;
      }
    }
    return result;
  }

  /** The sum of the products `left[k] · right[k]`, not yet reduced by f. */
  #product(left: readonly Spectrum[], right: readonly Spectrum[]): Digits {
    return this.#rows(left, right, 0, 2 * this.degree - 1).carry(this.field.prime);
  }

  #reduce(long: Digits): Digits {
    const { degree, field } = this;
    if (long.rows <= degree) return long;
    const [low, high] = [long.slice(0, degree), long.slice(degree)];
    if (high.isZero()) return low;
    const z = this.spectrum(high, this.#spare.fill(0));
    const quotient = this.#rows([z], [this.#reciprocal], degree - 2, degree - 1).carry(field.prime);
    this.spectrum(quotient, z.fill(0));
    return low
      .resized(this.width)
      .add(this.#rows([z], [this.#tail], 0, degree), -1)
      .carry(field.prime);
  }

  /** The sum of the products `left[k] · right[k]`. It costs little more than one of them. */
  dot(left: readonly Spectrum[], right: readonly Spectrum[]): Digits {
    return this.#reduce(this.#product(left, right));
  }

  /** The values of polynomials at a point. They share their monomials, and are reduced once each. */
  *evaluate(polynomials: readonly Terms[], point: readonly Digits[]): Work<Digits[]> {
    const { field, width } = this;
    const factors = new Map<string, Spectrum>();
    const factor = (m: readonly number[]): Spectrum => {
      if (!factors.has(m.join())) factors.set(m.join(), this.spectrum(this.#reduce(monomial(m))));
      return factors.get(m.join()) as Spectrum;
    };
    const monomial = (m: readonly number[]): Digits => {
      const degree = totalDegree(m);
      if (degree === 0) return new Digits(1, 1, Float64Array.of(1));
      if (degree === 1) return point[m.indexOf(1)];
      const [left, right] = halves(m).map(factor);
      return this.#product([left], [right]);
    };

    const sums = polynomials.map(() => new Digits(2 * this.degree - 1, width));
    const uses = new Map<string, { m: readonly number[]; terms: [bigint, Digits][] }>();
    for (const [index, f] of polynomials.entries()) {
      for (const [coefficient, m] of f) {
        if (!uses.has(m.join())) uses.set(m.join(), { m, terms: [] });
        uses.get(m.join())?.terms.push([coefficient, sums[index]]);
      }
    }
    for (const { m, terms } of uses.values()) {
      const value = monomial(m);
      for (const [coefficient, sum] of terms) {
        for (const [shift, digit] of digitsOf(coefficient, field.bigPrime, width).entries()) {
          sum.add(value, digit, shift);
          yield;
        }
      }
    }
    const values: Digits[] = [];
    for (const sum of sums) {
      values.push(this.#reduce(sum.carry(field.prime)));
      yield;
    }
    return values;
  }
}
