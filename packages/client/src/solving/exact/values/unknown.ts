import { Rational } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import { type Branch, type Coefficients, each, type Scaled } from "../branch.js";
import type { Field } from "../modular/field.js";
import { fractionsModulo, monicModulo } from "../modular/splitting.js";
import { type Ball, integerBall, product, quotient } from "../roots/ball.js";
import type { Root } from "../roots/root.js";
import { Univariate } from "../roots/univariate.js";
import { minimalAmong, minimalByPrimes, shapeByPrimes, shapeOf } from "./minimal-polynomial.js";
import { Quantity, type Reduction, type Shape } from "./quantity.js";

/** Numerators lose more bits than the branch's polynomial; mostly not more than this. */
const SLACK = 48;

/** A root and the denominator there, for all of a branch's unknowns. */
class Denominator {
  readonly #p: Univariate;
  readonly #known = new Map<Root, { precision: number; t: Ball; value: Ball }>();

  constructor(coefficients: Coefficients) {
    this.#p = new Univariate(coefficients);
  }

  *at(root: Root, wanted: number): Work<{ precision: number; t: Ball; value: Ball }> {
    let known = this.#known.get(root);
    if (!known || known.precision < wanted + root.loss + SLACK / 2) {
      const precision = wanted + root.loss + SLACK;
      const t = yield* root.enclose(precision);
      known = { precision, t, value: yield* this.#p.at(t, precision) };
      this.#known.set(root, known);
    }
    return known;
  }
}

/** One unknown on one branch. */
export class Unknown extends Quantity {
  readonly #numerator: Univariate;
  #shape: Shape | undefined;
  /** A multiple of the minimal polynomial, once it is known. */
  minimal: Coefficients | undefined;

  constructor(
    readonly branch: Branch,
    readonly coordinate: Scaled,
    readonly denominator: Denominator,
  ) {
    super();
    this.#numerator = new Univariate(coordinate.numerator);
  }

  protected *attempt(root: Root, wanted: number): Work<Ball | undefined> {
    const { precision, t, value } = yield* this.denominator.at(root, wanted);
    const bottom = product(value, integerBall(this.coordinate.scale), precision);
    return quotient(yield* this.#numerator.at(t, precision), bottom, wanted + SLACK);
  }

  *modulo(field: Field): Work<Reduction | undefined> {
    const { polynomial, denominator } = this.branch;
    const modulus = monicModulo(field, polynomial);
    const fraction = yield* fractionsModulo(field, { denominator, coordinates: [this.coordinate] });
    const inverse = modulus && fraction && field.invertModulo(fraction[0], modulus);
    return inverse && { element: field.multiplyModulo(fraction[1], inverse, modulus), modulus };
  }

  *shape(): Work<Shape> {
    this.#shape ??= this.minimal ? shapeOf(this.minimal) : yield* shapeByPrimes(this);
    return this.#shape;
  }

  *minimalPolynomial(): Work<Coefficients> {
    this.minimal ??= yield* minimalByPrimes(this, (yield* this.shape()).degree);
    return this.minimal;
  }
}

/** Whether `a` is a multiple of `b`, whose last coefficient is not zero. */
function* isMultiple(a: Coefficients, b: Coefficients): Work<boolean> {
  const last = b.length - 1;
  for (const [k, coefficient] of b.entries()) {
    if (a[k] * b[last] !== a[last] * coefficient) return false;
    yield;
  }
  return true;
}

/** Each unknown on a branch. */
export function* unknownsOf(branch: Branch): Work<(Rational | Unknown)[]> {
  const { polynomial, denominator, coordinates, candidates } = branch;
  const degree = polynomial.length - 1;
  const shared = new Denominator(denominator);
  return yield* each(coordinates.entries(), function* ([index, coordinate]) {
    const unknown = new Unknown(branch, coordinate, shared);
    const { numerator, scale } = coordinate;
    if (!candidates) {
      if (!(yield* isMultiple(numerator, denominator))) return unknown;
      return new Rational(numerator[degree - 1], denominator[degree - 1] * scale);
    }
    // An unknown lies in the field of the parameter, so its degree divides the branch's.
    const possible = candidates[index].filter((p) => degree % (p.length - 1) === 0);
    const p = yield* minimalAmong(unknown, possible);
    unknown.minimal = p;
    return p.length === 2 ? new Rational(-p[0], p[1]) : unknown;
  });
}
