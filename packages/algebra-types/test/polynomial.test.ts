import {
  Complex,
  equals,
  Ideal,
  Matrix,
  type MonomialOrder,
  numberRing,
  Polynomial,
  polynomialRing,
  QQ,
  Rational,
  RingMap,
  ZZ,
} from "@m2js/algebra-types";
import { commonRing, expandVariables } from "@m2js/algebra-types/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { elementsOf, ORDERS } from "../../../test/support/samples.js";

const R = polynomialRing("x y z");
const f = R.polynomial("x^2 y - 1/2 z + 3");

describe("orders", () => {
  it.each<[MonomialOrder, string]>([
    ["grevlex", "y^3 + x*z^2 + x^2 + z^2 + y"],
    ["lex", "x^2 + x*z^2 + y^3 + y + z^2"],
    ["glex", "x*z^2 + y^3 + x^2 + z^2 + y"],
    [{ eliminate: 1 }, "x^2 + x*z^2 + y^3 + z^2 + y"],
    [{ weights: [0, 1] }, "y^3 + y + x*z^2 + x^2 + z^2"],
    [{ blocks: [{ size: 2 }, { size: 1 }] }, "y^3 + x^2 + x*z^2 + y + z^2"],
  ])("%j", (order, sorted) => {
    expect(String(R.polynomial("y + z^2 + x^2 + x z^2 + y^3").reorder({ order }))).toBe(sorted);
  });

  it.each(ORDERS)("%j respects products, and is reported as it was asked for", (order) => {
    const ring = polynomialRing("x y z", { order });
    expect(ring.order).toEqual(order);
    const elements = elementsOf(ring) as fc.Arbitrary<Polynomial>;
    const leads = (g: Polynomial, h: Polynomial): boolean =>
      g.multiply(h).leadingTerm().equals(g.leadingTerm().multiply(h.leadingTerm()));
    fc.assert(fc.property(elements, elements, leads), { seed: 3 });
  });
});

describe("variables", () => {
  it.each([
    ["a..d", "a b c d"],
    ["y..B", "y z A B"],
    ["x_1 .. x_3, t", "x_1 x_2 x_3 t"],
    ["x9..x11", "x9 x10 x11"],
    ["p_(0,0)..p_(1,1)", "p_(0,0) p_(0,1) p_(1,0) p_(1,1)"],
    ["x[1] y₂ z_(-1) p[0, 1]", "x_1 y_2 z_(-1) p_(0,1)"],
  ])("%s", (given, names) => expect(expandVariables(given).join(" ")).toBe(names));

  it("are found in any spelling", () => {
    const g = polynomialRing("x_1 p_(0,1)").polynomial("x_1^2 p_(0,1)");
    expect(String(g.derivative("x_{1}").substitute({ "p[0,1]": 3 }))).toBe("6*x_1");
    expect(String(g.ring.variable("x₁"))).toBe("x_1");
    expect(g.add(1).homogenize("x[1]").ring).toBe(g.ring);
  });
});

describe("methods", () => {
  it("report the parts", () => {
    expect([f.degree(), f.degree("z"), f.degrees(), R.polynomial(0).degree()]).toEqual([
      3,
      1,
      [2, 1, 1],
      -Infinity,
    ]);
    expect(
      [f.coefficient("z"), f.coefficient(1), f.coefficient("x"), f.leadingCoefficient()].map(
        String,
      ),
    ).toEqual(["-1/2", "3", "0", "1"]);
    expect(f.gradient().map(String)).toEqual(["2*x*y", "x^2", "-1/2"]);
    expect(String(f.homogenize("w"))).toBe("x^2*y - 1/2*z*w^2 + 3*w^3");
    expect([f.isHomogeneous(), f.homogenize("w").isHomogeneous()]).toEqual([false, true]);
  });

  it("substitute all at once", () => {
    expect(String(f.substitute({ x: "y", y: "x" }))).toBe("x*y^2 - 1/2*z + 3");
    const t = polynomialRing("t").polynomial("t");
    expect(String(f.substitute({ x: t, y: t.power(2), z: 6 }))).toBe("t^4");
    expect(String(new RingMap(t.ring, R, ["t", 1, "2t"]).apply(f))).toBe("t^2 - t + 3");
  });

  it("evaluate exactly, unless a coordinate is a float", () => {
    expect(f.evaluate([1, "1/3", 1n])).toEqual(new Rational(17, 6));
    expect(f.evaluate({ x: 0.5, y: 1, z: 0 })).toBe(3.25);
    expect(f.evaluate([new Complex(0, 1), 1, 0])).toEqual(new Complex(2, 0));
    const g = polynomialRing("x", { coefficients: "ZZ" }).polynomial("2x + 1");
    expect([g.evaluate(["3"]), g.evaluate(["1/4"])]).toEqual([7n, new Rational(3, 2)]);
  });

  it("compile to the function that evaluate computes", () => {
    const points = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 });
    const agrees = (g: Polynomial, point: number[]): void => {
      const scale =
        Math.max(1, ...g.coefficients().map((c) => Math.abs((c as Rational).toNumber()))) * 1e6;
      expect(
        Math.abs(g.compile()(...point) - (g.evaluate(point) as Rational).toNumber()) / scale,
      ).toBeLessThan(1e-14);
    };
    fc.assert(fc.property(elementsOf(R) as fc.Arbitrary<Polynomial>, points, agrees), { seed: 4 });
    expect(R.polynomial("x - z^5").compile(["z", "x"])(2, 1)).toBe(-31);
  });

  it("differentiate by a variable of the coefficients", () => {
    const tower = polynomialRing("t", { coefficients: R });
    expect(String(tower.polynomial("(x^2 + y) t + x").derivative("x"))).toBe("2*x*t + 1");
  });

  it("build a polynomial from terms in any order", () => {
    const terms = [
      { coefficient: 1, exponents: [0, 0, 1] },
      { coefficient: "1/2", exponents: [1, 0, 0] },
      { coefficient: -1n, exponents: [0, 0, 1] },
    ];
    expect(String(Polynomial.fromTerms(R, terms))).toBe("1/2*x");
  });
});

describe("rings", () => {
  it("are equal by their definition", () => {
    expect(String(f.add(polynomialRing(["x", "y", "z"]).polynomial("z")))).toBe(
      "x^2*y + 1/2*z + 3",
    );
    const others = [
      polynomialRing("x z y"),
      polynomialRing("x y z", { order: "lex" }),
      polynomialRing("x y z", { degrees: [1, 1, 2] }),
    ];
    expect(others.map((ring) => ring.equals(R))).toEqual([false, false, false]);
  });

  it("have a common ring whatever their order", () => {
    const [A, RR, fine] = [
      polynomialRing("s", { coefficients: "ZZ" }),
      numberRing("RR"),
      numberRing("RR_200"),
    ];
    expect(commonRing([ZZ, QQ, R])).toBe(R);
    expect([commonRing([fine, RR]), commonRing([RR, fine])]).toEqual([RR, RR]);
    expect(() => commonRing([A, R])).toThrow("different rings, ZZ[s] and QQ[x, y, z]");
  });

  it("take polynomials and ideals from others by name", () => {
    const S = polynomialRing("z y x w", { coefficients: "ZZ/5" });
    expect(String(new Ideal(R, [f]).toRing(S))).toBe("ideal(y*x^2 + 2*z - 2)");
  });
});

it("equals is symmetric", () => {
  expect([equals(2n, new Rational(2)), equals(new Rational(2), 2n)]).toEqual([true, true]);
});

it("matrices may be empty", () => {
  const tall = Matrix.from([[], []]);
  expect(String(tall.multiply(tall.transpose()))).toBe("matrix {{0, 0}, {0, 0}}");
  expect(tall.transpose().multiply(tall).determinant()).toBe(1n);
});
