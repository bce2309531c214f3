import type { Coefficients } from "../branch.js";

/** A vector modulo a prime, or a polynomial by its coefficients from the constant up. */
export type Residues = Float64Array;

/** Without the zeros at the top, so that the degree is the length less one. */
export function trimmed(a: Residues): Residues {
  let { length } = a;
  while (length > 0 && a[length - 1] === 0) length--;
  return length === a.length ? a : a.subarray(0, length);
}

export function padded(a: Residues, length: number): Residues {
  const result = new Float64Array(length);
  result.set(a);
  return result;
}

/** The integers modulo a prime below 2^24, and polynomials over them. Doubles hold both exactly. */
export class Field {
  /** How many products can be added to a residue before the sum must be reduced. */
  readonly run: number;
  readonly bigPrime: bigint;

  constructor(readonly prime: number) {
    this.run = Math.min(2 ** 20, Math.floor(2 ** 53 / prime ** 2) - 1);
    this.bigPrime = BigInt(prime);
  }

  /** Several times faster than `%`. */
  reduce(n: number): number {
    const rest = n - Math.floor(n / this.prime) * this.prime;
    return rest < 0 ? rest + this.prime : rest;
  }

  residue(n: bigint): number {
    return this.reduce(Number(n % this.bigPrime));
  }

  /** Of a residue that is not zero. */
  reciprocal(n: number): number {
    let [a, b, u, v] = [this.prime, n, 0, 1];
    while (b > 0) {
      const quotient = Math.floor(a / b);
      [a, b, u, v] = [b, a - quotient * b, v, u - quotient * v];
    }
    return this.reduce(u);
  }

  polynomial(p: Coefficients): Residues {
    const result = new Float64Array(p.length);
    for (let k = 0; k < p.length; k++) result[k] = this.residue(p[k]);
    return trimmed(result);
  }

  scale(a: Residues, factor: number): Residues {
    return this.add(new Float64Array(0), a, factor);
  }

  /** `a + factor · b`. */
  add(a: Residues, b: Residues, factor = 1): Residues {
    const sum = padded(a, Math.max(a.length, b.length));
    for (let k = 0; k < b.length; k++) sum[k] = this.reduce(sum[k] + factor * b[k]);
    return trimmed(sum);
  }

  monic(a: Residues): Residues {
    return this.scale(a, this.reciprocal(a[a.length - 1]));
  }

  derivative(a: Residues): Residues {
    return trimmed(a.subarray(1).map((coefficient, k) => this.reduce(coefficient * (k + 1))));
  }

  /** One coefficient of `a · b`. */
  productAt(a: Residues, b: Residues, power: number): number {
    const end = Math.min(a.length, power + 1);
    let sum = 0;
    for (let k = Math.max(0, power - b.length + 1); k < end; ) {
      for (const stop = Math.min(end, k + this.run); k < stop; k++) sum += a[k] * b[power - k];
      sum = this.reduce(sum);
    }
    return sum;
  }

  multiply(a: Residues, b: Residues): Residues {
    const product = new Float64Array(Math.max(0, a.length + b.length - 1));
    for (let k = 0; k < product.length; k++) product[k] = this.productAt(a, b, k);
    return trimmed(product);
  }

  quotient(a: Residues, b: Residues): Residues {
    const degree = b.length - 1;
    const leading = this.reciprocal(b[degree]);
    const quotient = new Float64Array(Math.max(0, a.length - degree));
    for (let k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = this.reduce(
        (a[k + degree] - this.productAt(quotient, b, k + degree)) * leading,
      );
    }
    return quotient;
  }

  remainder(a: Residues, b: Residues, quotient = this.quotient(a, b)): Residues {
    const rest = a.slice(0, b.length - 1);
    for (let k = 0; k < rest.length; k++) {
      rest[k] = this.reduce(rest[k] - this.productAt(quotient, b, k));
    }
    return trimmed(rest);
  }

  multiplyModulo(a: Residues, b: Residues, modulus: Residues): Residues {
    return this.remainder(this.multiply(a, b), modulus);
  }

  /** The monic greatest common divisor. */
  gcd(first: Residues, second: Residues): Residues {
    let [a, b] = [first, second];
    while (b.length > 0) [a, b] = [b, this.remainder(a, b)];
    return this.monic(a);
  }

  /** The inverse of `unit` modulo `modulus`, if it has one. */
  invertModulo(unit: Residues, modulus: Residues): Residues | undefined {
    let [a, b] = [modulus, this.remainder(unit, modulus)];
    let [u, v]: Residues[] = [new Float64Array(0), Float64Array.of(1)];
    while (b.length > 0) {
      const quotient = this.quotient(a, b);
      [a, b] = [b, this.remainder(a, b, quotient)];
      [u, v] = [v, this.add(u, this.multiply(quotient, v), -1)];
    }
    return a.length === 1 ? this.scale(u, this.reciprocal(a[0])) : undefined;
  }

  /** The monic polynomial with the same roots, each once. The degree must be below the prime. */
  squarefreePart(a: Residues): Residues {
    return this.monic(this.quotient(a, this.gcd(a, this.derivative(a))));
  }

  /** The monic polynomial whose roots have the power sums `sums[1]`, …, by Newton's identities. */
  fromPowerSums(sums: Residues): Residues {
    const reversed = new Float64Array(sums.length);
    reversed[0] = 1;
    for (let k = 1; k < sums.length; k++) {
      reversed[k] = this.reduce(-this.productAt(reversed, sums, k) * this.reciprocal(k));
    }
    return reversed.reverse();
  }
}
