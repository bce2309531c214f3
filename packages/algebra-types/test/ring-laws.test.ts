import {
  equals,
  Fraction,
  fractionsOf,
  Matrix,
  numberRing,
  polynomialRing,
  type Ring,
  type RingElement,
} from "@m2js/algebra-types";
import { raise, sumOf } from "@m2js/algebra-types/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  EXACT_RINGS,
  elementsOf,
  GF9,
  INEXACT_RINGS,
  named,
} from "../../../test/support/samples.js";

const same = (a: unknown, b: unknown): void => expect(equals(a, b), `${a} = ${b}`).toBe(true);

function forAll(ring: Ring, law: (a: RingElement, b: RingElement, c: RingElement) => void): void {
  const elements = elementsOf(ring, 3);
  fc.assert(fc.property(elements, elements, elements, law), { seed: 1, numRuns: 30 });
}

describe.each(named(EXACT_RINGS))("%s", (_, ring) => {
  const { add, multiply, negate, divide, isZero, zero, one } = ring.arithmetic;

  it("is a commutative ring", () =>
    forAll(ring, (a, b, c) => {
      same(add(a, b), add(b, a));
      same(add(add(a, b), c), add(a, add(b, c)));
      same(add(a, zero), a);
      same(add(a, negate(a)), zero);
      same(negate(a), multiply(a, ring.element(-1)));
      same(multiply(a, b), multiply(b, a));
      same(multiply(multiply(a, b), c), multiply(a, multiply(b, c)));
      same(multiply(a, one), a);
      same(multiply(a, add(b, c)), add(multiply(a, b), multiply(a, c)));
      same(sumOf(ring, [a, b, c]), add(add(a, b), c));
      same(raise(ring.arithmetic, a, 3), multiply(a, multiply(a, a)));
    }));

  if (![ring, ring.coefficientRing].some(({ definition }) => definition.kind === "quotient")) {
    it("divides a product by its factor", () =>
      forAll(ring, (a, b) => {
        fc.pre(!isZero(b));
        same(divide(multiply(a, b), b), a);
      }));
  }

  it("has a multiplicative determinant", () =>
    forAll(ring, (a, b, c) => {
      const [m, n] = [
        [
          [a, b],
          [c, 1],
        ],
        [
          [0, c],
          [1, a],
        ],
      ].map((rows) => Matrix.from(rows, ring));
      same(m.multiply(n).determinant(), multiply(m.determinant(), n.determinant()));
      same(m.transpose().determinant(), add(a, negate(multiply(b, c))));
    }));
});

it.each(named(INEXACT_RINGS))("%s keeps the laws that rounding allows", (_, ring) => {
  const { add, multiply, negate, isZero, zero, one } = ring.arithmetic;
  forAll(ring, (a, b) => {
    same(add(a, b), add(b, a));
    same(add(a, zero), a);
    same(multiply(a, one), a);
    expect(isZero(add(a, negate(a)))).toBe(true);
  });
});

it("ZZ/p agrees with brute force", () => {
  for (const p of [2n, 3n, 7n]) {
    const ring = numberRing(`ZZ/${p}`);
    for (let a = -p; a <= p; a++) {
      for (let b = 1n; b < p; b++) {
        const quotient = ring.arithmetic.divide(ring.element(a), ring.element(b)) as bigint;
        expect((quotient * b - a) % p).toBe(0n);
        expect(-p < 2n * quotient && 2n * quotient <= p).toBe(true);
      }
    }
  }
});

it("the generator of GF(9) has order 8", () => {
  const powers = Array.from({ length: 9 }, (_, n) => String(GF9.polynomial("a").power(n)));
  expect(new Set(powers).size).toBe(8);
  expect(powers[8]).toBe("1");
});

it("fractions are in lowest terms, over towers too", () => {
  const tower = polynomialRing("x", { coefficients: polynomialRing("s", { coefficients: "ZZ" }) });
  const fraction = fractionsOf(tower).element("(2s x^2 - 2s^3) / (-4s^2 x - 4s^3)");
  expect(fraction).toBeInstanceOf(Fraction);
  expect(String(fraction)).toBe("(-x + s)/(2*s)");
});
