import type { Work } from "@m2js/algebra-types/internal";
import { accuracy, type Ball, radius } from "./ball.js";
import { size } from "./fixed-point.js";
import type { Points } from "./secular.js";
import type { Univariate } from "./univariate.js";

/** The number `(re + im·i) · 2^exponent`, which may be outside the range of doubles. */
export interface Wide {
  readonly re: number;
  readonly im: number;
  readonly exponent: number;
}

/** A value, and `log2` of a bound on its error. */
export interface Estimate extends Wide {
  readonly error: number;
}

/** A weight with this many right bits steers well, and a node with that many is done. */
export const GOOD_BITS = 42;

export const logOf = ({ re, im, exponent }: Wide): number =>
  Math.log2(Math.hypot(re, im)) + exponent;

/** The monic polynomial whose roots are those of `p` over `2^scale`, at complex doubles. */
export class Sampler {
  readonly scale: number;
  /** `log2` of the sizes of its coefficients. */
  readonly logs: number[];
  /** `p(2^scale · y)` is this times its value at y. */
  readonly factor: { readonly mantissa: number; readonly exponent: number };
  readonly #doubles: number[] | undefined;
  /** The precision that the last value needed, as a guess for the next. */
  #precision = 64;

  constructor(readonly p: Univariate) {
    const { logs, degree, coefficients } = p;
    const scale = Math.round((logs[0] - logs[degree]) / degree);
    this.scale = scale;
    this.logs = logs.map((log, k) => log - logs[degree] + scale * (k - degree));
    const wide = coefficients.map((c, k) => {
      const dropped = c === 0n ? 0 : Math.floor(logs[k]) - 64;
      return {
        mantissa: Number(c >> BigInt(dropped)) / 2 ** 64,
        exponent: dropped + 64 + scale * k,
      };
    });
    const factor = wide[degree];
    this.factor = factor;
    if (this.logs.every((log) => log === -Infinity || Math.abs(log) < 600)) {
      this.#doubles = wide.map(({ mantissa, exponent }) =>
        mantissa === 0 ? 0 : (mantissa / factor.mantissa) * 2 ** (exponent - factor.exponent),
      );
    }
  }

  /** The point `2^scale · y`, exactly. `snap` must have rounded y. */
  ballOf(re: number, im: number): Ball {
    const places = placesOf(re, im) + 1;
    const whole = (part: number): bigint => BigInt(Math.round(part * 2 ** places));
    return { re: whole(re), im: whole(im), bits: places - this.scale, error: -Infinity };
  }

  #byDoubles(x: number, y: number): Estimate | undefined {
    const coefficients = this.#doubles;
    if (!coefficients) return undefined;
    const modulus = Math.hypot(x, y);
    let [re, im, bulk] = [0, 0, 0];
    for (let k = coefficients.length - 1; k >= 0; k--) {
      const next = re * x - im * y + coefficients[k];
      im = re * y + im * x;
      re = next;
      bulk = bulk * modulus + Math.abs(coefficients[k]);
    }
    const error = Math.log2(8 * coefficients.length * bulk) - 53;
    return error < 900 ? { re, im, exponent: 0, error } : undefined;
  }

  /** The value, with good bits or else with an error below `2^enough`. */
  *at(x: number, y: number, enough: number): Work<Estimate> {
    const isGood = (value: Estimate): boolean =>
      value.error < Math.max(enough, logOf(value) - GOOD_BITS + 8);
    const quick = this.#byDoubles(x, y);
    if (quick && isGood(quick)) return quick;
    const { mantissa, exponent } = this.factor;
    for (;;) {
      const ball = yield* this.p.at(this.ballOf(x, y), this.#precision);
      const dropped = Math.floor(Math.max(size(ball), 0)) - 64;
      const [re, im] = [ball.re, ball.im].map((part) => Number(part >> BigInt(dropped)) / mantissa);
      const value = {
        re,
        im,
        exponent: dropped - ball.bits - exponent,
        error: radius(ball) - exponent,
      };
      const spare = Math.max(accuracy(ball) - 53, enough - value.error);
      if (spare >= 0) {
        this.#precision = Math.max(64, this.#precision - Math.max(0, spare - 64) / 4);
        return value;
      }
      this.#precision += Math.min(32 - spare, accuracy(ball) > 1 ? Infinity : this.#precision);
    }
  }
}

/** Nodes are kept on a grid this fine, so that both their parts are short as bigints. */
const placesOf = (re: number, im: number): number =>
  53 - Math.floor(Math.log2(Math.abs(re) + Math.abs(im)));

/** Rounds a node to its grid. */
export function snap({ re, im }: Points, index: number): void {
  const unit = 2 ** -placesOf(re[index], im[index]);
  for (const parts of [re, im]) parts[index] = Math.round(parts[index] / unit) * unit;
}
