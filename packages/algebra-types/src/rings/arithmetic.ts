import { withinEngineLimits } from "../base/checks.js";
import { BigFloat, simplestReal } from "../numbers/big-float.js";
import { Complex } from "../numbers/complex.js";
import { balancedResidue, modularInverse, plus, times } from "../numbers/integers.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../polynomials/fraction.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { divideExactly, sumOfTerms } from "../polynomials/reduction.js";
import type { Ring, RingElement } from "./ring.js";

/** The operations of one ring. They take only elements of that ring, and do not check it. */
export interface Arithmetic<E = RingElement> {
  readonly zero: E;
  readonly one: E;
  add(a: E, b: E): E;
  multiply(a: E, b: E): E;
  negate(a: E): E;
  /** `a / b` for a nonzero `b`, or `undefined` where the ring has no such element. */
  divide(a: E, b: E): E | undefined;
  isZero(a: E): boolean;
}

interface FieldElement<E> {
  add(other: E): E;
  multiply(other: E): E;
  negate(): E;
  divide(other: E): E;
}

function byMethods<E extends FieldElement<E>>(
  zero: E,
  one: E,
  isZero: (a: E) => boolean,
): Arithmetic<E> {
  return {
    zero,
    one,
    isZero,
    add: (a, b) => a.add(b),
    multiply: (a, b) => a.multiply(b),
    negate: (a) => a.negate(),
    divide: (a, b) => a.divide(b),
  };
}

function integers(
  reduce: (n: bigint) => bigint,
  divide: Arithmetic<bigint>["divide"],
): Arithmetic<bigint> {
  return {
    zero: 0n,
    one: 1n,
    divide,
    add: (a, b) => reduce(plus(a, b)),
    multiply: (a, b) => reduce(times(a, b)),
    negate: (a) => reduce(-a),
    isZero: (a) => a === 0n,
  };
}

type Real = number | BigFloat;

/** An `RR_53` is a BigFloat where it is beyond the range of a double. */
function onDoubles(
  name: "add" | "multiply" | "divide",
  operation: (a: number, b: number) => number,
): (a: Real, b: Real) => Real {
  return (a, b) =>
    typeof a === "number" && typeof b === "number"
      ? operation(a, b)
      : simplestReal(BigFloat.from(a)[name](b));
}

const isZeroFloat = (a: BigFloat): boolean => a.mantissa === 0n && a.isFinite();

export function arithmeticOf(ring: Ring): Arithmetic {
  const { definition } = ring;
  switch (definition.kind) {
    case "integers":
      return integers(
        (n) => n,
        (a, b) => {
          const quotient = a / b;
          return times(quotient, b) === a ? quotient : undefined;
        },
      );
    case "prime-field": {
      const p = definition.characteristic;
      const reduce = (n: bigint): bigint => balancedResidue(n, p);
      return integers(reduce, (a, b) => reduce(a * modularInverse(b, p)));
    }
    case "rationals":
      return byMethods(new Rational(0n), new Rational(1n), (a) => a.numerator === 0n);
    case "reals":
    case "complexes": {
      const [zero, one] = [0, 1].map((n) => BigFloat.from(n, definition.precision));
      if (definition.kind === "complexes") {
        const isZero = (a: Complex): boolean => isZeroFloat(a.real) && isZeroFloat(a.imaginary);
        return byMethods(new Complex(zero), new Complex(one), isZero);
      }
      if (definition.precision !== 53) return byMethods(zero, one, isZeroFloat);
      return {
        zero: 0,
        one: 1,
        add: onDoubles("add", (a, b) => a + b),
        multiply: onDoubles("multiply", (a, b) => a * b),
        negate: (a) => (typeof a === "number" ? -a : a.negate()),
        divide: onDoubles("divide", (a, b) => a / b),
        isZero: (a) => a === 0,
      } satisfies Arithmetic<Real> as Arithmetic;
    }
    case "fractions": {
      const { zero, one } = definition.base.arithmetic as Arithmetic<Polynomial>;
      const isZero = (a: Fraction): boolean => a.numerator.isZero();
      return byMethods(new Fraction(ring, zero, one), new Fraction(ring, one, one), isZero);
    }
    default: {
      const coefficient = ring.coefficientRing.arithmetic.one;
      const one = sumOfTerms(ring, [{ coefficient, exponents: ring.variables.map(() => 0) }]);
      return {
        ...byMethods(new Polynomial(ring, []), one, (a) => a.isZero()),
        divide: divideExactly,
      };
    }
  }
}

/** `base` to a natural power, by squaring. */
export function raise<E>(
  arithmetic: Pick<Arithmetic<E>, "one" | "multiply">,
  base: E,
  exponent: number | bigint,
): E {
  if (!exponent) return arithmetic.one;
  return withinEngineLimits("The power is too large for a bigint.", () => {
    let result = base;
    for (const bit of exponent.toString(2).slice(1)) {
      result = arithmetic.multiply(result, result);
      if (bit === "1") result = arithmetic.multiply(result, base);
    }
    return result;
  });
}

/** The sum of many elements, in time close to linear in their total size. */
export function sumOf(ring: Ring, elements: readonly RingElement[]): RingElement {
  const { arithmetic } = ring;
  if (!ring.hasPolynomials) return elements.reduce((a, b) => arithmetic.add(a, b), arithmetic.zero);
  return sumOfTerms(
    ring,
    (elements as Polynomial[]).flatMap((f) => f.terms),
  );
}
