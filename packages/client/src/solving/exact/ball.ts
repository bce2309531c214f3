import type { Work } from "@m2js/algebra-types/internal";
import {
  type Coefficients,
  divide,
  type Fixed,
  log2,
  logSum,
  roundingError,
  size,
  taylor,
} from "./fixed-point.js";

/** A disc that is proven to hold some number. */
export interface Ball extends Fixed {
  /** `log2` of the radius, in units of the last place. */
  readonly error: number;
}

/** The square around a ball, as `[left, right, bottom, top]`: it is tested without arithmetic. */
export type Box = readonly [bigint, bigint, bigint, bigint];

/** The box of a ball. The extra bit covers the rounding of the logarithms that led to `error`. */
export function boxOf({ re, im, error }: Ball): Box {
  const reach = 1n << BigInt(Math.ceil(Math.max(error, 0)) + 1);
  return [re - reach, re + reach, im - reach, im + reach];
}

/** Whether two boxes have a point in common. */
export function meet(a: Box, b: Box): boolean {
  return a[0] <= b[1] && b[0] <= a[1] && a[2] <= b[3] && b[2] <= a[3];
}

/** Whether the number in the ball is certainly not zero. */
export const excludesZero = (ball: Ball): boolean => size(ball) > ball.error + 1;

/** A ball that holds `p(x)` for every `x` in `ball`. */
export function* evaluate(p: Coefficients, ball: Ball, bits: number): Work<Ball> {
  const [value] = yield* taylor(p, ball, bits, 1);
  const reach = logSum(size(ball), ball.error) - bits;
  let slope = -Infinity;
  for (let k = 1; k < p.length; k++) {
    slope = logSum(slope, Math.log2(k) + log2(p[k]) + (k - 1) * reach);
  }
  return { ...value, error: logSum(roundingError(p, ball, bits), slope + ball.error) };
}

/** A ball that holds the quotient, or `undefined` if `bottom` may be zero. */
export function quotient(top: Ball, bottom: Ball, bits: number): Ball | undefined {
  if (!excludesZero(bottom)) return undefined;
  const spread = logSum(top.error, size(top) - size(bottom) + bottom.error);
  const error = logSum(1, spread - (size(bottom) - 1) + bits);
  return { ...(divide(top, bottom, bits) as Fixed), error };
}
