import { type Polynomial, polynomialRing, Rational } from "@m2js/algebra-types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parts, sharedSession } from "./solve-fixtures.js";

const s = sharedSession();
const { SQRT2 } = Math;

describe("hard roots", () => {
  test("roots 10^-100 apart are real, or not, as they should be", async () => {
    const real = await s.solve("(x - 1)^2 = 2/10^200", { digits: 110 });
    expect(real.map(({ isReal }) => isReal)).toEqual([true, true]);
    expect(real[1].point.x.real.toDecimal(110)).toBe(`1.${"0".repeat(99)}1414213562`);
    const complex = await s.solve("(x - 1)^2 = -2/2^600");
    expect(complex.map(({ isReal }) => isReal)).toEqual([false, false]);
    expect(parts(complex)).toEqual([
      [1, -SQRT2 * 2 ** -300],
      [1, SQRT2 * 2 ** -300],
    ]);
    expect(await s.solve("(x - 1)^2 = -2/2^600", { real: true })).toEqual([]);
  });

  test("solutions that round alike are still in their true order", async () => {
    const solutions = await s.solve("(x - 1) (x - 1 - 1/10^60) ((x - 1)^2 - 2/10^120)");
    expect(solutions.map(({ exact }) => exact.x.rational?.compare(1))).toEqual([
      undefined,
      0,
      1,
      undefined,
    ]);
  });

  test.each([
    ["x^64 = 2 (100x - 1)^2", 64, 4],
    ["x^63 = -2 (100x - 1)^2", 63, 1],
    ["x^64 = -2 (100x - 1)^2", 64, 0],
    ["(x - 1)^20 = 2/10^1000", 20, 2],
    ["(x^3 - 2)^6 = x/10^300", 18, 2],
    [`${Array.from({ length: 40 }, (_, k) => `(x - ${k})`).join(" ")} = 1`, 40, 40],
  ])("%s", async (equation, count, real) => {
    const solutions = await s.solve(equation);
    expect([solutions.length, solutions.filter(({ isReal }) => isReal).length]).toEqual([
      count,
      real,
    ]);
  });

  test("parts that are zero are exactly 0", async () => {
    expect(parts(await s.solve("y = x^2 + 2", "x^4 = 4"))).toEqual([
      [-SQRT2, 0, 4, 0],
      [SQRT2, 0, 4, 0],
      [0, -SQRT2, 0, 0],
      [0, SQRT2, 0, 0],
    ]);
    const solutions = await s.solve(["x^4 = 2", "y = x^2"]);
    expect(parts(solutions).map(([re, im, ...y]) => [re === 0, im === 0, ...y])).toEqual([
      [false, true, SQRT2, 0],
      [false, true, SQRT2, 0],
      [true, false, -SQRT2, 0],
      [true, false, -SQRT2, 0],
    ]);
  });

  test("a tiny part beside a large one has all its digits", async () => {
    const [, { point }] = await s.solve(["t^2 = 2", "(x - t/2^400)^2 = -1"]);
    expect([point.x.re, point.x.im]).toEqual([-SQRT2 * 2 ** -400, 1]);
  });

  test("a part exactly between two doubles goes to the even one", async () => {
    const solutions = await s.solve("(x - 1 - 1/2^53)^2 = -(1 + 3/2^53)^2");
    expect(parts(solutions)[1]).toEqual([1, 1 + 2 ** -51]);
  });

  test("magnitudes past the range of doubles", async () => {
    const [, { point }] = await s.solve(["x^2 = 2*10^2000", "x*y = 1"], { digits: 15 });
    expect([point.x.re, point.y.re]).toEqual([Infinity, 0]);
    expect(point.x.real.toDecimal(15)).toBe("1.4142135623731e1000");
    expect(point.y.real.toDecimal(15)).toBe("7.07106781186548e-1001");
  });

  test("2,000 digits of a square root", async () => {
    const [, { point }] = await s.solve("x^2 = 2", { digits: 2000 });
    const digits = BigInt(point.x.real.toDecimal(2000).replace(".", "").padEnd(2000, "0"));
    const target = 8n * 10n ** 3998n;
    expect([(2n * digits - 1n) ** 2n < target, (2n * digits + 1n) ** 2n > target]).toEqual([
      true,
      true,
    ]);
  });
});

describe("systems built from known roots", () => {
  const R = polynomialRing("x y z");
  const small = fc.integer({ min: -3, max: 3 });
  const product = (factors: Polynomial[]): Polynomial => factors.reduce((f, g) => f.multiply(g));
  const sorted = (rows: unknown[]): string[] => rows.map(String).sort();

  test("rational points with fat structure, behind a change of coordinates", async () => {
    const axis = fc.uniqueArray(fc.tuple(small, fc.integer({ min: 1, max: 2 })), {
      selector: ([root]) => root,
      minLength: 1,
      maxLength: 2,
    });
    const property = fc.asyncProperty(axis, axis, axis, small, small, async (us, vs, ws, a, b) => {
      const forms = ["3x", `y + (${a}) x^2`, `z + (${b}) y`].map((text) => R.polynomial(text));
      const [f, g, h] = [us, vs, ws].map((roots, k) =>
        product(roots.map(([root, power]) => forms[k].subtract(root).power(power))),
      );
      const expected = us.flatMap(([u, i]) =>
        vs.flatMap(([v, j]) =>
          ws.map(([w, k]) => {
            const x = new Rational(u, 3);
            const y = x.multiply(x).multiply(-a).add(v);
            const point = [x, y, y.multiply(-b).add(w)];
            return [point, point.map((value) => value.toNumber()), i * j * k];
          }),
        ),
      );
      const solutions = await s.solve([f.add(g), g.add(h.multiply("x")), h]);
      const found = solutions.map(({ exact, point, multiplicity }) => [
        Object.values(exact).map(({ rational }) => rational),
        Object.values(point).map(({ re }) => re),
        multiplicity,
      ]);
      expect(sorted(found)).toEqual(sorted(expected));
    });
    await fc.assert(property, { seed: 5, numRuns: 30 });
  });

  // Math.sqrt rounds correctly and powers of two scale exactly, so these doubles are the truth.
  test("square roots of any sign and size, to the last bit", async () => {
    const square = fc.tuple(
      fc.integer({ min: -50, max: 50 }).filter((n) => n !== 0),
      fc.integer({ min: -200, max: 200 }),
    );
    const rootsOf = ([n, scale]: [number, number]): number[][] =>
      [-1, 1].map((sign) => {
        const root = sign * Math.sqrt(Math.abs(n)) * 2 ** scale;
        return n > 0 ? [root, 0] : [0, root];
      });
    const property = fc.asyncProperty(square, square, square, async (...squares) => {
      const [f, g, h] = squares.map(([n, scale], k) => `(${"xyz"[k]}^2 - (${n})*4^(${scale}))`);
      const solutions = await s.solve([`${f} + z*${g}`, `${g} + ${h}`, h]);
      const [xs, ys, zs] = squares.map(rootsOf);
      const expected = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])));
      expect(sorted(parts(solutions))).toEqual(sorted(expected));
      const isReal = squares.every(([n]) => n > 0);
      expect(solutions.map((solution) => solution.isReal)).toEqual(expected.map(() => isReal));
    });
    await fc.assert(property, { seed: 6, numRuns: 25 });
  });

  test("real roots of random polynomials are as many as Sturm's theorem says", async () => {
    const coefficient = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(30));
    const lists = fc.array(coefficient, { minLength: 2, maxLength: 12 });
    const property = fc.asyncProperty(lists, async (list) => {
      const terms = list.map(([c, scale], k) => `(${c})*10^${scale}*x^${k}`);
      const f = polynomialRing("x").polynomial(`${terms.join(" + ")} + x^${list.length}`);
      const sturm = await s.evaluate`(f -> (
        chain := {f, diff((ring f)_0, f)};
        while last chain != 0 do chain = append(chain, -(chain#-2 % chain#-1));
        changes := end' -> (
          signs := apply(drop(chain, -1), g -> leadCoefficient g * end'^(first degree g) > 0);
          number(1 .. #signs - 1, k -> signs#k != signs#(k - 1)));
        changes(-1) - changes 1)) ${f}`;
      const solutions = await s.solve(f);
      expect(solutions.filter(({ isReal }) => isReal)).toHaveLength(Number(sturm));
      expect(solutions.reduce((sum, { multiplicity }) => sum + multiplicity, 0)).toBe(list.length);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });
});
