import { describe, expect, test } from "vitest";
import { file, m2js, prints } from "./built-cli.js";

const solve = (...args) => m2js(["solve", ...args]);

describe.concurrent("each kind of system", () => {
  test.each([
    [
      ["x^2 + y^2 = 1", "y = 1/2", "x >= 0", "--formulas"],
      ["1 real solution:", "x = √3/2 ≈ 0.8660254037844386  y = 1/2"],
    ],
    [
      ["--imaginary-unit", "x^2 = 2i", "--formulas"],
      ["2 solutions, 0 real:", "x = -1 - i", "x = 1 + i"],
    ],
    [
      ["--imaginary-unit", "j", "x = sqrt(4) j"],
      ["1 solution, 0 real:", "x = 2i"],
    ],
    [
      ["a x^2 + b x + c", "--for", "x"],
      [
        "2 solutions if a ≠ 0:",
        "x = (-b - √(b^2 - 4*a*c))/(2*a)",
        "  or x = (-b + √(b^2 - 4*a*c))/(2*a)",
      ],
    ],
    [
      ["(x - a) (x^3 + x + sqrt(2) a)", "x > 0", "--for", "x"],
      [
        "4 solutions if a ≠ 0:",
        "Branch 1:",
        "x = a",
        "Branch 2:",
        "x is a root of x^3 + a*r1 + x",
        "only where x > 0",
        "with r1 = √2",
      ],
    ],
    [
      ["x (x - 2)", "x (y - 3)", "--all"],
      [
        "1 isolated solution, 1 real:",
        "x = 2  y = 3",
        "A curve of degree 1, with y free:",
        "x = 0",
      ],
    ],
    [
      ["x^2 = 2", "y = 2x", "--coefficients", "ZZ/7"],
      ["2 solutions in ZZ/7:", "x = -3  y = 1", "x = 3   y = -1"],
    ],
    [
      ["(2x - 1)(x^2 - 2)", "--rational"],
      ["1 solution in QQ:", "x = 1/2"],
    ],
  ])("%j", async (args, lines) => {
    expect(await solve(...args)).toEqual(prints(...lines));
  });

  test("msolve's files, and PHCpack's with i", async () => {
    expect(await solve(file("p.ms", "y,x\n65521\nx^2\n-4,\nx*y-2\n"))).toEqual(
      prints("2 solutions in ZZ/65521:", "y = -1  x = -2", "y = 1   x = 2"),
    );
    expect(await solve(file("i.phc", "1\n x**2 - 0.5*i;\n"))).toEqual(
      prints("2 solutions, 0 real:", "x = -0.5 - 0.5i", "x = 0.5 + 0.5i"),
    );
  });

  test("as LaTeX and JSON", async () => {
    const latex = await solve("a x = 1", "--for", "x", "--latex");
    expect(latex.stdout).toContain(
      "\\text{1 solution if }a \\neq 0\\text{:} \\\\\nx = \\frac{1}{a} \\\\",
    );
    const json = await solve("x^2 = 2", "--formulas", "--plain-json");
    expect(JSON.parse(json.stdout)[1].exact.x.formula).toBe("sqrt(2)");
  });
});

describe.concurrent("the remedy works", () => {
  test.each([
    [["x y = 1", "--real"], "with --all", ["--all"], "x = 1/y"],
    [["a x = 1", "--digits", "9"], "with --for", ["--for", "x"], "x = 1/a"],
    [["x**2 - 2*I"], "pass --imaginary-unit I", ["--imaginary-unit", "I"], "x = 1 + i"],
    [
      ["x + y", "--coefficients", "ZZ/3", "--limit", "2"],
      "raise --limit",
      ["--limit", "3"],
      "3 solutions",
    ],
    [
      ["x = 8", "--coefficients", "ZZ/7", "--real"],
      "--coefficients QQ",
      ["--coefficients", "QQ"],
      "x = 8",
    ],
  ])("%j", async (args, advice, remedy, result) => {
    expect((await solve(...args)).stderr).toContain(advice);
    expect(await solve(...args, ...remedy)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(result),
    });
  });

  test("a flag that must go is named", async () => {
    expect((await solve("x y = 1", "--rational")).stderr).toContain("--all in place of --rational");
  });

  test("rounded decimals get a note, apart from the result", async () => {
    expect(await solve("3x = 1", "x = 0.333")).toEqual({
      ...prints("No solutions."),
      stderr: expect.stringContaining("rounding is the likely cause"),
    });
  });
});
