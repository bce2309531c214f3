import { Polynomial, polynomialRing, Rational } from "@m2js/algebra-types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ownSession } from "./live-session.js";
import { sharedSession } from "./solve-fixtures.js";

const s = sharedSession();
const shown = (points) => points.map((point) => Object.values(point).join(" "));
const over = async (coefficients, equations, options = {}) =>
  shown(await s.rationalPoints(equations, { coefficients, ...options }));

describe("worked examples", () => {
  test("a circle and a hyperbola", async () => {
    const ring = polynomialRing("x y", { coefficients: "ZZ/7" });
    expect(await s.rationalPoints(["x^2 + y^2 = 5", "x y = 2"], { ring })).toEqual([
      { x: -2n, y: -1n },
      { x: -1n, y: -2n },
      { x: 1n, y: 2n },
      { x: 2n, y: 1n },
    ]);
  });

  test.each(["ZZ/2147483647", "ZZ/18446744073709551557"])("square roots in %s", async (field) => {
    expect(await over(field, "x^2 = 4")).toEqual(["-2", "2"]);
    expect(await over(field, ["x (x - 2)", "x (y - 3)", "x != 0"])).toEqual(["2 3"]);
  });

  test("the Petersen graph has 120 colourings with three colours", async () => {
    const edges = [0, 1, 2, 3, 4].flatMap((k) => [
      `u${k} != u${(k + 1) % 5}`,
      `u${k} != v${k}`,
      `v${k} != v${(k + 2) % 5}`,
    ]);
    expect(await over("ZZ/3", edges)).toHaveLength(120);
    expect(await over("ZZ/2", edges)).toEqual([]);
  });

  test("a supersingular curve has p affine points", async () => {
    expect(await over("ZZ/1019", "y^2 = x^3 + x")).toHaveLength(1019);
  });

  test("over QQ", async () => {
    expect(await s.rationalPoints(["(2x - 1)(x^2 - 2)(x + 3)", "y = x^2", "x > 0"])).toEqual([
      { x: new Rational(1, 2), y: new Rational(1, 4) },
    ]);
    await expect(s.rationalPoints("x^2 + y^2 = 1")).rejects.toMatchObject({ dimension: 1 });
  });

  test("text belongs to the finite field in use, with its relations and generator", async () => {
    const session = ownSession();
    await session.ring("x y", { coefficients: "GF(4)" });
    expect(shown(await session.rationalPoints(["x^2 + x + 1", "y = a x"]))).toEqual([
      "a a + 1",
      "a + 1 1",
    ]);
    const ring = await session.quotientRing("x^2 - x", "y - 1");
    expect(shown(await session.rationalPoints([], { ring }))).toEqual(["0 1", "1 1"]);
  });
});

/** Every element of a small field. */
function elementsOf(field, size) {
  if (!field.hasPolynomials) return Array.from({ length: size }, (_, k) => field.element(k));
  const generator = field.polynomial(field.variables[0]);
  return [field.polynomial(0), ...Array.from({ length: size - 1 }, (_, k) => generator.power(k))];
}

test.each([
  ["ZZ/2", 2, 5],
  ["ZZ/5", 5, 3],
  ["ZZ/37", 37, 2],
  ["GF(9)", 9, 2],
  ["GF(49)", 49, 2],
  ["GF(64)", 64, 2],
])("%s agrees with brute force", async (coefficients, size, count) => {
  const ring = await s.ring(`x1..x${count}`, { coefficients });
  const elements = elementsOf(ring.coefficientRing, size);
  const exponents = fc.array(fc.nat(3), { minLength: count, maxLength: count });
  const term = fc.record({ coefficient: fc.constantFrom(...elements), exponents });
  const polynomial = fc
    .array(term, { minLength: 2, maxLength: 4 })
    .map((terms) => Polynomial.fromTerms(ring, terms));
  const space = ring.variables.reduce(
    (points) => points.flatMap((point) => elements.map((x) => [...point, x])),
    [[]],
  );
  const isZeroAt = (point) => (f) => String(f.evaluate(point)) === "0";
  await fc.assert(
    fc.asyncProperty(
      fc.array(polynomial, { minLength: 1, maxLength: count }),
      fc.array(polynomial, { maxLength: 1 }),
      async (equations, nonzero) => {
        const expected = space.filter(
          (point) => equations.every(isZeroAt(point)) && !nonzero.some(isZeroAt(point)),
        );
        const found = shown(await s.rationalPoints(equations, { nonzero }));
        expect(found.sort()).toEqual(shown(expected).sort());
      },
    ),
    { seed: 14, numRuns: size > 40 ? 3 : 12 },
  );
});

test("a system that no short search solves goes through a Gröbner basis", async () => {
  // Each equation has every variable, and they are the rows of an invertible matrix.
  const names = Array.from({ length: 12 }, (_, k) => `z${k}`);
  const equations = names.map((name, k) => `${names.join(" + ")} + ${name} = ${66 + k}`);
  const [point, ...others] = await s.rationalPoints(equations, { coefficients: "ZZ/7" });
  expect(Object.values(point).map((value) => (Number(value) + 7) % 7)).toEqual(
    names.map((_, k) => k % 7),
  );
  expect(others).toEqual([]);
});

test("in a large field it finds the points that a system was built from", async () => {
  // -1 is no square modulo this prime.
  const ring = polynomialRing("x y", { coefficients: `ZZ/${2n ** 61n - 1n}` });
  const element = fc.bigInt({ min: -(2n ** 59n), max: 2n ** 59n });
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(element, { maxLength: 4 }), element, async (roots, c) => {
      const u = `(x + (${c}) y)`;
      const f = [`(${u}^2 + 1)`, ...roots.map((root) => `(${u} - (${root}))`)].join("*");
      const expected = roots.map((root) =>
        [root - c * root * root, root * root].map((n) => ring.coefficientRing.element(n)),
      );
      const found = await s.rationalPoints([f, `y = ${u}^2`], { ring });
      expect(shown(found).sort()).toEqual(shown(expected).sort());
    }),
    { seed: 14, numRuns: 8 },
  );
});

describe("refusals, and their remedies", () => {
  test("too many points", async () => {
    const call = over("ZZ/5", "x + y + z", { limit: 24 });
    await expect(call).rejects.toMatchObject({
      code: "limit",
      message: expect.stringMatching(/more than 24 points.*raise the option limit/),
    });
    expect(await over("ZZ/5", "x + y + z", { limit: 25 })).toHaveLength(25);
  });

  test("a free variable in a large field", async () => {
    const error = await over("ZZ/2147483647", "x y = 2").catch((reason) => reason);
    expect(error.code).toBe("limit");
    const [, equation] = /such as (.*)\.$/.exec(error.message);
    expect(await over("ZZ/2147483647", ["x y = 2", equation])).toEqual(["1 2"]);
  });

  test("order and roots", async () => {
    await expect(over("ZZ/7", "x > 0")).rejects.toThrow("ZZ/7 has no order");
    await expect(over("ZZ/7", "x = sqrt(2)")).rejects.toThrow("r^2 = 2");
    expect(await over("ZZ/7", ["x = r", "r^2 = 2"])).toEqual(["-3 -3", "3 3"]);
  });

  test("solve over a finite field", async () => {
    const f = polynomialRing("x", { coefficients: "ZZ/7" }).polynomial("x - 1");
    await expect(s.solve(f)).rejects.toThrow("use rationalPoints");
    expect(await s.rationalPoints(f)).toEqual([{ x: 1n }]);
  });
});
