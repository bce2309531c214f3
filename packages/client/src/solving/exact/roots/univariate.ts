import type { Work } from "@m2js/algebra-types/internal";
import type { Coefficients } from "../branch.js";
import { type Ball, integerBall, rescaled } from "./ball.js";
import { log2, logSum, size } from "./fixed-point.js";

/** About this many bits are multiplied between two pauses. */
const PAUSE_BITS = 2 ** 16;

/** A polynomial over ZZ, to be evaluated with no more of its digits than are needed. */
export class Univariate {
  /** `log2` of each coefficient's size. */
  readonly logs: readonly number[];
  readonly degree: number;

  constructor(readonly coefficients: Coefficients) {
    this.logs = coefficients.map(log2);
    this.degree = coefficients.length - 1;
  }

  /** `log2` of the largest term, at a point of modulus `2^logModulus`. */
  largestTerm(logModulus: number): number {
    let [largest] = this.logs;
    for (let k = 1; k <= this.degree; k++)
      largest = Math.max(largest, this.logs[k] + k * logModulus);
    return largest;
  }

  /**
   * A ball that holds the value at every point of `ball`. Rounding adds about `2^-precision` of the
   * largest term, so the precision must also cover the bits that cancel.
   */
  *at(ball: Ball, precision: number): Work<Ball> {
    const { coefficients, degree } = this;
    if (degree < 1) return integerBall(coefficients[0] ?? 0n);
    const reach = logSum(size(ball), ball.error) - ball.bits;
    if (reach === -Infinity) return integerBall(coefficients[0]);
    // The point is 2^scale · u, with u near the unit circle. Each step of Horner's rule is off by
    // under 3 units, which acts as a change of one coefficient, and so is multiplied by a power of u.
    const scale = Math.round(reach);
    const rounding = Math.log2(3 * degree + 8) + Math.max(0, reach - scale) * degree;
    const largest = this.largestTerm(reach);
    const bits = Math.ceil(precision + rounding - largest);
    const u = ball.bits + scale < 0 ? rescaled(ball, -scale) : ball;

    // For a point off the real axis, this divides by its real quadratic (Goertzel), which takes
    // half the products of complex arithmetic.
    const [places, step] = [BigInt(u.bits + scale), BigInt(scale)];
    const isReal = u.im === 0n;
    const linear = isReal ? u.re : 2n * u.re;
    const [norm, normPlaces] = [isReal ? 0n : u.re * u.re + u.im * u.im, 2n * places];
    const between = Math.ceil(PAUSE_BITS / precision);
    let shift = BigInt(bits + scale * degree);
    let last = 0n;
    let before = 0n;
    for (let power = degree; power >= 0; power--, shift -= step) {
      let next = (coefficients[power] << shift) + ((linear * last) >> places);
      if (!isReal) next -= (norm * before) >> normPlaces;
      before = last;
      last = next;
      if (power % between === 0) yield;
    }
    const slope = 2 * Math.log2(degree) + largest - reach;
    return {
      re: isReal ? last : last - ((u.re * before) >> places),
      im: (u.im * before) >> places,
      bits,
      error: logSum(rounding, slope + ball.error - ball.bits + bits),
    };
  }
}
