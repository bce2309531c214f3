import { Matrix, Module } from "@m2js/algebra-types";
import { describe, expect, test } from "vitest";
import { failure, ownSession, sharedSession, texts } from "./live-session.js";

const s = sharedSession();
const factors = ({ unit, factors }) => [
  String(unit),
  ...factors.map(({ factor, power }) => `(${factor})^${power}`),
];

describe("quotients, saturations and intersections", () => {
  test("over ZZ keep the generators that M2 drops", async () => {
    await s.ring("x y", { coefficients: "ZZ" });
    const I = ["x y + 1", "2x^2 + 3x - 3y", "2x + y"];
    const results = [s.quotient(I, "1"), s.quotient(I, "y"), s.saturate(I, "y"), s.intersect(I, I)];
    for (const J of results) expect(await s.idealEquals(J, ["79", "y - 9", "x - 35"])).toBe(true);
  });

  test("take exponents beyond 15 bits", async () => {
    await s.ring("x y");
    expect(String(await s.saturate("x^32768 (y - 1)", "x"))).toBe("ideal(y - 1)");
    expect(String(await s.intersect("x^40000 - 1", "y"))).toBe("ideal(x^40000*y - y)");
    expect(String(await s.quotient("x^32768 (y - 1)", "x"))).toBe("ideal(x^32767*y - x^32767)");
    expect(String(await s.saturate("x^40000 (x - y)", "x", { proof: true }))).toBe("ideal(x - y)");
  });

  test("of a submodule, and of a cokernel", async () => {
    await s.ring("x y");
    const M = await s.evaluate("image matrix {{x^2*y, 0}, {0, x*(y - 1)}}");
    const equal = (found, code) => s.evaluate`${found} == value ${code}`;
    expect(await s.saturate(M, "x")).toBeInstanceOf(Module);
    expect([
      await equal(await s.saturate(M, "x"), "image matrix {{y, 0}, {0, y - 1}}"),
      await equal(await s.quotient(M, "x"), "image matrix {{x*y, 0}, {0, y - 1}}"),
      await equal(
        await s.saturate(s.evaluate.ref("coker matrix {{x^2*y}}"), "x"),
        "coker matrix {{y}}",
      ),
      await equal(await s.saturate(M, "0"), "image id_((ring x)^2)"),
    ]).toEqual([true, true, true, true]);
  });
});

describe("factoring", () => {
  test("over ZZ/2, where M2 aborts", async () => {
    await s.ring("x y", { coefficients: "ZZ/2" });
    const { factors } = await s.factorPolynomial("(x^16 + x)(y^2 + y) + (y^16 + y)(x^2 + x)");
    const linear = ["y", "y + 1", "x", "x + 1", "x + y", "x + y + 1"];
    expect(texts(factors.slice(0, 6).map(({ factor }) => factor))).toEqual(linear);
    expect([factors.length, factors[6].factor.degree()]).toEqual([7, 12]);
  });

  test("likewise with one variable among the coefficients", async () => {
    const inner = await s.ring("y", { coefficients: "ZZ/2" });
    for (const coefficients of [inner, await s.fractionField(inner)]) {
      await s.ring("x", { coefficients });
      const found = await s.factorPolynomial("(x^16 + x)(y^2 + y) + (y^16 + y)(x^2 + x)");
      expect([String(found.unit), found.factors.length]).toEqual(["y^2 + y", 5]);
    }
  });

  test.each([
    ["x^2 - 4", ["1", "(x - 2)^1", "(x + 2)^1"]],
    ["3 x^2 + 3", ["3", "(x^2 + 1)^1"]],
    ["(x^2 + 1)^2 (x^2 + 4) x", ["1", "(x)^1", "(x^2 + 1)^2", "(x^2 + 4)^1"]],
    ["(x^2 - y^2)^2 (x y z - 1)", ["1", "(x - y)^2", "(x + y)^2", "(x*y*z - 1)^1"]],
  ])("%s over ZZ/2147483647", async (f, expected) => {
    await s.ring("x y z", { coefficients: "ZZ/2147483647" });
    expect(factors(await s.factorPolynomial(f)).sort()).toEqual(expected.toSorted());
  });

  test.each([
    ["a", ["a^2 - 3"], "x^2 - 3", ["1", "(x - a)^1", "(x + a)^1"]],
    ["a", ["a^2 - 3"], "a (x^2 - 3 y^2)^2", ["a", "(x - a*y)^2", "(x + a*y)^2"]],
    ["a", ["2 a^2 - 1"], "x^2 - 2", ["1", "(x - 2*a)^1", "(x + 2*a)^1"]],
    ["a", ["a^3 - 2"], "x^3 - 2", ["1", "(x - a)^1", "(x^2 + a*x + a^2)^1"]],
    ["a b", ["a^2 - 2", "b^2 - 3"], "x^2 - 6", ["1", "(x - a*b)^1", "(x + a*b)^1"]],
  ])("over QQ[%s]/(%s), %s", async (names, relations, f, expected) => {
    await s.ring(names);
    await s.ring("x y", { coefficients: await s.quotientRing(relations) });
    expect(factors(await s.factorPolynomial(f)).sort()).toEqual(expected.toSorted());
  });

  test.each(["a^2", "a^2 - 1", "a b - 1"])(
    "not over QQ[a, b]/(%s), which is no field",
    async (f) => {
      await s.ring("a b");
      await s.ring("x", { coefficients: await s.quotientRing(f, f.includes("b") ? "0" : "b") });
      expect(await failure(s.factorPolynomial("x^2 - 1"))).toMatchObject({
        code: "invalid-argument",
        message: expect.stringContaining("form a field"),
      });
    },
  );
});

test("the Smith form of a column of polynomials", async () => {
  const M = Matrix.from([["x^3 + 2"], ["x^2 + 1"]], await s.ring("x"));
  const { D, P, Q } = await s.smithNormalForm(M);
  expect([String(D.rows), P.multiply(M).multiply(Q).equals(D)]).toEqual(["1,0", true]);
  expect([P.rowCount, P.determinant().degree()]).toEqual([2, 0]);
});

test("a Hilbert series with degrees beyond M2's is refused", async () => {
  await s.ring("x y", { degrees: [10 ** 9, 10 ** 9] });
  expect((await failure(s.hilbertSeries("x^2", "y^2"))).message).toContain("2^31");
});

describe("betti", () => {
  test("refuses an ideal that is not graded, whatever its generators", async () => {
    await s.ring("x y z");
    expect((await failure(s.betti(["x^2 - y", "x^3 - z"]))).message).toContain("graded");
    expect((await s.betti("x", "x + y^2")).totals).toEqual([1, 2, 1]);
  });

  test("refuses a grading in which no resolution is minimal", async () => {
    await s.ring("x y", { degrees: [0, 1] });
    expect((await failure(s.betti("y", "x y - y"))).message).toContain("positive grading");
  });

  test("stops an infinite resolution one step after the number of variables", async () => {
    await s.ring("x y");
    const ring = await s.quotientRing("x y");
    expect((await s.betti("x", { ring })).totals).toEqual([1, 1, 1, 1]);
    const exterior = s.evaluate.ref("QQ[e, f, SkewCommutative => true]; ideal e");
    expect((await s.betti(exterior)).totals).toEqual([1, 1, 1, 1]);
  });
});

describe("when M2 gives a wrong result", () => {
  const spoil = (name, types, result) => `addHook((${name}, ${types}), ignored -> ${result})`;

  test("another route is taken", async () => {
    const own = ownSession();
    await own.ring("x y");
    await own.m2(spoil("quotient", "Ideal, Ideal", "ideal y"));
    await own.m2(spoil("saturate", "Ideal, Ideal", "ideal y"));
    await own.m2(spoil("intersect", "Ideal, Ideal", "ideal y"));
    expect(await own.m2("toString(ideal(x^2 - x) : ideal x)")).toBe('"ideal y"');
    expect(
      texts([
        await own.quotient("x^2 - x", "x"),
        await own.saturate("x^3 - x^2", "x"),
        await own.intersect("x - 1", "x"),
      ]),
    ).toEqual(["ideal(x - 1)", "ideal(x - 1)", "ideal(x^2 - x)"]);

    await own.m2("smithNormalForm Matrix := o -> M -> (M, 2 * id_(target M), id_(source M))");
    const { D } = await own.smithNormalForm([
      [2, 4],
      [6, 8],
    ]);
    expect(String(D.rows)).toBe("4,0,0,2");
  });

  test("and with no other route, the error blames M2", async () => {
    const own = ownSession();
    await own.ring("x y");
    await own.m2("factor ZZ := o -> n -> Product {Power {n, 1}}");
    await own.m2("factor(ring x) := o -> f -> Product {Power {x, 1}}");
    for (const call of [() => own.factorInteger(12), () => own.factorPolynomial("x^2 - y^2")]) {
      expect((await failure(call())).message).toMatch(/Macaulay2 [\d.]+ is at fault/);
    }
  });
});
