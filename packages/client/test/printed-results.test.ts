import { deepStrictEqual } from "node:assert";
import { fromJSON, toJSON, toLatex } from "@m2js/algebra-types";
import { expect, test } from "vitest";
import { sharedSession } from "./live-session.js";

const s = sharedSession();

test("a factorisation prints as a product, and equals its plain record", async () => {
  const factored = await s.factorInteger(-4);
  expect([String(factored), toLatex(factored)]).toEqual(["-2^2", "-2^{2}"]);
  deepStrictEqual(factored, { unit: -1n, factors: [{ factor: 2n, power: 2 }] });
  expect(String(await (await s.factorInteger.ref(12)).value())).toBe("2^2 * 3");
});

test("solutions print as their coordinates", async () => {
  expect(String(await s.solve(["x^2 = 1", "2y = x"]))).toBe("{x = -1, y = -1/2},{x = 1, y = 1/2}");
});

test("a normal form prints as its matrices", async () => {
  expect(String(await s.smithNormalForm([[2]]))).toBe(
    "D = matrix {{2}}, P = matrix {{1}}, Q = matrix {{1}}",
  );
});

test.each([
  [["a x = b"], "x", "{x = b/a} if a != 0"],
  [["x^2 = a", "x > 0"], "x", "{x = -sqrt(a) or x = sqrt(a)} if a != 0 only where x > 0"],
  [["x^5 + a x + 1"], "x", "{x^5 + a*x + 1 = 0}"],
  [["(x - a) (x - 1)"], "x", "{x = a} or {x = 1}"],
  [["x = a", "x = b"], "x", "no solutions if a - b != 0"],
  [["x = sqrt(2) a"], "x", "{x = a*sqrt(2)}"],
  [["sqrt(x) = a"], "x", "{x = a^2, r1 = a} only where r1 >= 0 with r1 = sqrt(x)"],
])("the general solution of %j prints with its conditions", async (equations, unknowns, text) => {
  const general = await s.solveFor(equations, unknowns);
  expect(String(general)).toBe(text);
  expect(String(fromJSON(toJSON(general)))).toBe(text);
});

test.each([
  [["x (x - 2)", "x (y - 3)"], "{x = 2, y = 3}; or {x = 0} for any y"],
  [["x^2 + y^2 = 1"], "{x^2 + y^2 - 1 = 0} of dimension 1"],
  [["x y = 1"], "{x*y - 1 = 0} of dimension 1"],
  [["x = sqrt(2) y"], "{x = y*r1} for any y with r1 = sqrt(2)"],
  [["x = 1", "x = 2"], "no solutions"],
])("the solution set of %j prints as its parts", async (equations, text) => {
  const set = await s.solutionSet(equations);
  expect(String(set)).toBe(text);
  expect([...set.points, ...set.components].join("; or ") || "no solutions").toBe(text);
});

test("a general solution is typeset", async () => {
  expect(toLatex(await s.solveFor(["a x = 1"], "x"))).toBe(
    "\\left\\{x = \\frac{1}{a}\\right\\}\\text{ if }a \\neq 0",
  );
});

test("points over a field print as their coordinates, and equal their plain records", async () => {
  const points = await s.rationalPoints("x^2 = 2", { coefficients: "ZZ/7" });
  expect([String(points), toLatex(points[0])]).toEqual([
    "{x = -3},{x = 3}",
    "\\left\\{x = -3\\right\\}",
  ]);
  deepStrictEqual(points, [{ x: -3n }, { x: 3n }]);
  const [odd] = await s.rationalPoints("toLatex = 1", { coefficients: "ZZ/7" });
  deepStrictEqual(odd, { toLatex: 1n });
});
