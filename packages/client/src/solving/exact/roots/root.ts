import type { Work } from "@m2js/algebra-types/internal";
import { accuracy, type Ball, difference, magnitude, quotient, radius, shortened } from "./ball.js";
import { logSum, size } from "./fixed-point.js";
import type { Univariate } from "./univariate.js";

/** A ball with one root, and how it lies among the balls of all the other roots. */
export interface Isolated {
  readonly ball: Ball;
  /** `log2` of the distance from its centre to the nearest other one. */
  readonly gap: number;
  /** About `log2 |p'|` there. */
  readonly slope: number;
}

/**
 * `log2` of how much smaller than its gap each ball must be. Then no other root is within half the
 * gap of its centre, and Newton's method converges from there.
 */
export const CLEARANCE = 4;

const centreOf = (ball: Ball): Ball => ({ ...ball, error: -Infinity });

/** One root of a squarefree polynomial over ZZ, to any accuracy. */
export class Root {
  /** A ball that meets the real axis is its own mirror image, or that would be a second root in it. */
  readonly isReal: boolean;
  /** About how many bits cancel when a polynomial like this root's is evaluated at it. */
  loss: number;
  readonly #p: Univariate;
  readonly #slope: Univariate;
  readonly #isolated: Isolated;
  #ball: Ball;

  constructor(p: Univariate, slope: Univariate, isolated: Isolated) {
    const { ball } = isolated;
    this.isReal = size({ re: 0n, im: ball.im }) <= ball.error + 0.5;
    this.loss = Math.max(0, p.largestTerm(magnitude(ball)) - magnitude(ball) - isolated.slope) || 0;
    this.#p = p;
    this.#slope = slope;
    this.#isolated = isolated;
    this.#ball = this.isReal ? { ...ball, im: 0n } : ball;
  }

  /** Whether it is real or above the real axis. The other roots are the conjugates of those above. */
  get isUpper(): boolean {
    return this.isReal || this.#ball.im > 0n;
  }

  /** A ball with at least this accuracy. The root must not be zero. */
  *enclose(wanted: number): Work<Ball> {
    const spare = Math.log2(this.#p.degree) + 8;
    const goals = [wanted + spare];
    const known = Math.max(accuracy(this.#ball), 16);
    if (accuracy(this.#ball) >= wanted) return this.#ball;
    while (goals[0] > 2 * known) goals.unshift(goals[0] / 2 + 4);

    let z = centreOf(this.#ball);
    for (let goal = goals[0]; ; ) {
      const isCheck = goals.length === 0;
      goal = goals.shift() ?? goal;
      // A step doubles the right bits, so only half as many of its own matter.
      const step = yield* this.#newtonStep(z, goal, isCheck ? 16 : goal / 2 + 16);
      // Some root lies within degree · |p/p'| of any point.
      const reach = logSum(magnitude(step), radius(step)) + Math.log2(this.#p.degree);
      const ball = { ...z, error: reach + z.bits };
      const offset = magnitude(difference(z, this.#isolated.ball));
      const isOwn = logSum(offset, reach) < this.#isolated.gap - 1;
      if (isOwn && accuracy(ball) >= wanted) {
        this.#ball = ball;
        return ball;
      }
      if (isCheck) goals.push(goal + 16);
      z = centreOf(shortened(difference(z, step), goal + 4));
    }
  }

  /** `p(z) / p'(z)`, to within `2^-goal` of `z`, with `p'(z)` to about `slopeBits` bits. */
  *#newtonStep(z: Ball, goal: number, slopeBits: number): Work<Ball> {
    for (;;) {
      const slope = yield* this.#slope.at(z, slopeBits + this.loss + 16);
      const lacking = slopeBits - accuracy(slope);
      if (lacking > 0) {
        this.loss += lacking < slopeBits - 2 ? lacking : this.loss + 32;
        continue;
      }
      const value = yield* this.#p.at(z, goal + this.loss + 8);
      return quotient(value, slope, slopeBits) as Ball;
    }
  }
}
