import {
  Complex,
  Formula,
  fromJSON,
  polynomialRing,
  toJSON,
  toLatex,
  toPlain,
} from "@m2js/algebra-types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parts, sharedSession } from "./solve-fixtures.js";

const s = sharedSession();
const seeded = (numRuns) => ({ seed: 14, numRuns });
const small = fc.integer({ min: -4, max: 4 });

/** Each solution as its closed forms. */
const forms = (solutions) =>
  solutions.map(({ exact }) =>
    Object.keys(exact)
      .map((name) => exact[name].formula?.toUnicode())
      .join(", "),
  );
const solved = async (...args) => forms(await s.solve(...args));

describe("inequalities", () => {
  test.each([
    [
      ["x^2 + y^2 = 5", "x y = 2", "x > 0"],
      ["1, 2", "2, 1"],
    ],
    [
      ["x^3 = x", "x ≥ 0"],
      ["0", "1"],
    ],
    [["x^3 = x", "-1 < x <= 1", "x ≠ 0"], ["1"]],
    [
      ["x^3 = 1", "x != 1"],
      ["(-1 - i√3)/2", "(-1 + i√3)/2"],
    ],
    [["x = 1", "y^2 = -1", "x > 0"], []],
    [
      ["x^2 = 2", "x^2 >= 2"],
      ["-√2", "√2"],
    ],
    [["x^2 = 2", "x^2 > 2"], []],
    [["x^2 = 2", "x >= sqrt(2)"], ["√2"]],
    [["x^2 = 2", "x > sqrt(2)"], []],
    [["x^2 = 2", "x > sqrt(2) - 1/10^80"], ["√2"]],
    [["x^3 = 4x", "1/x < 1/2"], ["-2"]],
    [["x^2 = 1", "x sqrt(-1)/(sqrt(-4) x^2) > 0"], ["1"]],
    [["x^2 = 1", "x > sqrt(-1)"], []],
    [["x = 1", "1 > 2"], []],
    // The steady states of a network, with a whole line of them on the boundary.
    [["a (2 - a - b)", "a (a b - 1/2)", "a > b > 0", "a > 0"], ["(2 + √2)/2, (2 - √2)/2"]],
    [["a (2 - a - b)", "a (a - b)", "a > 0"], ["1, 1"]],
  ])("%j", async (system, expected) => {
    expect(await solved(system)).toEqual(expected);
  });

  test("keep the points of a grid that satisfy them, also on the boundary", async () => {
    const holds = {
      "<": (d) => d < 0,
      "<=": (d) => d <= 0,
      ">": (d) => d > 0,
      ">=": (d) => d >= 0,
      "!=": (d) => d !== 0,
    };
    const roots = fc.uniqueArray(small, { minLength: 1, maxLength: 3 });
    const sign = fc.constantFrom(...Object.keys(holds));
    await fc.assert(
      fc.asyncProperty(roots, roots, small, sign, async (xs, ys, a, relation) => {
        const vanishing = (name, list) => list.map((root) => `(${name} - (${root}))`).join(" ");
        const side = (x, y) => x * y + a * x - (xs[0] * ys[0] + a * xs[0]);
        const condition = `x y + (${a}) x ${relation} ${xs[0] * ys[0] + a * xs[0]}`;
        const found = await solved([vanishing("x", xs), vanishing("y", ys), condition]);
        const grid = xs.flatMap((x) =>
          ys.filter((y) => holds[relation](side(x, y))).map((y) => `${x}, ${y}`),
        );
        expect(found.sort()).toEqual(grid.sort());
      }),
      seeded(20),
    );
  });
});

describe("algebraic numbers", () => {
  test("the conjugate system adds no solution", async () => {
    const solutions = await s.solve(["x^2 + y = sqrt(3)", "x = 2y"]);
    expect(solutions.map(({ exact }) => exact.y.formula.toUnicode())).toEqual([
      "(-1 - √(1 + 16√3))/8",
      "(-1 + √(1 + 16√3))/8",
    ]);
    expect(solutions[1].point.y.re).toBeCloseTo((-1 + Math.sqrt(1 + 16 * Math.sqrt(3))) / 8, 14);
    expect(Object.keys(solutions[0].point)).toEqual(["x", "y"]);
  });

  test.each([
    ["sqrt(x + 2) = x", ["2"]],
    ["sqrt(x) = -1", []],
    ["sqrt(x - 3) = sqrt(2x - 1)", []],
    ["sqrt(x + 5) + sqrt(x) = 5", ["4"]],
    ["x^(3/2) = 8", ["4"]],
    ["sqrt(x + sqrt(x)) = sqrt(6)", ["4"]],
    ["sqrt(x^2 + 5) = 1", ["-2i", "2i"]],
    ["x = sqrt(4) + 8^(2/3)", ["6"]],
    ["x = sqrt(-4)", ["2i"]],
    ["x = (-8)^(1/3)", ["1 + i√3"]],
    ["x = sqrt(-2) sqrt(-3)", ["-√6"]],
    ["x = sqrt(3 - 2√2)", ["-1 + √2"]],
    ["x = sqrt(1/(1 - √2))", ["i√(1 + √2)"]],
    ["x = √2 + √8 + √18 - √72", ["0"]],
    ["(√2 √3 + √6) x = 0", ["0"]],
    ["x = 1/(sqrt(4) - 2)", []],
  ])("%s", async (equation, expected) => {
    expect(await solved(equation)).toEqual(expected);
  });

  test("a root of zero adds no multiplicity", async () => {
    const solutions = await s.solve("(x - 1)^2 = sqrt(sqrt(4) - 2)");
    expect(solutions.map(({ multiplicity }) => multiplicity)).toEqual([2]);
  });

  test("a radicand just off the negative axis decides the side", async () => {
    const sides = ["+", "-"].map((sign) =>
      s.solve(`x = sqrt(-1 ${sign} i/10^400)`, { imaginaryUnit: "i" }),
    );
    expect((await Promise.all(sides)).map(([{ point }]) => point.x.im)).toEqual([1, -1]);
  });

  test("i is an unknown unless it is named", async () => {
    expect(await solved("x^2 = 2i", { imaginaryUnit: "i" })).toEqual(["-1 - i", "1 + i"]);
    expect(await solved(["x^2 = 2i", "i = 2", "e = pi", "pi = 3"])).toEqual([
      "3, 2, 3, -2",
      "3, 2, 3, 2",
    ]);
    const mixed = await s.solve("(x - 1)(x + j)", { imaginaryUnit: "j" });
    expect(mixed.map(({ isReal }) => isReal)).toEqual([true, false]);
    expect(await solved("(x - 1)(x + j)", { imaginaryUnit: "j", real: true })).toEqual(["1"]);
    const f = polynomialRing("i x").polynomial("x - i");
    expect(await solved(f, { imaginaryUnit: "i" })).toEqual(["i"]);
    expect(await solved("x = i", { imaginaryUnit: "i", variables: "x" })).toEqual(["i"]);
  });

  test("a system built from points with roots in them gives those points", async () => {
    const number = fc.tuple(small, small, fc.constantFrom(2, 3, 6, 8, -1, -3));
    const text = ([a, b, d]) => `(${a} + (${b}) sqrt(${d}))`;
    const value = ([a, b, d]) =>
      d > 0 ? new Complex(a + b * Math.sqrt(d)) : new Complex(a, b * Math.sqrt(-d));
    await fc.assert(
      fc.asyncProperty(number, number, number, async (u, v, w) => {
        const solutions = await s.solve([`(x - ${text(u)}) (x - ${text(v)})`, `y = ${text(w)} x`]);
        const found = solutions.flatMap((solution) =>
          new Array(solution.multiplicity).fill(solution.point),
        );
        expect(found).toHaveLength(2);
        for (const x of [value(u), value(v)]) {
          const distance = (point) =>
            point.x.subtract(x).abs() + point.y.subtract(x.multiply(value(w))).abs();
          expect(Math.min(...found.map(distance))).toBeLessThan(1e-12);
        }
      }),
      seeded(12),
    );
  });
});

describe("closed forms", () => {
  test("as text, LaTeX and data", async () => {
    const solutions = await s.solve(["x^2 + y^2 = 1", "y = 1/2"]);
    const [low, high] = solutions.map(({ exact }) => exact.x.formula);
    expect([String(low), String(high), high.toUnicode()]).toEqual([
      "-sqrt(3)/2",
      "sqrt(3)/2",
      "√3/2",
    ]);
    expect([toLatex(low), toPlain(high)]).toEqual(["-\\frac{\\sqrt{3}}{2}", "sqrt(3)/2"]);
    expect(high.evaluate()).toEqual(solutions[1].point.x);
    expect(fromJSON(JSON.stringify(high))).toEqual(high);
    expect(JSON.stringify(toJSON(solutions))).not.toContain("Formula");
    expect(() => new Formula()).toThrow("solve");
  });

  test.each([
    ["x^2 = x + 1", ["(1 - √5)/2", "(1 + √5)/2"]],
    ["x^3 = -16", ["-2∛2", "∛2 - i√3∛2", "∛2 + i√3∛2"]],
    ["(x - 1)^4 = 2", ["1 - ∜2", "1 + ∜2", "1 - i∜2", "1 + i∜2"]],
    ["x^4 - 10x^2 + 1", ["-√2 - √3", "√2 - √3", "-√2 + √3", "√2 + √3"]],
    ["x^4 + 1", ["(-√2 - i√2)/2", "(-√2 + i√2)/2", "(√2 - i√2)/2", "(√2 + i√2)/2"]],
    [["((x^2 - 2)^2 - 2)^2 = 2", "x > 1.9"], ["√(2 + √(2 + √2))"]],
    [["x^30 = 2", "x > 0"], ["2^(1/30)"]],
    [
      "(10^20 x - 10^20)^2 = 2",
      ["-", "+"].map((sign) => `(1${"0".repeat(20)} ${sign} √2)/1${"0".repeat(20)}`),
    ],
    [["x^5 = x + 1", "x > 0"], [""]],
    [["x^4 = x + 1", "x > 0"], [""]],
  ])("%j", async (system, expected) => {
    expect(await solved(system)).toEqual(expected);
  });

  async function check(equation) {
    for (const { point, exact } of await s.solve(equation, { digits: 40 })) {
      const error = exact.x.formula.evaluate({}, 200).subtract(point.x).abs();
      expect(error).toBeLessThanOrEqual(1e-38 * point.x.abs());
    }
  }

  test.each(["x^5 = 1", "x^7 = 1", "x^15 = 1", "3x^6 = -2", "x^12 = 5", "x^6 + x^3 = 3"])(
    "each root of %s has one",
    check,
  );

  test("each root of a quadratic in a quadratic has one", async () => {
    const nested = (a, b, c, d) => check(`(2x^2 + (${a}) x + (${b}))^2 = (${c}) (x + (${d}))^2`);
    await fc.assert(fc.asyncProperty(small, small, small, small, nested), seeded(25));
  });

  test("solve and Macaulay2 read them back", async () => {
    for (const { point, exact } of await s.solve("(x^3 - 2)(x^4 + x^3 + x^2 + x + 1)")) {
      expect(parts(await s.solve(`x = ${exact.x.formula}`))).toEqual([[point.x.re, point.x.im]]);
      const inM2 = await s.evaluate(`toCC(${exact.x.formula})`);
      expect(point.x.subtract(inM2).abs()).toBeLessThan(1e-14);
    }
  });
});

describe("decimals", () => {
  async function warnings(...args) {
    let printed = "";
    expect(await s.withOptions({ onOutput: (text) => (printed += text) }).solve(...args)).toEqual(
      [],
    );
    return printed;
  }

  test("are named as the likely cause of no solution, and both remedies work", async () => {
    expect(await warnings(["x^2 + y^2 = 1", "x = y", "x = 0.7071", "x > 0"])).toMatch(
      /rounding is the likely cause.*read exactly/,
    );
    expect(await s.solve(["x^2 + y^2 = 1", "x = y", "x = sqrt(2)/2"])).toHaveLength(1);
    expect(await s.solve(["x^2 + y^2 = 1", "x = y"])).toHaveLength(2);
  });

  test.each([
    [["x = 1", "x = 2.0"]],
    [["x + y = 0.5", "x + y = 0.6"]],
    [["x = 0.5", "2x = 1", "x < 0"]],
  ])("are not blamed in %j", async (system) => expect(await warnings(system)).toBe(""));
});

test.each([
  [["x", { nonzero: "x > 0" }], /Put "x > 0" among the equations/],
  [["x", { imaginaryUnit: true }], /a name such as "i"/],
  [["x^2 < 2"], /before the inequalities/],
  [["sqrt(x) = y"], /in x, y: .* before the signs of the roots/],
])("bad input %j", async (args, message) => {
  await expect(s.solve(...args)).rejects.toThrow(message);
});
