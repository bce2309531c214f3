import { bitLength, type Work } from "@m2js/algebra-types/internal";
import type { Coefficients } from "../branch.js";

/** The complex number `(re + im·i) / 2^bits`. The caller keeps track of `bits`. */
export interface Fixed {
  readonly re: bigint;
  readonly im: bigint;
}

/** From this many bits, one row of products is long enough to pause after. */
const LONG = 4096;

export const add = (a: Fixed, b: Fixed): Fixed => ({ re: a.re + b.re, im: a.im + b.im });

export const subtract = (a: Fixed, b: Fixed): Fixed => ({ re: a.re - b.re, im: a.im - b.im });

/** `a / b` with `bits` bits after the point, or `undefined` if `b` is zero. */
export function divide(a: Fixed, b: Fixed, bits: number): Fixed | undefined {
  const [norm, shift] = [b.re * b.re + b.im * b.im, BigInt(bits)];
  if (norm === 0n) return undefined;
  return {
    re: ((a.re * b.re + a.im * b.im) << shift) / norm,
    im: ((a.im * b.re - a.re * b.im) << shift) / norm,
  };
}

/** `log2 |n|`. Sizes and error bounds are kept as logarithms, which never overflow. */
export function log2(n: bigint): number {
  const double = Math.abs(Number(n));
  if (double < Infinity) return Math.log2(double);
  const dropped = bitLength(n) - 64;
  return log2(n >> BigInt(dropped)) + dropped;
}

/** `log2(2^a + 2^b)`. */
export function logSum(a: number, b: number): number {
  const [high, low] = a > b ? [a, b] : [b, a];
  return Number.isFinite(high) ? high + Math.log2(1 + 2 ** (low - high)) : high;
}

/** `log2 |z|`, in units of the last place. */
export const size = (z: Fixed): number => logSum(2 * log2(z.re), 2 * log2(z.im)) / 2;

/** The point at this angle whose `size` is about `logRadius`. */
export function polar(logRadius: number, angle: number): Fixed {
  const shift = Math.floor(logRadius) - 50;
  const part = (unit: number): bigint =>
    BigInt(Math.round(unit * 2 ** (logRadius - shift))) << BigInt(shift);
  return { re: part(Math.cos(angle)), im: part(Math.sin(angle)) };
}

/** The first `count` Taylor coefficients of `p` at `z`: its value, its slope, and so on. */
export function* taylor(p: Coefficients, z: Fixed, bits: number, count: number): Work<Fixed[]> {
  const shift = BigInt(bits);
  const re = new Array<bigint>(count).fill(0n);
  const im = [...re];
  for (let power = p.length - 1; power >= 0; power--) {
    for (let k = count - 1; k >= 0; k--) {
      const [a, b] = [re[k], im[k]];
      re[k] = ((a * z.re - b * z.im) >> shift) + (k > 0 ? re[k - 1] : p[power] << shift);
      im[k] = ((a * z.im + b * z.re) >> shift) + (k > 0 ? im[k - 1] : 0n);
    }
    if (bits > LONG || count > 2) yield;
  }
  yield;
  return re.map((part, k) => ({ re: part, im: im[k] }));
}

/**
 * A bound on the `size` of the rounding error in the value and the slope that `taylor` gives.
 * Each step is off by less than √2 units, which each later step multiplies by `|z|`.
 */
export function roundingError(p: Coefficients, z: Fixed, bits: number): number {
  return 1 + 2 * Math.log2(p.length) + Math.max(0, p.length - 2) * Math.max(0, size(z) - bits);
}
