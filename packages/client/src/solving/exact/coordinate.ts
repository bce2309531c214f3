import { BigFloat, Complex, Rational } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import { type Ball, type Box, boxOf, meet } from "./ball.js";
import { type Coefficients, log2 } from "./fixed-point.js";

/** Each part is proven to this many bits past its last before it is rounded. */
export const GUARD_BITS = 64;

/** One coordinate of a solution. */
export interface Coordinate {
  readonly value: Complex;
  /** The best that is known of it, to order solutions whose rounded values agree. */
  readonly unrounded: readonly [re: BigFloat, im: BigFloat];
  readonly minimalPolynomial: Coefficients;
}

/** The root of a polynomial of degree one. */
export const rootOfLinear = (p: Coefficients): Rational => new Rational(-p[0], p[1]);

/** The coordinate whose minimal polynomial `p` has degree one. */
export function rationalCoordinate(p: Coefficients, precision: number): Coordinate {
  const root = rootOfLinear(p);
  const telling = precision + GUARD_BITS + 2 * Math.ceil(log2(p[1]) + log2(p[0] || 1n));
  const value = new Complex(BigFloat.from(root, precision));
  return {
    value,
    unrounded: [BigFloat.from(root, telling), value.imaginary],
    minimalPolynomial: p,
  };
}

/**
 * The coordinates in `balls`, each of which holds a root of the irreducible `p`, with every root
 * among them. It is `undefined` if the balls are still too wide to prove all that is said of them.
 */
export function* algebraicCoordinates(
  p: Coefficients,
  balls: readonly Ball[],
  bits: number,
  precision: number,
): Work<Coordinate[] | undefined> {
  // As many disjoint boxes as p has roots hold one root each.
  const roots: { ball: Ball; box: Box }[] = [];
  for (const ball of balls) {
    const box = boxOf(ball);
    if (!roots.some((root) => meet(root.box, box))) roots.push({ ball, box });
    yield;
  }
  if (roots.length < p.length - 1) return undefined;
  /** Which root is in a ball that is known to hold one; -1 if that is not yet clear. */
  const locate = (ball: Ball): number => {
    const box = boxOf(ball);
    const meets = (root: { box: Box }): boolean => meet(root.box, box);
    const first = roots.findIndex(meets);
    return first === roots.findLastIndex(meets) ? first : -1;
  };

  // A root is on an axis just if it is its own mirror image. The image in the real axis is always
  // a root. An irreducible p with a root on the imaginary axis is even, so that image is one too.
  const isEven = p.every((coefficient, k) => k % 2 === 0 || coefficient === 0n);
  const found: Coordinate[] = [];
  for (const [index, { ball }] of roots.entries()) {
    const isReal = locate({ ...ball, im: -ball.im }) === index;
    const isImaginary = isEven && locate({ ...ball, re: -ball.re }) === index;
    const isSharp = (part: bigint): boolean => log2(part) > ball.error + precision + GUARD_BITS + 4;
    if (!(isReal || isSharp(ball.im)) || !(isImaginary || isSharp(ball.re))) return undefined;
    const unrounded = [isImaginary ? 0n : ball.re, isReal ? 0n : ball.im].map(
      (part) => new BigFloat(part, -bits, Math.ceil(log2(part || 1n)) + 1),
    ) as [BigFloat, BigFloat];
    // Rounding in two steps settles a part that lies exactly halfway, which no ball could.
    const [re, im] = unrounded.map((part) =>
      BigFloat.from(BigFloat.from(part, precision + GUARD_BITS), precision),
    );
    found.push({ value: new Complex(re, im), unrounded, minimalPolynomial: p });
    yield;
  }

  const coordinates: Coordinate[] = [];
  for (const ball of balls) {
    const index = locate(ball);
    if (index < 0) return undefined;
    coordinates.push(found[index]);
    yield;
  }
  return coordinates;
}
