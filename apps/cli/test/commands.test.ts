import type { ExactTestResult } from "@m2js/stats";
import {
  fromJSON,
  type Ideal,
  Matrix,
  type NumericalSolution,
  type Polynomial,
  type SmithForm,
  type Solution,
} from "m2js";
import { describe, expect, test } from "vitest";
import { optionFields } from "../../../packages/stats/src/text/options.js";
import { file, m2js, prints } from "./built-cli.js";

async function json<T>(...args: string[]): Promise<T> {
  const { stdout, stderr, code } = await m2js([...args, "--json"]);
  expect(code, stderr).toBe(0);
  return fromJSON(JSON.parse(stdout)) as T;
}

const CURVE = ["t^4 - x", "t^3 - y", "t^2 - z"];
const BASIS = ["z^2 - x", "t*z - y", "y^2 - x*z", "t*y - x", "t*x - y*z", "t^2 - z"];

describe.concurrent("gb", () => {
  test("takes its ring from the variables that it sees", async () => {
    expect(await m2js(["gb", ...CURVE])).toEqual(prints(...BASIS));
  });

  test("reads UTF-16 with CRLF from standard input", async () => {
    const input = Buffer.from(`\ufeff${CURVE.join("\r\n")}`, "utf16le");
    expect(await m2js(["gb"], { input })).toEqual(prints(...BASIS));
  });

  test("takes --vars, --order and --coefficients, and gives JSON", async () => {
    const flags = ["--vars", "y,x", "--order", "lex", "--coefficients", "ZZ/5"];
    const basis = await json<Polynomial[]>("gb", "x^2 + y^2 = 1", ...flags, "-x + y");
    expect(basis.map(String)).toEqual(["x^2 + 2", "y - x"]);
    expect(basis[0].ring).toMatchObject({
      variables: ["y", "x"],
      order: "lex",
      coefficients: "ZZ/5",
    });
  });

  test("does not take a minus sign for a flag", async () => {
    expect(await m2js(["gb", "-h", "-f^2 + h", "--latex", "-2V"])).toEqual(
      prints("\\left\\{V, h, f^{2}\\right\\}"),
    );
  });

  test("says so where a polynomial looks like a short option", async () => {
    expect(await m2js(["gb", "-j", "x"])).toEqual({
      ...prints("x", "j"),
      stderr: "-j is read as input. Options start with two hyphens, as --json does.\n",
    });
  });

  test("takes an order by Sage's name for it", async () => {
    expect(await m2js(["gb", "x z + y^2", "--vars", "x,y,z", "--order", "deglex"])).toEqual(
      prints("x*z + y^2"),
    );
  });
});

describe.concurrent("ideals, factors and matrices", () => {
  test("decompose", async () => {
    const components = await json<Ideal[]>("decompose", "--file", file("axes", "x z\ny z\n"));
    expect(components.map(({ generators }) => generators.map(String).sort()).sort()).toEqual([
      ["x", "y"],
      ["z"],
    ]);
  });

  test("decompose --minimal", async () => {
    expect(await m2js(["decompose", "x^2", "x y", "--minimal"])).toEqual(prints("ideal(x)"));
  });

  test("dim counts the variables of a pasted ring", async () => {
    const pasted =
      "Ideal (x*z, y*z) of Multivariate Polynomial Ring in w, x, y, z over Rational Field";
    expect(await m2js(["dim", file("sage.txt", pasted)])).toEqual(prints("3"));
  });

  test("factor", async () => {
    expect(
      await m2js(["factor", "174636000", "-12", "2^64 + 1", "1", "2x^4 - 2y^4", "x^2 + 1"]),
    ).toEqual(
      prints(
        "2^5 * 3^4 * 5^3 * 7^2 * 11",
        "-2^2 * 3",
        "274177 * 67280421310721",
        "1",
        "2 * (x - y) * (x + y) * (x^2 + y^2)",
        "x^2 + 1",
      ),
    );
  });

  test("factor --json", async () => {
    expect(await json("factor", "-8")).toEqual({ unit: -1n, factors: [{ factor: 2n, power: 3 }] });
  });

  test("snf", async () => {
    const rows = [
      [2, 4, 4],
      [-6, 6, 12],
      [10, -4, -16],
    ];
    const { D, P, Q } = await json<SmithForm>("snf", ...rows.map((row) => row.join(" ")));
    expect(String(D)).toBe("matrix {{12, 0, 0}, {0, 6, 0}, {0, 0, 2}}");
    expect(P.multiply(Matrix.from(rows)).multiply(Q).equals(D)).toBe(true);
  });

  test("snf over polynomials", async () => {
    const { stdout } = await m2js(["snf", "x - 1, 1; 0, x - 1"]);
    expect(stdout).toContain("D = | x^2 - 2*x + 1  0 |\n    |             0  1 |\n");
  });
});

describe.concurrent("solve", () => {
  test("shows multiplicities", async () => {
    expect(await m2js(["solve", "y = x^2 - 1", "x^2 + y^2 = 1"])).toEqual(
      prints(
        "3 solutions, 3 real:",
        "x = -1  y = 0",
        "x = 0   y = -1  (multiplicity 2)",
        "x = 1   y = 0",
      ),
    );
  });

  test("takes --real, --nonzero, --digits and --exact", async () => {
    const flags = ["--real", "--nonzero", "x", "--digits", "25", "--exact"];
    expect(await m2js(["solve", "x^4 = 2x", ...flags])).toEqual(
      prints("1 real solution:", "x = 1.259921049894873164767211", "    x is a root of x^3 - 2"),
    );
  });

  test("writes LaTeX", async () => {
    const { stdout } = await m2js(["solve", "x^2 + 1", "y = 1/2", "--latex"]);
    expect(stdout).toContain("\n-\\mathrm{i} & \\frac{1}{2} & 1 \\\\\n");
  });

  test("keeps denominators from being zero", async () => {
    const solutions = await json<Solution[]>("solve", "y/x = 1", "y = x^2");
    expect(solutions.map(({ exact }) => `${exact.x.rational} ${exact.y.rational}`)).toEqual([
      "1 1",
    ]);
  });

  test("solves a PHCpack file with complex coefficients", async () => {
    const name = file("complex.phc", "2\n x**2 - 2*i;\n y - x;\nTITLE : two points\n");
    const found = await json<NumericalSolution[]>(
      "solve",
      name,
      "--numerical",
      "--coefficients",
      "CC",
    );
    const points = found.map(({ point: { y } }) => `${y.re.toFixed(9)} ${y.im.toFixed(9)}`);
    expect(points.sort()).toEqual(["-1.000000000 -1.000000000", "1.000000000 1.000000000"]);
  });
});

describe.concurrent("exact-test", () => {
  const SHORT = ["--seed", "1", "--steps", "2e5"];

  test("reads a spreadsheet's grid, and leaves out its totals", async () => {
    const sheet =
      "Th\xe9 et lait\r\n\r\n;milk;tea;Total\r\nmilk;3;1;4\r\ntea;1;3;4\r\nTotal;4;4;8\r\n";
    const name = file("tea.csv", Buffer.from(sheet, "latin1"));
    const { stdout, stderr } = await m2js(["exact-test", "--file", name, ...SHORT]);
    expect(stdout).toContain("(2), 8 observations");
    expect(Number(/Exact p-value +(\S+)/.exec(stdout)?.[1])).toBeCloseTo(34 / 70, 1);
    expect(stderr).toMatch(/Windows-1252: line 1 has "Thé".*[tT]otal/s);
  });

  test("reads rows, and JSON, from arguments", async () => {
    const forms = [["\x1b[1m3\x1b[0m 1", "1 3"], ["3,1; 1,3"], ["[[3, 1], [1, 3]]"]];
    const results = await Promise.all(
      forms.map((form) => json<ExactTestResult>("exact-test", ...form, ...SHORT)),
    );
    expect(results[0].pValue).toBeCloseTo(34 / 70, 1);
    expect(results.slice(1)).toEqual([results[0], results[0]]);
  });

  test("has a flag for each option that an error may ask for", async () => {
    const { stdout } = await m2js(["exact-test", "--help"]);
    for (const name of Object.keys(optionFields))
      expect(stdout).toContain(`  --${name.replace(/[A-Z]/g, "-$&").toLowerCase()} `);
  });

  test("takes margins by name", async () => {
    // Each site has X² = 2, and their sum has X² = 0.
    const counts = [3, 1, 1, 3, 1, 3, 3, 1];
    const rows = counts.map(
      (n, at) => `"${at + 1}","a${at & 1}","b${(at >> 1) & 1}","s${at >> 2}",${n}`,
    );
    const name = file("long.csv", `"","A+","B","Site","Freq"\n${rows.join("\n")}\n`);
    const result = await json<ExactTestResult>(
      "exact-test",
      name,
      "--margins",
      "Freq ~ A+*Site + B,Site",
      ...SHORT,
    );
    expect(result.degreesOfFreedom).toBe(2);
    expect(result.pearson).toBeCloseTo(4, 8);
  });

  test("names the line and the flags where a table is in doubt, and they work", async () => {
    const name = file("gap.csv", ",a,b,c\nx,3,1,5\ny,1,,7\nz,2,6,1\n");
    const { stderr, code } = await m2js(["exact-test", name]);
    expect(code).toBe(3);
    expect(stderr).toMatch(/^m2js: gap.csv, line 3: .*add --empty-counts structural/s);
    const result = await json<ExactTestResult>(
      "exact-test",
      name,
      "--empty-counts",
      "structural",
      ...SHORT,
    );
    expect(result.degreesOfFreedom).toBe(3);
  });
});

describe.concurrent("eval and run", () => {
  test("eval prints the output, and then the last value in full", async () => {
    expect(await m2js(["eval", "R = QQ[x]; print 5", "{2^100, (x + 1)^2, 1/3.}"])).toEqual(
      prints("5", "{1267650600228229401496703205376, x^2 + 2*x + 1, 0.3333333333333333}"),
    );
  });

  test("eval shows a matrix as M2 does", async () => {
    expect(await m2js(["eval", "-matrix {{1, 2}, {3, 4}}"])).toEqual(
      prints("| -1 -2 |", "| -3 -4 |"),
    );
  });

  test("with --json, what the code prints stays out of the JSON", async () => {
    const { stdout, stderr } = await m2js(["eval", "print 5; 2^100", "--json"]);
    expect([fromJSON(JSON.parse(stdout)), stderr]).toEqual([2n ** 100n, "5\n"]);
  });

  test("run names the file and the line of an error", async () => {
    const name = file(
      "bad.m2",
      "\ufeff#!/usr/bin/env M2\r\nprint 1\r\nf = x -> (\r\n  1/x)\r\nf 0\r\nprint 2\r\n",
    );
    const stderr = "m2js: bad.m2, line 4, column 4: division by zero\n    1/x)\n     ^\n";
    expect(await m2js(["run", name])).toEqual({ stdout: "1\n", stderr, code: 1 });
  });

  test.each(["x = 2;", "exit 0", "end\nnot code ("])("a script may end with %j", async (ending) => {
    expect(await m2js(["run"], { input: `print 1\n${ending}\n` })).toEqual(prints("1"));
  });
});

test("repl, fed by a pipe, gives M2's own transcript", async () => {
  const input = "R = QQ[x];\nI = ideal(x^2,\nx^3);\n\n1/0\no2_0\nrestart\nR\n";
  const { stdout, stderr, code } = await m2js(["repl"], { input });
  expect(stdout).toContain("i2 : I = ideal(x^2,\n     x^3);\n\no2 : Ideal of R\n\n");
  expect(stdout).toContain("i4 : o2_0\n\n      2\no4 = x\n\no4 : R\n");
  expect(stdout).toContain("i1 : R\n\no1 = R\n\no1 : Symbol\n");
  expect(stderr).toContain("division by zero");
  expect(code).toBe(1);
});
