import { fromJSON, Ideal, polynomialRing, Rational, toJSON } from "@m2js/algebra-types";
import { PositiveDimensionalError, type Solution } from "@m2js/client";
import { describe, expect, test } from "vitest";
import { cyclic, katsura, parts, residual, sharedSession } from "./solve-fixtures.js";

const s = sharedSession();

const rationals = (solutions: Solution[]): string[] =>
  solutions.map(({ exact, multiplicity }) => {
    const values = Object.values(exact).map(({ rational }) => String(rational));
    return `${values.join(" ")} x${multiplicity}`;
  });

describe("worked examples", () => {
  test("a plane, a sphere and a cone", async () => {
    const equations = ["x + y + z", "x^2 + y^2 + z^2 - 9", "x^2 + y^2 - z^2"];
    const solutions = await s.solve(equations);
    const r = Math.sqrt(4.5);
    expect(parts(solutions)).toEqual([
      [-r, 0, 0, 0, r, 0],
      [0, 0, -r, 0, r, 0],
      [0, 0, r, 0, -r, 0],
      [r, 0, 0, 0, -r, 0],
    ]);
    expect(residual(equations, solutions)).toBeLessThan(1e-14);
    expect(String(solutions[0].exact.x.minimalPolynomial)).toBe("x^2 - 9/2");
    expect(solutions[0].exact.x).not.toHaveProperty("rational");
    expect(solutions[0].exact.y.rational).toEqual(new Rational(0n));
  });

  test("a denominator's zeros are no solutions", async () => {
    expect(rationals(await s.solve(["y/x = 1", "y = x^2"]))).toEqual(["1 1 x1"]);
  });

  test("a parabola touches a circle", async () => {
    const solutions = await s.solve(["x^2 + y^2 = 1", "y = x^2 - 1"]);
    expect(rationals(solutions)).toEqual(["-1 0 x1", "0 -1 x2", "1 0 x1"]);
  });

  test.each(["a b c d e", "e i I pi x_1", "constructor then α p_(0,1) p"])(
    "cyclic-5 in %s",
    async (names) => {
      const equations = cyclic(names.split(" "));
      const solutions = await s.solve(equations);
      expect(Object.keys(solutions[0].point).sort()).toEqual(names.split(" ").sort());
      expect(new Set(parts(solutions).map(String)).size).toBe(70);
      expect(solutions.map(({ isReal }) => isReal)).toEqual(solutions.map((_, k) => k < 10));
      expect(residual(equations, solutions)).toBeLessThan(1e-13);
    },
  );

  test("Katsura-6 to 40 digits", async () => {
    const solutions = await s.solve(katsura(6), { digits: 40 });
    expect(new Set(parts(solutions).map(String)).size).toBe(64);
    expect(solutions.filter(({ isReal }) => isReal)).toHaveLength(32);
    expect(residual(katsura(6), solutions)).toBeLessThan(1e-40);
  });
});

describe("structure", () => {
  test.each([
    [["x^2", "x*y", "y^2"], ["0 0 x3"]],
    [
      ["x^2 (x - 1)^3", "y^2"],
      ["0 0 x4", "1 0 x6"],
    ],
    [
      ["x^2 = x", "y^2 = y"],
      ["0 0 x1", "0 1 x1", "1 0 x1", "1 1 x1"],
    ],
    [
      ["x (x - 2)", "y (y - 1)", "x*y"],
      ["0 0 x1", "0 1 x1", "2 0 x1"],
    ],
    [["(x - 0.1)^200"], ["1/10 x200"]],
    [["x = 1", "0 = 0", "2x = 2"], ["1 x1"]],
    [["x^2/x = 0"], []],
    [["x = 1", "x = 2"], []],
    [["x*y = 1", "x*y = 2"], []],
    [["1 = 0"], []],
    [["1 = 1"], [" x1"]],
  ])("%j", async (equations, expected) => {
    expect(rationals(await s.solve(equations))).toEqual(expected);
  });

  test("irrational points keep their own multiplicities", async () => {
    const solutions = await s.solve(["(x^2 - 2)^2 (x^2 + 3)", "(y - x)^3"]);
    expect(solutions.map(({ multiplicity }) => multiplicity)).toEqual([6, 6, 3, 3]);
    expect(solutions.map(({ exact }) => String(exact.y.minimalPolynomial))).toEqual([
      ...["y^2 - 2", "y^2 - 2"],
      ...["y^2 + 3", "y^2 + 3"],
    ]);
  });

  test("nonzero removes points and whole curves", async () => {
    const equations = ["x (x - 2)^2", "x (y - 3)"];
    expect(rationals(await s.solve(equations, { nonzero: ["x"] }))).toEqual(["2 3 x2"]);
    expect(rationals(await s.solve("x^3 = x", { nonzero: "x/(x + 1)" }))).toEqual(["1 x1"]);
    expect(await s.solve("x = 1", { nonzero: ["0"] })).toEqual([]);
  });

  test("infinitely many solutions are an error with the dimension", async () => {
    const error = await s.solve(["x + y + z = 1"]).catch((reason: unknown) => reason);
    expect(error).toBeInstanceOf(PositiveDimensionalError);
    expect(error).toMatchObject({ code: "positive-dimensional", dimension: 2 });
    expect(String(error)).toContain("dimension 2");
    await expect(s.solve(cyclic([..."abcd"]))).rejects.toMatchObject({ dimension: 1 });
    await expect(s.solve("x = x")).rejects.toMatchObject({ dimension: 1 });
  });

  test("the order of the equations does not show", async () => {
    const equations = ["x10^2 + x2^2 = 3", "x2^3 = x10 + 1"];
    const solutions = await s.solve(equations);
    expect(Object.keys(solutions[0].point)).toEqual(["x2", "x10"]);
    expect(toJSON(await s.solve(equations.toReversed()))).toEqual(toJSON(solutions));
  });
});

describe("arguments", () => {
  const R = polynomialRing("y x", { coefficients: "ZZ" });
  const [f, g] = [R.polynomial("2y - 1"), R.polynomial("x - 3")];

  test("values, Refs and promises", async () => {
    const ideal = new Ideal(R, [f, g]);
    const calls = [
      s.solve([f, g]),
      s.solve(f, g, { real: true }),
      s.solve(ideal, undefined),
      s.solve([f, "x/3 = 1"]),
      s.solve(["x = 3", "y = 0.5"], { ring: R }),
      s.solve(Promise.resolve([f]), Promise.resolve(g)),
      s.solve(s.evaluate.ref`${ideal}`),
      s.solve(s.evaluate.ref`gb ${ideal}`),
      s.solve([s.evaluate.ref`${f}`, g], { nonzero: s.evaluate.ref`{${f} + 1}` }),
    ];
    for (const solutions of await Promise.all(calls)) {
      expect(rationals(solutions)).toEqual(["1/2 3 x1"]);
    }
  });

  test("the relations of a quotient and the denominator of a fraction count", async () => {
    const inQuotient = s.evaluate.ref("(() -> (A := QQ[a]/(a^2 - 4); B := A[b]; b - a - 1))()");
    expect(rationals(await s.solve(inQuotient))).toEqual(["-1 -2 x1", "3 2 x1"]);
    const fractions = s.evaluate.ref("(() -> (F := frac(QQ[a, b]); {b/a - 1, b - a^2}))()");
    expect(rationals(await s.solve(fractions))).toEqual(["1 1 x1"]);
  });

  test("a Ref to the result gives the same solutions", async () => {
    await using ref = await s.solve.ref(["x^3 = 2"], { digits: 30, real: true });
    const solutions = await ref.value();
    expect(solutions).toHaveLength(1);
    expect(solutions[0].point.x.real.toDecimal(30)).toBe("1.25992104989487316476721060728");
  });

  test("solutions survive JSON", async () => {
    const solutions = await s.solve(["constructor^2 = -2", "3y = 1"], { digits: 25 });
    expect(fromJSON(JSON.parse(JSON.stringify(toJSON(solutions))))).toEqual(solutions);
  });

  test("the session's variables and rings neither matter nor change", async () => {
    await s.evaluate("p = 7; T = 8; I = 9;");
    await s.ring(["x", "y", "z"], { coefficients: "ZZ/5" });
    const names = await s.ls();
    expect(rationals(await s.solve(["x = 7", "y^2 = 0"], { nonzero: "x" }))).toEqual(["7 0 x2"]);
    expect(await s.ls()).toEqual(names);
    expect(await s.evaluate("{p, T, I, char ring x}")).toEqual([7n, 8n, 9n, 5n]);
    expect(String((await s.ideal("x + y")).ring.coefficients)).toBe("ZZ/5");
  });

  const over = (coefficients: string) => polynomialRing("x", { coefficients }).polynomial("x - 1");
  test.each<[unknown[], string, RegExp]>([
    [[[]], "invalid-argument", /at least one equation/],
    [[["x", 3]], "invalid-argument", /must be text.*not 3/],
    [["x", { digit: 3 }], "invalid-argument", /no option "digit"/],
    [["x", { digits: 2.5 }], "invalid-argument", /digits.*2\.5/],
    [["x", { real: "yes" }], "invalid-argument", /true or false/],
    [["x", { ring: "QQ" }], "invalid-argument", /must be a Ring/],
    [[over("ZZ/7")], "invalid-argument", /ZZ\/7/],
    [[over("RR")], "invalid-argument", /solveNumerically/],
    [["x", { nonzero: "w" }], "parse", /w/],
    [['x); run "touch f"; (x'], "parse", /\^/],
  ])("bad input %#", async (args, code, message) => {
    const call = s.solve(...(args as string[]));
    await expect(call).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

describe("long work", () => {
  // M2 answers this at once; the digits would take hours.
  const endless = ["x^200 = x + 1", { digits: 100_000 }] as const;

  test("a timeout ends it", async () => {
    const call = s.withOptions({ timeout: 500 }).solve(...endless);
    await expect(call).rejects.toMatchObject({ code: "timeout" });
    expect(await s.solve("x = 1")).toHaveLength(1);
  });

  test("timers run meanwhile, and can abort it", async () => {
    const controller = new AbortController();
    let ticks = 0;
    const timer = setInterval(() => ++ticks === 20 && controller.abort("enough"), 20);
    const call = s.withOptions({ signal: controller.signal }).solve(...endless);
    await expect(call.finally(() => clearInterval(timer))).rejects.toBe("enough");
  });
});
