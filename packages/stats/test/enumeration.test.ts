import { type Counts, exactTest, markovBasis, type Statistic } from "@m2js/stats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { JOB, NO_THREE_WAY } from "./data.js";
import { enumeratedPValue, enumerateFiber, flat } from "./enumeration.js";
import { testSession } from "./session.js";

const s = testSession();

const tablesOf = (levels: number[], most: number): fc.Arbitrary<Counts> =>
  levels.reduceRight<fc.Arbitrary<never>>(
    (inner, length) => fc.array(inner, { minLength: length, maxLength: length }) as never,
    fc.nat(most) as never,
  );
const statistics = fc.constantFrom<Statistic>("probability", "pearson", "deviance");

describe("the exact method agrees with brute force", () => {
  // biome-ignore format: a table
  test.each([
    ["2×2", [2, 2], 20, {}],
    ["2×6", [2, 6], 3, {}],
    ["3×3", [3, 3], 4, {}],
    ["3×5", [3, 5], 1, {}],
    ["4×4", [4, 4], 1, {}],
    ["one-way", [4], 5, { margins: [] }],
    ["only the rows fixed", [2, 3], 3, { margins: [[0]] }],
    ["mutual independence", [2, 2, 2], 2, {}],
    ["conditional independence", [2, 2, 3], 3, { margins: [[0, 2], [1, 2]] }],
    ["no three-way interaction", [3, 3, 2], 2, { margins: NO_THREE_WAY }],
    ["a four-cycle", [2, 2, 2, 2], 1, { margins: [[0, 1], [1, 2], [2, 3], [0, 3]] }],
    ["quasi-independence", [4, 4], 2, { structuralZeros: [[0, 0], [1, 1], [2, 2], [3, 3]] }],
  ])("%s", async (name, levels, most, model) => {
    const property = fc.asyncProperty(tablesOf(levels, most), statistics, async (drawn, statistic) => {
      const table = name === "quasi-independence" ? drawn.map((row, i) => row.map((n, j) => (i === j ? 0 : n))) : drawn;
      const result = await exactTest(s, table, { ...model, statistic });
      const fiber = enumerateFiber(table, model);
      expect(result).toMatchObject({ method: "exact", standardError: 0, fiberSize: fiber.length });
      expect(result.pValue).toBeCloseTo(enumeratedPValue(table, model, statistic, result.fitted), 10);
      const extreme = (pick) => flat(table).map((_, cell) => fiber.reduce((best, { cells }) => pick(best, cells[cell]), fiber[0].cells[cell]));
      expect(flat(result.bounds.lower)).toEqual(extreme(Math.min));
      expect(flat(result.bounds.upper)).toEqual(extreme(Math.max));
      expect(result.bounds.areSharp).toBe(true);
      if (statistic !== "probability") return;
      const own = fiber.find(({ cells }) => String(cells) === String(flat(table))).probability;
      const tied = fiber.reduce((sum, { probability }) => sum + (Math.abs(probability / own - 1) < 1e-9 ? probability : 0), 0);
      expect(result.midPValue).toBeCloseTo(result.pValue - tied / 2, 10);
    });
    await fc.assert(property, { seed: 5, numRuns: 15 });
  });
});

test("the method is exact unless an option is for a chain, and can be forced", async () => {
  const exact = await exactTest(s, JOB);
  expect(exact.pValue).toBeCloseTo(0.782684939, 9);
  expect(exact).toMatchObject({
    method: "exact",
    fiberSize: 90_208_550,
    steps: 0,
    model: "independence",
  });
  const extreme = exact.histogram.reduce((sum, bin) => sum + (bin.isExtreme ? bin.count : 0), 0);
  expect(extreme / 2000).toBeCloseTo(0.78, 1);
  expect(JSON.parse(JSON.stringify(exact))).toEqual(exact);
  expect(await exactTest(s, JOB, { seed: 3, method: "exact" })).toEqual(exact);
  for (const options of [{ seed: 1 }, { steps: 1e4 }, { method: "chain", standardError: 0.1 }]) {
    expect((await exactTest(s, JOB, options as never)).method).toBe("chain");
  }
  await expect(exactTest(s, JOB, { method: "exact", steps: 5 })).rejects.toThrow("takes no steps");
});

test("a fibre that is too large is sampled, or refused if the method is forced", async () => {
  const large = JOB.map((row) => row.map((count) => (count + 1) * 1e6));
  const sampled = await exactTest(s, large);
  expect(sampled).toMatchObject({ method: "chain", moves: "markov-basis" });
  expect(sampled.pValueBound).toBeLessThan(1e-3);
  await expect(exactTest(s, large, { method: "exact" })).rejects.toMatchObject({ code: "limit" });
});

test("tiny p-values keep their digits, and huge counts their ties", async () => {
  // 2 / C(800, 400)
  const ways = Array.from({ length: 400 }, (_, k) => (401 + k) / (k + 1)).reduce((a, b) => a * b);
  expect(
    ((
      await exactTest(s, [
        [400, 0],
        [0, 400],
      ])
    ).pValue *
      ways) /
      2,
  ).toBeCloseTo(1, 9);
  expect(
    await exactTest(s, [
      [900, 0],
      [0, 900],
    ]),
  ).toMatchObject({ pValue: Number.MIN_VALUE, pValueBound: 1e-290 });
  const huge = await exactTest(s, [
    [3, 0],
    [4e12 - 3, 4e12],
  ]);
  expect(huge.pValue).toBeCloseTo(0.25, 9);
});

describe("without a Markov basis", () => {
  // biome-ignore format: a table
  test.each([
    [[[[2, 0, 1], [0, 2, 0], [1, 0, 1]], [[0, 1, 1], [1, 0, 1], [1, 2, 0]], [[0, 1, 0], [2, 0, 1], [0, 1, 2]]], { margins: NO_THREE_WAY }],
    [[[[3, 0], [0, 2], [1, 1]], [[0, 2], [2, 1], [0, 3]], [[1, 1], [0, 2], [3, 0]]], { margins: NO_THREE_WAY }],
    [[[0, 3, 0], [0, 0, 2], [2, 1, 0]], { structuralZeros: [[0, 0], [1, 1], [2, 2]] }],
  ])("a chain on the lattice finds the exact p-value: %#", async (table, model) => {
    const exact = await exactTest(s, table, model);
    const sampled = await exactTest(s, table, { ...model, basisTimeout: 0, seed: 1, steps: 2e5 });
    expect(exact.fiberSize).toBeGreaterThan(2);
    expect(sampled.moves).toBe("lattice");
    expect(sampled.warnings.join()).toContain("not guaranteed to reach every table");
    expect(sampled.standardError).toBeLessThan(0.02);
    expect(Math.abs(sampled.pValue - exact.pValue)).toBeLessThan(4 * sampled.standardError);
    expect(Math.abs(sampled.midPValue - exact.midPValue)).toBeLessThan(4 * sampled.standardError);
    for (const [cell, least] of flat(sampled.bounds.lower).entries()) {
      expect(least).toBeLessThanOrEqual(flat(exact.bounds.lower)[cell]);
      expect(flat(sampled.bounds.upper)[cell]).toBeGreaterThanOrEqual(flat(exact.bounds.upper)[cell]);
    }
  });

  test("moves that cannot leave the table without a negative count still reach the others", async () => {
    const table = [
      [2, 0, 0],
      [0, 0, 0],
      [0, 0, 2],
    ];
    const adjacent = (i, j) =>
      [0, 1, 2].map((r) => [0, 1, 2].map((c) => ([1, -1][r - i] ?? 0) * ([1, -1][c - j] ?? 0)));
    const moves = [adjacent(0, 0), adjacent(0, 1), adjacent(1, 0), adjacent(1, 1)];
    const result = await exactTest(s, table, { moves, seed: 1, steps: 2e5 });
    expect(result.moves).toBe("given");
    expect(Math.abs(result.pValue - 1 / 3)).toBeLessThan(Math.min(0.05, 4 * result.standardError));
  });
});

test("the user's own moves are checked", async () => {
  const moves = await markovBasis(s, { levels: [4, 4] });
  expect((await exactTest(s, JOB, { moves, seed: 1, steps: 2e5 })).pValue).toBeCloseTo(0.78, 1);
  await expect(exactTest(s, JOB, { moves: moves.slice(0, 2) })).rejects.toThrow(
    "span 2 directions",
  );
  await expect(exactTest(s, JOB, { moves: [JOB] })).rejects.toThrow("Move 0 changes the margins");
  await expect(exactTest(s, JOB, { moves: [[1, -1]] })).rejects.toThrow("has 2 entries");
});

test("a design matrix fixes any weighted sum", async () => {
  // The fibre is (1, 0, 1) and (0, 2, 0), for which 1/∏ count! is 1 and 1/2.
  const options = { designMatrix: [[2, 1, 0]] };
  const small = await exactTest(s, [0, 2, 0], options);
  expect(small).toMatchObject({ fiberSize: 2, degreesOfFreedom: 1, model: "a design matrix" });
  expect(small.pValue).toBeCloseTo(1 / 3, 12);
  const [exact, sampled] = await Promise.all(
    [{}, { seed: 1, steps: 2e5 }].map((more) => exactTest(s, [9, 5, 7], { ...options, ...more })),
  );
  expect(Math.abs(sampled.pValue - exact.pValue)).toBeLessThan(4 * sampled.standardError);
  await expect(exactTest(s, [1, 2, 3], { designMatrix: [[1], [1], [0]] })).rejects.toThrow(
    "transpose it",
  );
  await expect(exactTest(s, [1, 2, 3], { designMatrix: [[1, 0.5, 0]] })).rejects.toThrow(
    "whole numbers",
  );
});

test("the fit comes first, and outlasts an abort", async () => {
  const controller = new AbortController();
  const error = await exactTest(s, JOB, {
    signal: controller.signal,
    onFit: () => controller.abort(),
  }).catch((reason) => reason);
  expect(error).toBe(controller.signal.reason);
  expect(error.fit.pearson).toBeCloseTo(5.9655, 4);
});
