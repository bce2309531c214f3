import type { Rational } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import type { Field, Residues } from "../modular/field.js";
import { accuracy, type Ball } from "../roots/ball.js";
import type { Root } from "../roots/root.js";

/** A quantity modulo a prime, as a polynomial in the parameter, and that parameter's polynomial. */
export interface Reduction {
  readonly element: Residues;
  readonly modulus: Residues;
}

/** What tells which of a quantity's values lie on an axis: two facts of its minimal polynomial. */
export interface Shape {
  readonly degree: number;
  /** Whether only even powers occur, so that the opposite of a value is a value too. */
  readonly isEven: boolean;
}

/** What has a value at each solution of a branch. It is not zero, and so is zero at none of them. */
export abstract class Quantity {
  readonly #balls = new Map<Root, Ball>();

  /** A ball at one solution, or `undefined`. It gets as small as wanted as the precision rises. */
  protected abstract attempt(root: Root, precision: number): Work<Ball | undefined>;

  /** `undefined` for the few primes that divide a denominator. */
  abstract modulo(field: Field): Work<Reduction | undefined>;

  abstract shape(): Work<Shape>;

  /** A ball with at least this accuracy. */
  *enclose(root: Root, wanted: number): Work<Ball> {
    let ball = this.#balls.get(root);
    for (let precision = wanted; !(ball && accuracy(ball) >= wanted); ) {
      ball = yield* this.attempt(root, precision);
      precision += ball && accuracy(ball) > 1 ? wanted - accuracy(ball) + 32 : precision;
    }
    this.#balls.set(root, ball);
    return ball;
  }
}

/** On a branch, an unknown or a polynomial is one rational number or else has to be enclosed. */
export type Variation = Rational | Quantity;
