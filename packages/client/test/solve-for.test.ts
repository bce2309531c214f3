import {
  fractionsOf,
  fromJSON,
  polynomialRing,
  Rational,
  toJSON,
  toLatex,
} from "@m2js/algebra-types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { texts } from "./live-session.js";
import { parts, sharedSession } from "./solve-fixtures.js";

const s = sharedSession();
const small = fc.integer({ min: -3, max: 3 });

/** The points that a general solution's formulas give at some values of the parameters. */
function byFormulas({ branches }, values) {
  return branches.flatMap(({ unknowns, formulas }) =>
    unknowns.reduce(
      (points, name) =>
        points.flatMap((point) =>
          formulas[name].map((f) => ({ ...point, [name]: f.evaluate(point) })),
        ),
      [values],
    ),
  );
}

/** Checks that the formulas and `at` give the same set of points. */
async function expectAgreement(general, values) {
  const [formulas, solved] = [
    byFormulas(general, values),
    (await general.at(values)).map(({ point }) => point),
  ];
  const isAmong = (list) => (p) =>
    list.some((q) => general.unknowns.every((name) => p[name].subtract(q[name]).abs() < 1e-6));
  expect(formulas.every(isAmong(solved)) && solved.every(isAmong(formulas))).toBe(true);
}

describe("worked examples", () => {
  test("the quadratic formula", async () => {
    const general = await s.solveFor(["a x^2 + b x + c"], ["x"]);
    expect(general).toMatchObject({ count: 2, unknowns: ["x"], parameters: ["a", "b", "c"] });
    expect(texts(general.nonzero)).toEqual(["a"]);
    const [{ equations, formulas }] = general.branches;
    expect(texts(equations)).toEqual(["a*x^2 + b*x + c"]);
    expect(texts(formulas.x)).toEqual([
      "(-b - sqrt(b^2 - 4*a*c))/(2*a)",
      "(-b + sqrt(b^2 - 4*a*c))/(2*a)",
    ]);
    expect(toLatex(formulas.x[1])).toBe("\\frac{-b + \\sqrt{b^{2} - 4 a c}}{2 a}");
    expect(texts(await general.at({ a: 0, b: 2, c: -1 }))).toEqual(["{x = 1/2}"]);
    expect(texts(await general.at({ a: 1, b: -2, c: 1 }))).toEqual(["{x = 1} (multiplicity 2)"]);
    expect(await general.at({ a: 0, b: 0, c: 1 })).toEqual([]);
    await expect(general.at({ a: 0, b: 0, c: 0 })).rejects.toMatchObject({ dimension: 1 });
    expect(fromJSON(JSON.stringify(toJSON(general)))).toEqual(general);
  });

  test("a two-link arm", async () => {
    const arm = ["l1 c1 + l2 c2 = a", "l1 s1 + l2 s2 = b", "c1^2 + s1^2 = 1", "c2^2 + s2^2 = 1"];
    const general = await s.solveFor(arm, ["c1", "s1", "c2", "s2"]);
    expect(general.count).toBe(2);
    expect(texts(await general.at({ l1: 1, l2: 1, a: 1, b: 1 }))).toEqual([
      "{c1 = 0, s1 = 1, c2 = 1, s2 = 0}",
      "{c1 = 1, s1 = 0, c2 = 0, s2 = 1}",
    ]);
    await expectAgreement(general, { l1: 3, l2: 2, a: 1, b: 4 });
  });
});

test.each([
  [
    ["a x + b y = e", "c x + d y = f"],
    "x y",
    1,
    ["b*c - a*d"],
    ["y: (c*e - a*f)/(b*c - a*d); x: (-d*e + b*f)/(b*c - a*d)"],
  ],
  [["x^2 = a^2"], "x", 2, [], ["x: -a", "x: a"]],
  [["(x - a)^2"], "x", 1, [], ["x: a"]],
  [["a (x - 1)"], "x", 1, ["a"], ["x: 1"]],
  [["x = a", "x = b"], "x", 0, ["a - b"], []],
  [["x^2/x = a"], "x", 1, ["a"], ["x: a"]],
  [["1/f = 1/u + 1/v"], "v", 1, ["u", "f", "f - u"], ["v: -f*u/(f - u)"]],
  [["b x^3 = a"], "x", 3, ["b"], ["x: ∛(a/b), (-∛(a/b) + i√3∛(a/b))/2, (-∛(a/b) - i√3∛(a/b))/2"]],
  [["x^5 + a x + 1", "y = x^2"], "y x", 5, [], ["y: x^2"]],
  [["x^2 = 2", "y = a x"], "y x", 2, [], ["x: -√2, √2; y: a*x"]],
  [["sqrt(2) x = a"], "x", 1, [], ["x: a√2/2"]],
  [["x^2 = 2 a^2", "x = sqrt(2) a"], "x", 1, [], ["x: a√2"]],
  [["T = 2 p sqrt(L/g)"], "T", 1, ["g"], ["T: 2*p√(L/g)"]],
])("%j for %s", async (equations, unknowns, count, nonzero, formulas) => {
  const general = await s.solveFor(equations, unknowns);
  const shown = general.branches.map((branch) =>
    Object.entries(branch.formulas)
      .map(([name, list]) => `${name}: ${list.map((f) => f.toUnicode()).join(", ")}`)
      .join("; "),
  );
  expect([general.count, texts(general.nonzero).sort(), shown]).toEqual([
    count,
    nonzero.sort(),
    formulas,
  ]);
});

test("the formulas hold exactly where nothing in nonzero vanishes", async () => {
  const linear = fc.tuple(small, small, small).map(([p, q, r]) => `(${p} a + ${q} b + ${r})`);
  await fc.assert(
    fc.asyncProperty(fc.array(linear, { minLength: 5, maxLength: 5 }), async ([u, v, w, p, q]) => {
      // Built from x = v/u and x^2 = w. Each factor in a or b adds solutions at special values.
      const equations = [
        `(a - 1) ((a + b + ${u}^2 + 1) x - ${v}) (x^2 - ${w})`,
        `b (y - ${p} x - ${q})`,
      ];
      const general = await s.solveFor(equations, "y x");
      expect(general.branches.reduce((sum, { count }) => sum + count, 0)).toBe(general.count);
      expect((await general.at({ a: 101, b: 1009 })).length).toBe(general.count);
      for (const values of [
        { a: 1, b: 1 },
        { a: 2, b: 0 },
      ])
        expect(general.nonzero.map((f) => String(f.substitute(values)))).toContain("0");
      for (const values of [
        { a: 0, b: 1 },
        { a: -1, b: -1 },
        { a: 2, b: 3 },
      ])
        if (general.nonzero.every((f) => !f.substitute(values).isZero()))
          await expectAgreement(general, values);
    }),
    { seed: 14, numRuns: 8, endOnFailure: true },
  );
});

test("inequalities and roots of unknowns are conditions, which at decides", async () => {
  const general = await s.solveFor(["sqrt(x + a) = x", "x < 10"], "x");
  expect(general.conditions).toEqual(["r1 >= 0", "x < 10"]);
  expect([String(general.roots.r1), String(general.branches[0].formulas.r1)]).toEqual([
    "sqrt(a + x)",
    "x",
  ]);
  expect(texts(await general.at({ a: 2 }))).toEqual(["{x = 2}"]);
  expect(await general.at({ a: 110 })).toEqual([]);
});

test("at takes numbers of every exact kind", async () => {
  const general = await s.solveFor("x = sqrt(a) + 1/b", "x", { imaginaryUnit: "i" });
  const [, { exact }] = await s.solve("x^2 = 1/2");
  expect(parts(await general.at({ a: -4n, b: 0.1 }))).toEqual([[10, 2]]);
  expect(parts(await general.at({ a: "2i", b: new Rational(1, 2) }))).toEqual([[3, 1]]);
  expect(parts(await general.at({ a: "0", b: exact.x.formula }))).toEqual([[Math.SQRT2, 0]]);
  expect(await general.at({ a: 1, b: 0 })).toEqual([]);
});

test("the result outlives its call's signal, and has a Ref", async () => {
  const controller = new AbortController();
  const general = await s.withOptions({ signal: controller.signal }).solveFor("x = a", "x");
  controller.abort();
  expect(await general.at({ a: 1 })).toHaveLength(1);
  await using ref = await s.solveFor.ref("x^2 = a", "x");
  expect((await ref.value()).count).toBe(2);
});

test("names that Macaulay2 reserves work, and the session's do not change", async () => {
  await s.evaluate("r = 7");
  const names = await s.ls();
  const general = await s.solveFor("dim = pi r^2", "pi");
  expect(String(general.branches[0].formulas.pi)).toBe("dim/(r^2)");
  expect([await s.ls(), await s.evaluate("r")]).toEqual([names, 7n]);
});

describe("remedies", () => {
  test("a list of unknowns, or parameters in the coefficients, lead from solve to solveFor", async () => {
    await expect(s.solve(["a x = 1"], ["x"])).rejects.toThrow("use solveFor");
    await expect(s.solve(["a x = 1"])).rejects.toThrow("with solveFor");
    const ring = polynomialRing("x", { coefficients: fractionsOf(polynomialRing("a")) });
    const f = ring.polynomial("x/a - 1");
    await expect(s.solve(f)).rejects.toThrow("Use solveFor");
    const general = await s.solveFor(f, ring.polynomial("x"));
    expect(texts([...general.nonzero, ...general.branches[0].formulas.x])).toEqual(["a", "a"]);
  });

  test("with too many unknowns, it names some that work", async () => {
    const equations = ["x + y = a", "z = a^2"];
    const error = await s.solveFor(equations, "x y z").catch((reason) => reason);
    expect(error).toMatchObject({ code: "positive-dimensional", dimension: 1 });
    const [, fewer] = /Solve for (.*) alone/.exec(error.message);
    expect((await s.solveFor(equations, fewer)).count).toBe(1);
  });

  test("dependent roots of parameters", async () => {
    await expect(s.solveFor("x = sqrt(a) + sqrt(4a)", "x")).rejects.toThrow("fewer roots");
    expect((await s.solveFor("x = 3 sqrt(a)", "x")).count).toBe(1);
  });
});

test.each([
  [["a x = 1"], /then the unknowns/],
  [["a x = 1", []], /then the unknowns/],
  [["a x = 1", "z"], /no variable z .* It has a, x/],
  [["a x = 1", "x x"], /twice/],
  [["a x = 1", "y = 2", ["x", "y"]], /in one array/],
])("bad input %j", async (args, message) => {
  await expect(s.solveFor(...args)).rejects.toThrow(message);
});

test.each([
  [{}, /needs a value for a/],
  [{ a: 1, x: 1 }, /x is not a parameter/],
  [{ a: "x" }, /must be a number/],
  [{ a: Number.NaN }, /must be a number/],
  [[1], /a value for each parameter/],
])("bad values %j", async (values, message) => {
  await expect((await s.solveFor("a x = 1", "x")).at(values)).rejects.toThrow(message);
});
