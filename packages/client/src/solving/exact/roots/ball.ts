import type { Rational } from "@m2js/algebra-types";
import { divide, type Fixed, log2, logSum, size } from "./fixed-point.js";

/** A disc that is proven to hold some number. Its centre is `(re + im·i) / 2^bits`. */
export interface Ball extends Fixed {
  readonly bits: number;
  /** `log2` of the radius, in units of the last place. */
  readonly error: number;
}

/** The square around a ball, as `[left, right, bottom, top]`: it is tested without arithmetic. */
export type Box = readonly [bigint, bigint, bigint, bigint];

/** The box of a ball. The extra bit covers the rounding of the logarithms that led to `error`. */
export function boxOf({ re, im, error }: Omit<Ball, "bits">): Box {
  const reach = 1n << BigInt(Math.ceil(Math.max(error, 0)) + 1);
  return [re - reach, re + reach, im - reach, im + reach];
}

/** Whether two boxes, in the same units, have a point in common. */
export function meet(a: Box, b: Box): boolean {
  return a[0] <= b[1] && b[0] <= a[1] && a[2] <= b[3] && b[2] <= a[3];
}

/** `log2` of the centre's modulus. */
export const magnitude = (ball: Ball): number => size(ball) - ball.bits;

/** `log2` of the radius. */
export const radius = (ball: Ball): number => ball.error - ball.bits;

/** How many leading bits of the number are known. Above 1, it is certainly not zero. */
export const accuracy = (ball: Ball): number => size(ball) - ball.error;

export const conjugate = (ball: Ball): Ball => ({ ...ball, im: -ball.im });

export const integerBall = (n: bigint): Ball => ({ re: n, im: 0n, bits: 0, error: -Infinity });

/** The same ball with this many bits after the point. */
export function rescaled({ re, im, bits: old, error }: Ball, bits: number): Ball {
  const shift = BigInt(bits - old);
  const moved = error + bits - old;
  return { re: re << shift, im: im << shift, bits, error: bits < old ? logSum(moved, 1) : moved };
}

/** With no more than about `precision` bits in its centre. */
export function shortened(ball: Ball, precision: number): Ball {
  const excess = Math.floor(size(ball) - precision);
  return excess > 0 ? rescaled(ball, ball.bits - excess) : ball;
}

export function sum(first: Ball, second: Ball): Ball {
  const bits = Math.max(first.bits, second.bits);
  const [a, b] = [rescaled(first, bits), rescaled(second, bits)];
  return { re: a.re + b.re, im: a.im + b.im, bits, error: logSum(a.error, b.error) };
}

export function difference(a: Ball, b: Ball): Ball {
  return sum(a, { ...b, re: -b.re, im: -b.im });
}

export function product(a: Ball, b: Ball, precision: number): Ball {
  const error = logSum(logSum(size(a), a.error) + b.error, size(b) + a.error);
  const [re, im] = [a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re];
  return shortened({ re, im, bits: a.bits + b.bits, error }, precision);
}

/** A ball that holds the quotient, or `undefined` if `bottom` may be zero. */
export function quotient(top: Ball, bottom: Ball, precision: number): Ball | undefined {
  if (!(accuracy(bottom) > 1)) return undefined;
  const shift = Math.max(0, Math.ceil(precision + size(bottom) - Math.max(size(top), 0)));
  const spread = logSum(top.error, size(top) - size(bottom) + bottom.error);
  const error = logSum(1, spread - (size(bottom) - 1) + shift);
  return { ...(divide(top, bottom, shift) as Fixed), bits: top.bits - bottom.bits + shift, error };
}

export function rationalBall({ numerator, denominator }: Rational, precision: number): Ball {
  if (denominator === 1n) return integerBall(numerator);
  const bits = Math.max(0, Math.ceil(precision + log2(denominator) - log2(numerator)));
  return { re: (numerator << BigInt(bits)) / denominator, im: 0n, bits, error: 0 };
}
