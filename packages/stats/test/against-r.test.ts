// Needs: system
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { exactTest, fitModel, markovBasis } from "@m2js/stats";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { marginsOfFormula } from "../src/model/formula.js";
import { HAIR_EYE_COLOR, JOB } from "./data.js";
import { flat } from "./enumeration.js";
import { testSession } from "./session.js";

const s = testSession();

/** The lines that some R code prints with `show`. */
function r(code: string): string[] {
  const prelude = 'show <- function(x) cat(if (is.numeric(x)) sprintf("%.17g", x) else x, "\\n")';
  return execFileSync("R", ["--vanilla", "--no-echo"], {
    input: `${prelude}\n${code}`,
    encoding: "utf8",
  })
    .trim()
    .split("\n");
}
const numbers = (line: string) => line.trim().split(" ").map(Number);

/** An R data frame of a table, with the last factor running fastest. */
const frame = (counts, levels) =>
  `d <- rev(expand.grid(${levels.map((n, axis) => `${"ABCD"[axis]} = factor(1:${n})`).reverse()})); d$n <- c(${flat(counts)})`;

test("two-way p-values are those of fisher.test, however small", async () => {
  const shapes = [
    [2, 2, 900],
    [2, 3, 90],
    [2, 9, 9],
    [3, 3, 14],
    [3, 5, 5],
    [4, 4, 4],
    [6, 5, 1],
  ];
  const tables = shapes.flatMap(([height, width, most]) => {
    const row = fc.array(fc.nat(most), { minLength: width, maxLength: width });
    return fc.sample(fc.array(row, { minLength: height, maxLength: height }), {
      seed: 2,
      numRuns: 4,
    });
  });
  const expected = r(
    tables
      .map(
        (table) =>
          `show(fisher.test(matrix(c(${flat(table)}), ${table[0].length}), workspace = 2e6, conf.int = FALSE)$p.value)`,
      )
      .join("\n"),
  );
  for (const [at, table] of tables.entries()) {
    const { pValue, method } = await exactTest(s, table);
    expect(method).toBe("exact");
    expect(pValue / Number(expected[at]), JSON.stringify(table)).toBeCloseTo(1, 6);
  }
});

test("formulas have the terms that R gives them", () => {
  // biome-ignore format: a list
  const formulas = [
    "~ (A + B + C)^2", "Freq ~ C*(A + B)", "~ A*B*C - A:B:C", "~ .", "~ .^2", "~ .^3 - A:B:C", "~ (A + B):(C + D)",
    "~ A/B + C", "~ (A + B)/C", "~ A + B %in% A", "~ A*B - 1", "~ . + A:B - C", "~ A*A + `D`", "~ (A + B*C)^2 - (A:B:C + A:C)", "~ 1",
  ];
  const expected = r(`d <- data.frame(A = 1, B = 1, C = 1, D = 1, Freq = 1)
    for (f in c(${formulas.map((f) => JSON.stringify(f.replace(/^~/, "Freq ~")))}))
      show(c("terms", attr(terms(as.formula(f), data = d), "term.labels")))`);
  for (const [at, formula] of formulas.entries()) {
    const terms = expected[at]
      .trim()
      .split(" ")
      .slice(1)
      .map((term) => term.split(":").sort());
    const largest = terms.filter(
      (term) =>
        !terms.some((other) => other !== term && term.every((name) => other.includes(name))),
    );
    const found = marginsOfFormula(formula, [..."ABCD"]).map((term) =>
      term.map((axis) => "ABCD"[axis]).sort(),
    );
    expect(found.map(String).sort(), formula).toEqual(largest.map(String).sort());
  }
});

test.each([
  ["A +", "lacks a name"],
  ["(A + B", "never closed"],
  ["A + B)", "stray"],
  ["A^x", "whole number"],
  ["A + Z", '"Z" is not a factor'],
  ["A ~ B", "before its ~"],
])("the formula %j is refused", (formula, message) => {
  expect(() => marginsOfFormula(formula, ["A", "B"])).toThrow(message);
});

test.each([
  ["A + B", JOB, [4, 4], {}],
  ["A*B + B*C", HAIR_EYE_COLOR.counts, [4, 4, 2], { formula: "0*1 + 1*2" }],
  ["(A + B + C)^2", HAIR_EYE_COLOR.counts, [4, 4, 2], { formula: ".^2" }],
  [
    "A + B + I(as.numeric(A) * as.numeric(B))",
    JOB,
    [4, 4],
    { formula: ".", designMatrix: [[1, 2, 3, 4].flatMap((i) => [1, 2, 3, 4].map((j) => i * j))] },
  ],
])("the fit and the residuals of %s are those of glm", async (formula, counts, levels, model) => {
  const [fitted, pearson, adjusted, df] = r(`${frame(counts, levels)}
    g <- glm(n ~ ${formula}, poisson, d, control = list(epsilon = 1e-14, maxit = 99))
    show(fitted(g)); show(residuals(g, "pearson")); show(rstandard(g, type = "pearson")); show(df.residual(g))`).map(
    numbers,
  );
  const fit = await fitModel(counts, model);
  const close = (values) => values.map((value) => expect.closeTo(value, 5));
  expect(flat(fit.fitted)).toEqual(close(fitted));
  expect(flat(fit.pearsonResiduals)).toEqual(close(pearson));
  expect(flat(fit.adjustedResiduals)).toEqual(close(adjusted));
  expect([fit.degreesOfFreedom]).toEqual(df);
});

test("MASS's housing model is tested though its Markov basis is out of reach", async () => {
  const rows = r(
    "h <- MASS::housing; for (i in 1:72) show(c(sapply(h[i, 1:4], as.character), h$Freq[i]))",
  );
  const records = rows.map((row) => {
    const [Sat, Infl, Type, Cont, Freq] = row.trim().split(" ");
    return { Sat, Infl, Type, Cont, Freq: Number(Freq) };
  });
  const formula = "Infl*Type*Cont + Sat*Infl + Sat*Type + Sat*Cont";
  const result = await exactTest(s, records, {
    formula,
    basisTimeout: 1000,
    standardError: 0.01,
    seed: 1,
  });
  expect(result).toMatchObject({ model: formula, degreesOfFreedom: 34, moves: "lattice" });
  expect(result.pearson).toBeCloseTo(38.910426, 5);
  expect(result.deviance).toBeCloseTo(38.662205, 5);
  // With 1,681 observations the χ² approximation is fair.
  expect(Math.abs(result.pValue - result.asymptoticPValue)).toBeLessThan(0.06);
});

test("4ti2 is run where the temporary folder has a space and a quote in its name", async () => {
  const folder = mkdtempSync(join(tmpdir(), "m2js it's here "));
  const session = new Session(localSpawn({ env: { ...process.env, TMPDIR: folder } }));
  onTestFinished(() => session.close().then(() => rmSync(folder, { recursive: true })));
  // Macaulay2 alone would not finish this one.
  expect(await markovBasis(session, { levels: [3, 3, 4], formula: ".^2" })).toHaveLength(450);
});
