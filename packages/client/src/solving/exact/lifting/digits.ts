import type { Work } from "@m2js/algebra-types/internal";
import { type Field, type Residues, trimmed } from "../modular/field.js";

/**
 * A polynomial modulo a power of a prime: a row of `width` digits for each coefficient, from the
 * constant and the lowest digit up. Once carried, digits lie between -p/2 and p/2. In this base,
 * reducing by a power of the prime and dividing by one only drop digits.
 */
export class Digits {
  constructor(
    readonly rows: number,
    readonly width: number,
    readonly data: Float64Array = new Float64Array(rows * width),
  ) {}

  static of(field: Field, residues: Residues, rows: number): Digits {
    const digits = new Digits(rows, 1);
    digits.data.set(residues.subarray(0, rows));
    return digits.carry(field.prime);
  }

  /** The rows from `from` up to `to`, in the same memory. */
  slice(from: number, to = this.rows): Digits {
    return new Digits(
      to - from,
      this.width,
      this.data.subarray(from * this.width, to * this.width),
    );
  }

  /** Adds `factor · p^shift · other`, as far as it fits, and does not carry. */
  add(other: Digits, factor = 1, shift = 0): this {
    const { data, width } = this;
    const source = other.data;
    const [first, end] = [Math.max(0, -shift), Math.min(other.width, width - shift)];
    for (let row = Math.min(this.rows, other.rows) - 1; row >= 0; row--) {
      const to = row * width + shift;
      const from = row * other.width;
      for (let k = first; k < end; k++) data[to + k] += factor * source[from + k];
    }
    return this;
  }

  /** A copy with digits dropped or zeros added at the top. */
  resized(width: number): Digits {
    return new Digits(this.rows, width).add(this);
  }

  /** The quotient by `p^count`, if it is exact. */
  lowered(count: number): Digits | undefined {
    if (!this.resized(count).isZero()) return undefined;
    return new Digits(this.rows, this.width - count).add(this, 1, -count);
  }

  isZero(): boolean {
    return !this.data.some((digit) => digit !== 0);
  }

  carry(prime: number): this {
    const { data, width } = this;
    const reciprocal = 1 / prime;
    // Down the columns, so that no step waits for the one before it.
    for (let k = 0; k < width; k++) {
      for (let at = k; at < data.length; at += width) {
        const carried = Math.floor(data[at] * reciprocal + 0.5);
        data[at] -= carried * prime;
        if (k + 1 < width) data[at + 1] += carried;
      }
    }
    return this;
  }

  /** The derivative, modulo `p^width`. For a `monic` one the leading 1 is not among the rows. */
  derivative(prime: number, width: number, monic = false): Digits {
    const result = new Digits(this.rows, width);
    for (let row = 1; row < this.rows; row++) {
      result.slice(row - 1, row).add(this.slice(row, row + 1), row);
    }
    if (monic) result.data[(this.rows - 1) * width] = this.rows;
    return result.carry(prime);
  }

  /** Modulo the prime alone. */
  residues(field: Field): Residues {
    return trimmed(this.resized(1).data.map((digit) => field.reduce(digit)));
  }

  *integers(prime: number): Work<bigint[]> {
    const { data, width } = this;
    const base = BigInt(prime) ** 3n;
    const integers: bigint[] = [];
    for (let row = 0; row < this.rows; row++) {
      const digit = (k: number): number => (k < width ? data[row * width + k] : 0);
      let n = 0n;
      for (let k = 3 * Math.floor((width - 1) / 3); k >= 0; k -= 3) {
        n = n * base + BigInt(digit(k) + prime * (digit(k + 1) + prime * digit(k + 2)));
      }
      integers.push(n);
      yield;
    }
    return integers;
  }
}

/** The lowest `count` digits of an integer, without the zeros at the top. */
export function digitsOf(integer: bigint, prime: bigint, count: number): number[] {
  const digits: number[] = [];
  for (let n = integer; n !== 0n && digits.length < count; n /= prime)
    digits.push(Number(n % prime));
  return digits;
}
