import { Rational } from "@m2js/algebra-types";
import type { Work } from "@m2js/algebra-types/internal";
import type { Branch } from "../branch.js";
import { halves, type Terms, totalDegree } from "../equations.js";
import type { Field, Residues } from "../modular/field.js";
import { fractionsModulo, monicModulo } from "../modular/splitting.js";
import { type Ball, integerBall, product, quotient, rationalBall, sum } from "../roots/ball.js";
import type { Root } from "../roots/root.js";
import { shapeByPrimes } from "./minimal-polynomial.js";
import { Quantity, type Reduction, type Shape, type Variation } from "./quantity.js";

interface Arithmetic<T> {
  integer(n: bigint): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
}

/** The value of a polynomial at a point, in any kind of numbers. */
export function* evaluate<T>(f: Terms, point: readonly T[], numbers: Arithmetic<T>): Work<T> {
  const known = new Map<string, T>();
  const monomial = (m: readonly number[]): T => {
    if (totalDegree(m) < 2) return m.includes(1) ? point[m.indexOf(1)] : numbers.integer(1n);
    if (!known.has(m.join())) {
      const [left, right] = halves(m).map(monomial);
      known.set(m.join(), numbers.multiply(left, right));
    }
    return known.get(m.join()) as T;
  };
  let total = numbers.integer(0n);
  for (const [coefficient, m] of f) {
    total = numbers.add(total, numbers.multiply(numbers.integer(coefficient), monomial(m)));
    yield;
  }
  return total;
}

/** A polynomial in the unknowns on a branch, modulo a prime. */
export function* reductionOf(field: Field, branch: Branch, f: Terms): Work<Reduction | undefined> {
  const modulus = monicModulo(field, branch.polynomial);
  const [denominator, ...numerators] = (yield* fractionsModulo(field, branch)) ?? [];
  const inverse = modulus && denominator && field.invertModulo(denominator, modulus);
  if (!inverse) return undefined;
  const multiply = (a: Residues, b: Residues): Residues => field.multiplyModulo(a, b, modulus);
  const point = numerators.map((numerator) => multiply(numerator, inverse));
  const element = yield* evaluate(f, point, {
    integer: (n) => field.polynomial([n]),
    add: (a, b) => field.add(a, b),
    multiply,
  });
  return { element, modulus };
}

/** The polynomial `terms / scale` in the unknowns, on a branch where it does not vanish. */
export class Expression extends Quantity {
  constructor(
    readonly branch: Branch,
    readonly unknowns: readonly Variation[],
    readonly terms: Terms,
    readonly scale: bigint,
  ) {
    super();
  }

  protected *attempt(root: Root, wanted: number): Work<Ball | undefined> {
    const precision = wanted + 16;
    const point: Ball[] = [];
    for (const unknown of this.unknowns) {
      const isRational = unknown instanceof Rational;
      point.push(
        isRational ? rationalBall(unknown, precision) : yield* unknown.enclose(root, precision),
      );
    }
    const value = yield* evaluate(this.terms, point, {
      integer: integerBall,
      add: sum,
      multiply: (a, b) => product(a, b, precision),
    });
    return quotient(value, integerBall(this.scale), precision);
  }

  /** Without the scale, which does not change the shape. */
  modulo(field: Field): Work<Reduction | undefined> {
    return reductionOf(field, this.branch, this.terms);
  }

  shape(): Work<Shape> {
    return shapeByPrimes(this);
  }
}
