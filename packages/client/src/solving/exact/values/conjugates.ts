import { BigFloat, Complex, Rational } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import type { Branch } from "../branch.js";
import type { Terms } from "../equations.js";
import type { Root } from "../roots/root.js";
import { upperRoots } from "../roots/roots.js";
import { type Axis, axesOf, partAccuracy } from "./axes.js";
import { Expression, evaluate } from "./expression.js";
import type { Quantity, Variation } from "./quantity.js";
import { type Unknown, unknownsOf } from "./unknown.js";

/** Each part is proven to this many bits past its last before it is rounded. */
const GUARD_BITS = 64;

/** Enough for both parts, unless one is much the smaller. */
const firstAccuracy = (precision: number): number => precision + GUARD_BITS + 20;

/** One solution: a root of its branch's polynomial, or the mirror image of that. */
export interface Place {
  readonly conjugates: Conjugates;
  /** The position among the branch's upper roots. */
  readonly index: number;
  readonly isMirrored: boolean;
  readonly isReal: boolean;
}

function* rounded(quantity: Quantity, root: Root, axis: Axis, precision: number): Work<Complex> {
  const needed = precision + GUARD_BITS + 4;
  for (let wanted = firstAccuracy(precision); ; wanted += wanted >> 1) {
    const ball = yield* quantity.enclose(root, wanted);
    if (axis !== "imaginary" && partAccuracy(ball, "re") < needed) continue;
    if (axis !== "real" && partAccuracy(ball, "im") < needed) continue;
    // Rounding in two steps settles a part that lies exactly halfway, which no ball could.
    const [re, im] = [axis === "imaginary" ? 0n : ball.re, axis === "real" ? 0n : ball.im].map(
      (part) => BigFloat.from(new BigFloat(part, -ball.bits, precision + GUARD_BITS), precision),
    );
    return new Complex(re, im);
  }
}

/** The solutions of one branch, or its real ones, and values at them. */
export class Conjugates {
  readonly places: readonly Place[];
  readonly #axes = new Map<Quantity, Axis[]>();
  /** The last value of each quantity, since the next is often its conjugate. */
  readonly #latest = new Map<Variation, { index: number; precision: number; value: Complex }>();

  private constructor(
    readonly branch: Branch,
    readonly unknowns: readonly (Rational | Unknown)[],
    /** None if the branch is one rational solution. */
    readonly roots: readonly Root[],
  ) {
    const place = { conjugates: this, index: 0, isMirrored: false, isReal: true };
    const mirrors = (isReal: boolean): boolean[] => (isReal ? [false] : [false, true]);
    this.places =
      branch.polynomial.length === 2
        ? [place]
        : roots.flatMap(({ isReal }, index) =>
            mirrors(isReal).map((isMirrored) => ({ ...place, index, isMirrored, isReal })),
          );
  }

  static *of(branch: Branch, onlyReal: boolean): Work<Conjugates> {
    const roots = branch.polynomial.length === 2 ? [] : yield* upperRoots(branch.polynomial);
    const kept = roots.filter(({ isReal }) => isReal || !onlyReal);
    return new Conjugates(branch, yield* unknownsOf(branch), kept);
  }

  /** The polynomial `terms / scale` in the unknowns. It must not vanish on this branch. */
  *variationOf(terms: Terms, scale: bigint): Work<Variation> {
    const { branch, unknowns } = this;
    const isConstant = terms.every(([, m]) =>
      m.every((e, k) => !e || unknowns[k] instanceof Rational),
    );
    if (!isConstant) return new Expression(branch, unknowns, terms, scale);
    const value = yield* evaluate(terms, unknowns as Rational[], {
      integer: (n) => new Rational(n),
      add: (a, b) => a.add(b),
      multiply: (a, b) => a.multiply(b),
    });
    return value.divide(scale);
  }

  /** A value with `precision` bits in each part. A part is 0 only if it is exactly 0. */
  *valueAt({ index, isMirrored }: Place, variation: Variation, precision: number): Work<Complex> {
    let latest = this.#latest.get(variation);
    if (variation instanceof Rational) {
      if (latest?.precision === precision) return latest.value;
      latest = { index, precision, value: new Complex(BigFloat.from(variation, precision)) };
    } else if (latest?.index !== index || latest.precision !== precision) {
      const axes =
        this.#axes.get(variation) ??
        (yield* axesOf(variation, this.roots, firstAccuracy(precision)));
      this.#axes.set(variation, axes);
      const value = yield* rounded(variation, this.roots[index], axes[index], precision);
      latest = { index, precision, value };
    }
    this.#latest.set(variation, latest);
    const { value } = latest;
    return isMirrored && value.imaginary.mantissa !== 0n ? value.conjugate() : value;
  }
}
