import { fractionsOf, fromJSON, toJSON } from "@m2js/algebra-types";
import fc from "fast-check";
import { expect, test } from "vitest";
import { texts } from "./live-session.js";
import { cyclic, sharedSession } from "./solve-fixtures.js";

const s = sharedSession();

/** A component as its dimension, its degree, its parametrization or else its ideal, and its conditions. */
function summary({ dimension, degree, free, parametrization, ideal, conditions }) {
  const shape = parametrization
    ? `(${Object.values(parametrization).join(", ")})`
    : `${ideal} in ${free}`;
  return [`${dimension} ${degree} ${shape}`, ...conditions].join("; ");
}

test.each([
  [["x + y + z = 1", "x - y = 2"], [], ["1 1 (-1/2*z + 3/2, -1/2*z - 1/2, z)"]],
  [["x (x - 2)", "x (y - 3)"], ["{x = 2, y = 3}"], ["1 1 (0, y)"]],
  [["x (x - 2)^2", "x (y - 3)"], ["{x = 2, y = 3} (multiplicity 2)"], ["1 1 (0, y)"]],
  // The point lies in the plane 2y + 5x = 0, which is the first guess for taking the line out.
  [
    ["x (x - 2)", "x (y + 5)", "x z", "y (x - 2)", "y (y + 5)", "y z"],
    ["{x = 2, y = -5, z = 0}"],
    ["1 1 (0, 0, z)"],
  ],
  [["x^2", "x y"], [], ["1 1 (0, y)"]],
  [["x z", "y z"], [], ["2 1 (x, y, 0)", "1 1 (0, 0, z)"]],
  [["y = x^2", "z = x^3"], [], ["1 3 (x, x^2, x^3)"]],
  [["x^2 y + y = 1"], [], ["1 3 (x, 1/(x^2 + 1))"]],
  [["x^2 + y^2 = 1"], [], ["1 2 ideal(x^2 + y^2 - 1) in y"]],
  [["x + y = y + x"], [], ["2 1 (x, y)"]],
  [["x^2 = 1"], ["{x = -1}", "{x = 1}"], []],
  [["x = y", "x = y + 1"], [], []],
  [["y/x = x"], [], ["1 2 (x, x^2); x != 0"]],
  [["x y", "x != 0", "y != 1"], [], ["1 1 (x, 0); x != 0"]],
  [["x y (x + 1)", "x >= 0"], [], ["1 1 (0, y)", "1 1 (x, 0); x >= 0"]],
  [["x (x^2 - 4)", "x (y - 3)", "x + y > 2"], ["{x = 2, y = 3}"], ["1 1 (0, y); x + y > 2"]],
  [["y = sqrt(x)"], [], ["1 2 (y^2, y, y); r1 >= 0"]],
  [["y sqrt(x) = -y"], [], ["1 2 ideal(y, r1^2 - x) in x; r1 >= 0"]],
  [
    ["x^2 = 2y^2", "(x - sqrt(2) y) (y - 1)"],
    ["{x = -1.4142135623730951, y = 1}"],
    ["1 1 (y*r1, y)"],
  ],
])("%j", async (equations, points, components) => {
  const found = await s.solutionSet(equations);
  expect([texts(found.points), found.components.map(summary)]).toEqual([points, components]);
});

test("cyclic-4 is two hyperbolas", async () => {
  const set = await s.solutionSet(cyclic([..."abcd"]));
  expect(set.points).toEqual([]);
  expect(set.components.map(summary).sort()).toEqual([
    "1 2 (-1/d, -d, 1/d, d)",
    "1 2 (1/d, -d, -1/d, d)",
  ]);
  expect(fromJSON(JSON.stringify(toJSON(set)))).toEqual(set);
});

test("the imaginary unit splits a component, and is listed among the roots", async () => {
  const { components } = await s.solutionSet("(x^2 + y^2) (x - i)", { imaginaryUnit: "i" });
  expect(components.map(summary).sort()).toEqual(["1 1 (-i*y, y)", "1 1 (i*y, y)", "1 1 (i, y)"]);
  expect(String(components[0].roots.i)).toBe("sqrt(-1)");
});

test("it finds the surface, the curve and the points that a system was built from", async () => {
  const small = fc.integer({ min: -3, max: 3 });
  const triple = fc.tuple(small, small, small);
  await fc.assert(
    fc.asyncProperty(triple, triple, async ([a, b, c], [p, q, r]) => {
      const surface = [`(z - (${a}) x y - (${b}) x - 50)`];
      const curve = [`(x - (${c}) z^2)`, `(y - z - (${a}))`];
      const point = [`(x - (${p}))`, `(y - (${q}))`, `(z - (${r}))`];
      const equations = curve.flatMap((f) => point.map((g) => `${surface} ${f} ${g}`));
      const { points, components } = await s.solutionSet(equations);
      const isOnCurve = p === c * r * r && q === r + a;
      expect(texts(points)).toEqual(isOnCurve ? [] : [`{x = ${p}, y = ${q}, z = ${r}}`]);
      expect(components.map(({ dimension, degree }) => [dimension, degree])).toEqual([
        [2, a === 0 ? 1 : 2],
        [1, c === 0 ? 1 : 2],
      ]);
      for (const [at, { ideal, parametrization }] of components.entries()) {
        for (const f of [surface, curve][at]) {
          const filledIn = f.replace(/[xyz]/g, (name) => `(${parametrization[name]})`);
          expect(String(fractionsOf(ideal.ring).element(filledIn))).toBe("0");
        }
      }
    }),
    { seed: 14, numRuns: 8 },
  );
});

test.each([
  ["solve", ["x y = 1"], { real: true, digits: 20 }],
  ["solve", ["x y = i"], { imaginaryUnit: "i" }],
  ["solve", ["x^2 < 2"], {}],
  ["solve", ["sqrt(x) = y"], {}],
  ["solveNumerically", ["x y = 1", "2 x y = 2"], { nonzero: "x" }],
  ["rationalPoints", ["x y = 1"], {}],
])("%s of %j names solutionSet, which takes the same arguments", async (name, ...args) => {
  await expect(s[name](...args)).rejects.toThrow("with solutionSet");
  expect((await s.solutionSet(...args)).components).toHaveLength(1);
});

test("solveNumerically names solve for what it does not take", async () => {
  for (const equations of [["x^2 = 4", "x > 0"], ["x = sqrt(4)"]]) {
    await expect(s.solveNumerically(equations)).rejects.toThrow("Use solve");
    expect(texts(await s.solve(equations))).toEqual(["{x = 2}"]);
  }
});
