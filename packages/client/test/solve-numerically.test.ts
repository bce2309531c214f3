import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Complex, fromJSON, polynomialRing, toJSON } from "@m2js/algebra-types";
import { IncompleteSolutionsError, type NumericalSolution, Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { afterAll, describe, expect, test, vi } from "vitest";
import { ownSession, tapped } from "./live-session.js";
import { cyclic, katsura, parts, residual, sharedSession } from "./solve-fixtures.js";

const s = sharedSession();
const folder = mkdtempSync(join(tmpdir(), "m2js-solve-"));
afterAll(() => rmSync(folder, { recursive: true }));

const summary = (solutions: readonly NumericalSolution[]): unknown[] =>
  solutions.map(({ multiplicity, isReal }) => [multiplicity, isReal]);

const near = (solutions: readonly NumericalSolution[]): unknown[] =>
  parts(solutions).map((row) => row.map((part) => (part === 0 ? 0 : expect.closeTo(part, 10))));

/** Over CC there is no exact solver to fall back on, so these results are PHCpack's own. */
const overCC = { ring: polynomialRing("x y", { coefficients: "CC" }) };

describe("solveNumerically", () => {
  test.each(["a b c d e", "e i I pi x_1"])("cyclic-5 in %s is as solve has it", async (names) => {
    const equations = cyclic(names.split(" "));
    const [solutions, exact] = [await s.solveNumerically(equations), await s.solve(equations)];
    expect(solutions).toHaveLength(70);
    expect(solutions.filter(({ isReal }) => isReal)).toHaveLength(10);
    expect(summary(solutions)).toEqual(summary(exact));
    expect(parts(solutions)).toEqual(near(exact));
    expect(await s.mixedVolume(equations)).toBe(70);
  });

  test("cyclic-6, whose 156 solutions are past the exact fallback", async () => {
    const equations = cyclic([..."abcdef"]);
    const solutions = await s.solveNumerically(equations);
    expect(new Set(parts(solutions).map(String)).size).toBe(156);
    expect(solutions.filter(({ isReal }) => isReal)).toHaveLength(24);
    expect(residual(equations, solutions)).toBeLessThan(1e-12);
  });

  test.each([
    [["x^2 + y^2 = 1", "y = x^2 - 1"]],
    [["x^2", "y^3"]],
    [["(x - 1)^3", "y^2 = x"]],
    [["y = 1", "x + y = 3"]],
    [["x*y", "x + y = 3"]],
    [["y/x = 1", "y = x^2"]],
    [["x*y = 1", "x*y = 2"]],
    [["x^2 = -2", "y = x^2"]],
  ])("%j is as solve has it", async (equations) => {
    const exact = await s.solve(equations);
    for (const options of [{}, overCC]) {
      const solutions = await s.solveNumerically(equations, options);
      expect(summary(solutions)).toEqual(summary(exact));
      expect(parts(solutions)).toEqual(near(exact));
    }
  });

  test.each(["(x - 1)^2 = -1/10^40", "(x - 1)^2 = 1/10^40", "(x - 2)^7", "x^2 = 1/10^400"])(
    "%s is beyond doubles, and still right",
    async (equation) => {
      const [solutions, exact] = [await s.solveNumerically(equation), await s.solve(equation)];
      expect(summary(solutions)).toEqual(summary(exact));
      expect(parts(solutions)).toEqual(parts(exact));
    },
  );

  test("solutions within 10^-7 of a pole are kept, and the poles are not", async () => {
    const equations = [
      "1/x + 1/(y - 1) + z^5 = 3",
      "x^5/(z + 2) + y^2 = 1",
      "x*y^4 + z^3 = 7/(x + y)",
    ];
    const solutions = await s.solveNumerically(equations);
    expect(new Set(parts(solutions).map(String)).size).toBe(158);
  });

  test("one unknown of high degree", async () => {
    const solutions = await s.solveNumerically("x^300 = x + 1");
    expect(new Set(parts(solutions).map(String)).size).toBe(300);
    expect(solutions.filter(({ isReal }) => isReal)).toHaveLength(2);
  });

  test("complex coefficients", async () => {
    const { ring } = overCC;
    const f = ring.polynomial("x^2").subtract(new Complex(0, 2));
    expect(parts(await s.solveNumerically([f, "y = 0.5"]))).toEqual([
      [-1, -1, 0.5, 0],
      [1, 1, 0.5, 0],
    ]);
  });

  test("real and nonzero, a Ref to the result, and JSON", async () => {
    const options = { real: true, nonzero: "x" };
    await using ref = await s.solveNumerically.ref(["x (x^3 - 8)", "x (y - 1)"], options);
    const solutions = await ref.value();
    expect(parts(solutions)).toEqual([[2, 0, 1, 0]]);
    expect(fromJSON(JSON.parse(JSON.stringify(toJSON(solutions))))).toEqual(solutions);
  });

  test("the same call gives the same bits", async () => {
    expect(await s.solveNumerically(katsura(4))).toEqual(await s.solveNumerically(katsura(4)));
  });

  test("solutions that cannot be accounted for are an error that keeps the others", async () => {
    const call = s.solveNumerically(["(x - 1)^9 (x + 5)", "y = x^2 + x"], overCC);
    const error = await call.catch((reason: unknown) => reason);
    expect(error).toBeInstanceOf(IncompleteSolutionsError);
    expect(error).toMatchObject({ code: "limit", message: expect.stringContaining("has 10") });
    expect(parts((error as IncompleteSolutionsError).solutions)).toEqual([
      [expect.closeTo(-5, 10), 0, expect.closeTo(20, 10), 0],
    ]);
  });

  test.each([
    [cyclic([..."abcd"]), 1],
    [["x (x + y - 1)", "x (x - y + 3)"], 1],
    [["x + y + z"], 2],
  ])("%j has infinitely many solutions", async (equations, dimension) => {
    const code = "positive-dimensional";
    await expect(s.solveNumerically(equations)).rejects.toMatchObject({ code, dimension });
  });

  test("a system must be square", async () => {
    await expect(s.solveNumerically(["x = 1", "x^2 = 1"])).rejects.toThrow(/has 2 for 1 \(x\)/);
    await expect(s.mixedVolume(["x + y"])).rejects.toThrow(/has 1 for 2 \(x, y\)/);
  });
});

test.each([
  [["x*y + x + 1", "x*y + y + 2"], 2],
  [["x^3 + y + 1", "y^4 + x + 1"], 12],
  [["x^5 + x^2"], 3],
  [["x + 1/x = y", "y = 3"], 2],
  [["x*y", "x + y + 1"], 0],
  [["x*y = 1", "x*y = 2"], 0],
  [["x^2 = 1", "x + y = y"], 0],
])("the mixed volume of %j is %i", async (equations, volume) => {
  expect(await s.mixedVolume(equations)).toBe(volume);
});

describe("the machine that runs M2", () => {
  test("no file is left, also after an abort or a close", async () => {
    const temporary = join(folder, "it's temporary");
    mkdirSync(temporary);
    const left = (): string[] => readdirSync(temporary).filter((name) => !name.startsWith("M2-"));
    await using own = new Session(localSpawn({ env: { ...process.env, TMPDIR: temporary } }));
    expect(await own.solveNumerically("x^2 = 2")).toHaveLength(2);
    expect(left()).toEqual([]);

    const controller = new AbortController();
    const call = own.withOptions({ signal: controller.signal }).solveNumerically(katsura(14));
    const isTracking = (): boolean =>
      left().some((name) => existsSync(join(temporary, name, "report")));
    await vi.waitUntil(isTracking, { timeout: 100_000 });
    controller.abort("enough");
    await expect(call).rejects.toBe("enough");
    await vi.waitUntil(() => left().length === 0, { timeout: 100_000 });
    expect(await own.mixedVolume("x^2 = 2")).toBe(2);

    const cut = own.solveNumerically(katsura(14)).catch((reason: unknown) => reason);
    await vi.waitUntil(isTracking, { timeout: 100_000 });
    await own.close();
    expect(await cut).toMatchObject({ code: "session-lost" });
    await vi.waitUntil(() => left().length === 0, { timeout: 100_000 });
  });

  test("without PHCpack the error says how to get it", async () => {
    const where = (name: string): string =>
      execFileSync("sh", ["-c", 'command -v "$0"', name], { encoding: "utf8" }).trim();
    const bin = join(folder, "bin");
    mkdirSync(bin);
    const programs = dirname(where("phc"));
    for (const name of readdirSync(programs)) {
      if (name !== "phc") symlinkSync(join(programs, name), join(bin, name));
    }
    await using own = new Session(
      localSpawn({ m2Path: where("M2"), env: { ...process.env, PATH: bin } }),
    );
    const error = { code: "not-found", message: expect.stringContaining("apt install phcpack") };
    await expect(own.solveNumerically("x^2 = 2")).rejects.toMatchObject(error);
    await expect(own.mixedVolume("x^2 = 2")).rejects.toMatchObject(error);
    expect(await own.solve("x^2 = 2")).toHaveLength(2);
  });
});

test("without a count, the paths alone give the solutions or the doubt", async () => {
  let skipped = 0;
  const uncounted = ownSession(
    {},
    tapped((text) =>
      text.replace("deadline := cpuTime() + seconds;", () => `return null; ${++skipped};`),
    ),
  );
  const multiplicities = async (...equations) =>
    (await uncounted.solveNumerically(equations)).map((solution) => solution.multiplicity);
  expect(await multiplicities("x^2 = 2", "y^2 = x")).toEqual([1, 1, 1, 1]);
  expect(await multiplicities("x y = 1", "x y + x = 3")).toEqual([1]);
  expect(await multiplicities("x^2 + y^2 = 1", "y = x^2 - 1")).toEqual([1, 2, 1]);
  await expect(multiplicities("x y = 1")).rejects.toThrow("as many equations as unknowns");
  expect(skipped).toBe(1);
});
