import { fromJSON, toJSON } from "@m2js/algebra-types";
import { type Counts, type ExactTestResult, exactTest, type Progress } from "@m2js/stats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chiSquareTail } from "../src/model/chi-square.js";
import { HAIR_EYE_COLOR, JOB, NO_THREE_WAY, UCB_ADMISSIONS } from "./data.js";
import { enumeratedPValue, enumerateFiber, flat } from "./enumeration.js";
import { testSession } from "./session.js";

const s = testSession();
const TEA = JSON.parse("[[3,1],[1,3]]");
const table = (json: string): Counts => JSON.parse(json);

function expectNear({ pValue, standardError }: ExactTestResult, truth: number): void {
  expect(Math.abs(pValue - truth)).toBeLessThanOrEqual(4 * standardError + 1e-12);
}

describe("R's figures", () => {
  test.each([
    ["[[3,1],[1,3]]", 0.4857142857],
    [JSON.stringify(JOB), 0.782684939],
    ["[[10,2],[3,15]]", 0.000536724119143],
    ["[[1000,0],[0,1]]", 0.000999000999001],
    ["[[1000000,1001500],[1001500,1000000]]", 0.134019430039],
    ["[[2,0,0,1,0,0],[0,1,0,0,2,0],[1,0,1,0,0,0],[0,0,0,2,0,1],[0,1,0,0,0,1]]", 0.106653346653],
    // Here another table is exactly as probable, though its cells are not a permutation.
    ["[[2,3],[6,1]]", 0.222222222222],
  ])("fisher.test of %s", async (json, p) => {
    const result = await exactTest(s, table(json), { seed: 1 });
    expect(result.standardError).toBeLessThanOrEqual(0.002);
    expect(result.warnings).toEqual([]);
    expectNear(result, p);
  });

  test("loglin of HairEyeColor with all two-way margins", async () => {
    const margins = [
      ["Hair", "Eye"],
      ["Hair", "Sex"],
      [1, "Sex"],
    ];
    const result = await exactTest(s, HAIR_EYE_COLOR, { margins, statistic: "deviance", seed: 1 });
    expect(result.deviance).toBeCloseTo(6.76125041877, 8);
    expect(result.pearson).toBeCloseTo(6.86902723864, 8);
    expect(result.observed).toBe(result.deviance);
    expect(result.degreesOfFreedom).toBe(9);
    expect(result.asymptoticPValue).toBeCloseTo(0.6619608081, 8);
    expect(flat(result.fitted)[0]).toBeCloseTo(32.79244060685, 8);
    expect(flat(result.fitted)[27]).toBeCloseTo(59.49874709735, 8);
    expect(result.standardError).toBeLessThanOrEqual(0.002);
    expect(result.pValue).toBeCloseTo(0.68, 1);
  });

  test("loglin of UCBAdmissions, Admit independent of Gender given Dept", async () => {
    const margins = [
      ["Admit", "Dept"],
      ["Gender", "Dept"],
    ];
    const result = await exactTest(s, UCB_ADMISSIONS, { margins, statistic: "pearson", seed: 1 });
    expect(result.deviance).toBeCloseTo(21.735506778, 8);
    expect(result.pearson).toBeCloseTo(19.938413378, 8);
    expect(result.degreesOfFreedom).toBe(6);
    expect(result.asymptoticPValue).toBeCloseTo(0.00284016430158, 10);
    expect(result.pValue).toBeCloseTo(0.003, 3);
  });

  test("loglin of quasi-independence, and the p-value by enumeration", async () => {
    const counts = table("[[0,5,2,1],[3,0,4,1],[1,2,0,6],[2,1,3,0]]");
    const model = { structuralZeros: [0, 1, 2, 3].map((k) => [k, k]) };
    const result = await exactTest(s, counts, { ...model, seed: 1 });
    expect(result.deviance).toBeCloseTo(9.82506052298, 8);
    expect(result.pearson).toBeCloseTo(9.96634188846, 8);
    expect(result.degreesOfFreedom).toBe(5);
    expectNear(result, enumeratedPValue(counts, model, "probability", result.fitted));
  });

  test.each([
    [0.5, 1, 0.479500122186953],
    [3.1, 1, 0.0782922941464102],
    [900, 1, 9.81342785429638e-198],
    [2, 2, 0.367879441171442],
    [4.5, 7, 0.720717273791149],
    [9.01, 7, 0.25193888456446],
    [138.29, 9, 2.3251118440376e-25],
    [2401, 2401, 0.496161957893922],
    [2403.5, 2401, 0.48178097002132],
    [3000, 2401, 5.11967680314039e-16],
  ])("pchisq(%d, %d)", (value, df, p) => {
    expect(chiSquareTail(value, df) / p).toBeCloseTo(1, 9);
  });
});

test("agrees with enumeration on small fibres of every kind of model", async () => {
  const models = [
    { levels: [3, 3], margins: [[0], [1]] },
    { levels: [2, 3], margins: [[0]] },
    { levels: [2, 2, 2], margins: [[0], [1], [2]] },
    { levels: [2, 3, 2], margins: [[0, 2], [1, 2], [2]] },
    { levels: [2, 3, 3], margins: NO_THREE_WAY },
    {
      levels: [2, 2, 2, 2],
      margins: [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
    },
    {
      levels: [2, 2, 2, 2],
      margins: [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 0],
      ],
    },
  ];
  const cases = fc.record({
    model: fc.constantFrom(...models),
    counts: fc.array(fc.constantFrom(0, 0, 1, 1, 2, 3), { minLength: 18, maxLength: 18 }),
    hasZero: fc.boolean(),
    statistic: fc.constantFrom("probability", "pearson", "deviance"),
  });
  for (const { model, counts, hasZero, statistic } of fc.sample(cases, { seed: 1, numRuns: 50 })) {
    const { levels, margins } = model;
    const stock = [hasZero ? 0 : counts[0], ...counts.slice(1)];
    const nest = ([length, ...rest]: number[]): Counts =>
      Array.from({ length }, () => (rest.length > 0 ? nest(rest) : stock.shift())) as Counts;
    const given = nest(levels);
    const hypothesis = { margins, structuralZeros: hasZero ? [levels.map(() => 0)] : [] };
    const result = await exactTest(s, given, { ...hypothesis, statistic, steps: 1e5, seed: 1 });
    expect(result.standardError).toBeLessThan(0.03);
    expectNear(result, enumeratedPValue(given, hypothesis, statistic, result.fitted));
    expect(result.steps === 0).toBe(enumerateFiber(given, hypothesis).length === 1);
    expect(result.warnings.join()).not.toContain("converge");
  }
});

describe("zeros", () => {
  test("a zero margin changes nothing but the fitted table's shape", async () => {
    const result = await exactTest(s, table("[[3,0,1],[0,0,0],[1,0,3]]"), { seed: 1 });
    expectNear(result, 0.4857142857);
    expect(result).toMatchObject({ degreesOfFreedom: 1, pearson: 2 });
    expect(result.fitted).toEqual(table("[[2,0,2],[0,0,0],[2,0,2]]"));
    expect(result.warnings).toEqual([expect.stringContaining("5 of the 9 cells")]);
  });

  test("structural zeros get their own moves, where no 2×2 swap applies", async () => {
    const counts = table("[[0,3,0],[0,0,3],[3,0,0]]");
    const structuralZeros = [0, 1, 2].map((k) => [k, k]);
    const result = await exactTest(s, counts, { structuralZeros, seed: 1 });
    expect(result.degreesOfFreedom).toBe(1);
    expectNear(result, 2 / 56);
  });

  test("a fit on the boundary, though every margin is positive", async () => {
    const corner = table("[[[0,3],[4,5]],[[6,2],[7,0]]]");
    const result = await exactTest(s, corner, { margins: NO_THREE_WAY });
    expect(result).toMatchObject({ pValue: 1, degreesOfFreedom: 0, asymptoticPValue: 1 });
    for (const [cell, mean] of flat(result.fitted).entries()) {
      expect(mean).toBeCloseTo(flat(corner)[cell], 9);
    }
  });

  test("a fit so close to the boundary that proportional fitting crawls", async () => {
    // The fibre is this table and its mirror image, so the fit lies halfway between them.
    const counts = table("[[[1,1e6],[1e6,1e6]],[[1e6,1e6],[1e6,0]]]");
    const result = await exactTest(s, counts, { margins: NO_THREE_WAY, steps: 1e4, seed: 1 });
    expect(result.warnings).toEqual([]);
    expect(flat(result.fitted)[0]).toBeCloseTo(0.5, 5);
    expect(result.pearson).toBeCloseTo(1, 4);
  });

  test("a boundary that leaves part of the table free", async () => {
    // Columns 2 and 3 fill rows 2 and 3, so those rows' other cells are 0 in every table.
    const counts = table("[[3,1,0,0],[1,3,0,0],[0,0,2,1],[0,0,1,2]]");
    const structuralZeros = table("[[0,2],[0,3],[1,2],[1,3]]") as number[][];
    const result = await exactTest(s, counts, { structuralZeros, seed: 1 });
    expect(result.degreesOfFreedom).toBe(2);
    expect(result.fitted[2]).toEqual([0, 0, expect.closeTo(1.5, 9), expect.closeTo(1.5, 9)]);
    expectNear(result, enumeratedPValue(counts, { structuralZeros }, "probability", result.fitted));
  });

  test.each([
    ["[[0,0],[0,0]]", {}],
    ["[[0,0],[0,0]]", { margins: [[0]] }],
    ["[[3,4],[0,0]]", {}],
    ["[[3,4,5]]", {}],
    ["[[3,4],[1,2]]", { margins: [[0, 1]] }],
    ["[[0,4],[1,2]]", { structuralZeros: [[0, 0]] }],
  ])("%s is alone in its fibre under %j", async (json, model) => {
    const result = await exactTest(s, table(json), model);
    expect(result).toMatchObject({ pValue: 1, standardError: 0, steps: 0, degreesOfFreedom: 0 });
    expect(result.warnings.at(-1)).toContain("No other table");
  });

  test("a statistic that is constant on its fibre", async () => {
    const result = await exactTest(s, table("[[1,0,0],[0,1,0],[0,0,1]]"), { seed: 1 });
    expect(result).toMatchObject({ pValue: 1, warnings: [], steps: 2 ** 20 });
  });

  test("equal probabilities in a one-way table", async () => {
    expectNear(await exactTest(s, [1, 7], { margins: [], seed: 1 }), 18 / 256);
  });
});

describe("the standard error", () => {
  test.each([
    ["a long run", JOB, 30_000, 0.782684939],
    ["a run of few independent tables", JOB, 1500, 0.782684939],
  ])("is as large as the true error, for %s", async (_, counts, steps, truth) => {
    const squares: number[] = [];
    for (let seed = 0; seed < 80; seed++) {
      const { pValue, standardError } = await exactTest(s, counts, { steps, seed });
      squares.push(((pValue - truth) / standardError) ** 2);
    }
    const spread = Math.sqrt(squares.reduce((a, b) => a + b) / squares.length);
    expect(spread).toBeLessThan(1.25);
    expect(spread).toBeGreaterThan(steps > 1e4 ? 0.75 : 0.4);
  });

  test("a table far in the tail gets a bound, and not 0 ± 0", async () => {
    const counts = table("[[9e11,1e11,2e11],[1e11,8e11,1e11],[3e11,1e11,7e11]]");
    const result = await exactTest(s, counts, { seed: 1 });
    expect(result.pValue).toBe(1 / (result.steps + 1));
    expect(result.standardError).toBeGreaterThan(result.pValue);
    expect(result.standardError).toBeLessThan(1e-3);
    expect(result.warnings).toEqual([expect.stringContaining("No sampled table")]);
    // The burn-in came all the way down to where χ² on 4 degrees of freedom lives.
    expect(result.histogram.at(-1)?.to).toBeLessThan(60);
  });

  test("large counts mix where the minimal moves all pass through a nearly empty cell", async () => {
    const counts = table("[[0,215,185],[185,0,4000000000],[215,3999999970,0]]");
    const model = {
      structuralZeros: [
        [1, 1],
        [2, 2],
      ],
      statistic: "pearson",
      seed: 1,
    } as const;
    const result = await exactTest(s, counts, model);
    const without = await exactTest(s, counts, {
      ...model,
      structuralZeros: [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
    });
    expect(result.warnings).toEqual([]);
    expect(result.steps).toBeLessThan(3e6);
    expect(Math.abs(result.pValue - without.pValue)).toBeLessThan(0.005);
  });

  test("the run is bounded, and says when that cost precision", async () => {
    const short = await exactTest(s, JOB, { maxSteps: 50_000, seed: 1 });
    expect(short.steps).toBe(50_000);
    expect(short.warnings).toEqual([expect.stringContaining("limit of 50000 steps")]);
    const tiny = await exactTest(s, JOB, { steps: 1, seed: 1 });
    expect(tiny.standardError).toBe(0.5);
    expect(tiny.warnings).toEqual([expect.stringContaining("too few to trust")]);
  });
});

describe("the call", () => {
  test("is repeated by its seed", async () => {
    const first = await exactTest(s, JOB, { steps: 1e4 });
    expect(await exactTest(s, JOB, { steps: 1e4, seed: first.seed })).toEqual(first);
    const other = await exactTest(s, JOB, { steps: 1e4, seed: first.seed + 2 ** 32 });
    expect(other.histogram).not.toEqual(first.histogram);
  });

  test("gives plain data, whose extreme bars make up the p-value", async () => {
    for (const counts of [TEA, JOB, table("[[0,0],[0,0]]")]) {
      const result = await exactTest(s, counts, { steps: 1e6, seed: 1 });
      expect(fromJSON(JSON.parse(JSON.stringify(toJSON(result))))).toEqual(result);
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
      const sum = (bins: ExactTestResult["histogram"]) => bins.reduce((n, bin) => n + bin.count, 0);
      const extreme = result.histogram.filter((bin) => bin.isExtreme);
      expect(extreme[0].from).toBeCloseTo(result.observed, 5);
      expect(sum(extreme) / sum(result.histogram)).toBeCloseTo(result.pValue, 1);
    }
  });

  test("reports progress up to its result", async () => {
    const seen: Progress[] = [];
    const result = await exactTest(s, JOB, { seed: 1, onProgress: (now) => seen.push(now) });
    const fractions = seen.map(({ fraction }) => fraction);
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toMatchObject({ fraction: 1, steps: result.steps, pValue: result.pValue });
  });

  test("lets timers run, and stops at either signal or the session's timeout", async () => {
    const endless = { steps: 1e15 };
    const controller = new AbortController();
    const onProgress = () => setTimeout(() => controller.abort(new Error("enough")));
    const { signal } = controller;
    await expect(exactTest(s, JOB, { ...endless, signal, onProgress })).rejects.toThrow("enough");
    await expect(exactTest(s, JOB, { signal })).rejects.toThrow("enough");
    const limited = s.withOptions({ signal: AbortSignal.timeout(100) });
    await expect(exactTest(limited, JOB, endless)).rejects.toMatchObject({ name: "TimeoutError" });
    const timed = s.withOptions({ timeout: 100 });
    await expect(exactTest(timed, JOB, endless)).rejects.toMatchObject({ code: "timeout" });
    expect(await s.evaluate("1 + 1")).toBe(2n);
  });

  test("counts records as observations, and takes bigints", async () => {
    const records = TEA.flatMap((row: number[], guess: number) =>
      row.flatMap((count, truth) => Array(count).fill({ guess, truth, note: null })),
    );
    const options = { steps: 1000, seed: 1 };
    const expected = await exactTest(s, TEA, options);
    const factors = ["guess", "truth"];
    expect(await exactTest(s, records, { ...options, factors })).toEqual(expected);
    expect(
      await exactTest(
        s,
        [
          [3n, 1n],
          [1n, 3n],
        ] as never,
        options,
      ),
    ).toEqual(expected);
  });

  const named = {
    factors: [
      { name: "a", levels: ["x", "y"] },
      { name: "b", levels: ["u", "v"] },
    ],
  };
  test.each<[unknown, unknown, string]>([
    [table("[[3,1],[-1,3]]"), {}, "Cell [1][0] is -1"],
    [table("[[3,1.5],[1,3]]"), {}, "Cell [0][1] is 1.5"],
    [table('[[3,1],[1,"3"]]'), {}, 'Cell [1][1] is "3"'],
    [table("[[3,null],[1,3]]"), {}, "Cell [0][1] is null"],
    [table("[[3,1],[1]]"), {}, "Row [1] has 1 entries, where 2"],
    [table("[[[3,1],[1,2]],[[1,1],4]]"), {}, "Row [1][1] is 4"],
    [table("[[9e15,9e15],[1,1]]"), {}, "more than 2^53"],
    [{ ...named, counts: table("[[1,2],[3,-4]]") }, {}, "[1][1] (a = y, b = v) is -4"],
    [[], {}, "no cells"],
    ["3 1\n1 3", {}, "parseTable"],
    [[3, 1], {}, "margins: []"],
    [[{ a: "x", b: "u", count: -2 }], {}, "In record 0 (x, u), count is -2"],
    [[{ a: "x", b: "u" }, { a: "y" }], {}, "In record 1, b is undefined"],
    [[{ a: "x", b: "u", cases: 2 }], {}, 'countColumn: "cases"'],
    [TEA, { structuralZeros: [[0, 1]] }, "Cell [0][1] is a structural zero, but its count is 1"],
    [TEA, { structuralZeros: [[0]] }, "each of the 2 factors"],
    [TEA, { margins: [[1], [2]] }, "2 is not a factor of the table. Use a position from 0 to 1"],
    [HAIR_EYE_COLOR, { margins: [["hair"]] }, 'Use "Hair", "Eye", "Sex"'],
    [TEA, { margins: [0, 1] }, "margins of exactTest must be a list of lists"],
    [TEA, { statistic: "fisher" }, '"pearson" or "deviance", not "fisher"'],
    [TEA, { iterations: 5 }, 'no option "iterations"'],
    [TEA, { steps: 5, maxSteps: 9 }, "either steps"],
  ])("rejects %j with %j", async (input, options, message) => {
    await expect(exactTest(s, input as never, options as never)).rejects.toMatchObject({
      code: "invalid-argument",
      message: expect.stringContaining(message),
    });
  });

  test("needs its session first", async () => {
    await expect(exactTest(TEA, {} as never)).rejects.toThrow("first argument of exactTest");
  });
});
