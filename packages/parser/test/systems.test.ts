import { M2Error, polynomialRing } from "@m2js/algebra-types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ParseError, parseSystem } from "../src/index.js";
import type { Declaration } from "../src/system/declarations.js";
import { readSystem } from "../src/system/read-system.js";
import { polynomialOf } from "../src/system/statement.js";

const system = (text: string, given?: Declaration) => readSystem([{ name: "s.txt", text }], given);

function read(text: string, given?: Declaration): string[] {
  const { statements, variables, coefficients } = system(text, given);
  const ring = polynomialRing(variables, { coefficients });
  return statements.map((statement) => String(polynomialOf(statement, ring)));
}

const CLEAN = ["x^2 + y^2 - 1", "-x + 1/2*y"];
const tex = String.raw;

describe("gives the clean file's polynomials", () => {
  test.each([
    ["lines", "x^2 + y^2 - 1\n-x + y/2\n"],
    ["commas", "x^2 + y^2 - 1, -x + y/2"],
    ["commas at line ends", "x^2 + y^2 - 1,\n-x + y/2,\n"],
    ["semicolons", "x^2 + y^2 = 1;\ny/2 = x;"],
    ["aligned equations", "x^2 + y^2 = 1\n     -x = -y/2"],
    [
      "comments",
      "# it's (a circle\n\nx^2 + y^2 - 1 -- one, two\n% no\n/* a\nb; */\n-x + y/2 // line\n-* M2 *-",
    ],
    ["a line that ends in an operator", "x^2 +\n  y^2 - 1\n-x + y/2"],
    ["wrapped lines between separators", "x^2\n  + y^2\n  - 1;\n-x + y/2;"],
    ["brackets over lines", "(x^2 + y^2\n - 1)\n-x + y/2"],
    ["a backslash at a line's end", "x^2 \\\n+ y^2 - 1\n-x + y/2"],
    ["a PDF", "𝑥² + 𝑦² = 1,   (3.1)\n−𝑥 + 𝑦/2 = 0.   (3.2)"],
    ["numbers after", "x^2 + y^2 = 1 (2)\ny/2 = x\t(3)"],
    ["numbers before", "(4) x^2 + y^2 = 1\n(5) -x + y/2 = 0"],
    ["a numbered list", "1. x^2 + y^2 = 1\n2. y/2 = x."],
    ["a lettered list", "(a) x^2 + y^2 = 1\n(b) y/2 = x"],
    ["Roman numbers", "i) x^2 + y^2 = 1\nii) y/2 = x"],
    ["other marks after", "x^2 + y^2 = 1   (A.1)\ny/2 = x   [2]"],
    ["columns", "x^2 + y^2 = 1\t-x + y/2 = 0"],
    ["columns in LaTeX", "x^2 + y^2 &= 1 & y/2 &= x"],
    ["Mathematica's and", "x^2 + y^2 == 1 && y/2 == x"],
    ["a Markdown fence", "```text\nx^2 + y^2 = 1\ny/2 = x\n```"],
    ["a line of variables", "vars: x, y\nx^2 + y^2 = 1\ny/2 = x"],
    ["numbered names", "f1 = x^2 + y^2 - 1, f2 = -x + y/2"],
    ["an ideal in its ring", "I = <x^2 + y^2 - 1, -x + y/2> ⊂ ℚ[x, y]"],
    [
      "names that a Sage ideal lists",
      "R = PolynomialRing(QQ, 'x,y')\nf = x^2 + y^2 - 1\ng = -x + y/2\nI = ideal(f, g)",
    ],
    [
      "a SymPy program",
      "x, y = sp.symbols('x y')\nf = x**2 + y**2 - 1\ng = -x + sp.Rational(1, 2)*y\nsp.solve([f, g], x, y)",
    ],
    ["Macaulay2's toString", "o3 = ideal(x^2+y^2-1,-x+(1/2)*y)\n\no3 : Ideal of R"],
    ["a sentence", "$x^2 + y^2 = 1$ and $y/2 = x$."],
    ["SymPy's LaTeX list", tex`\left[ x^{2} + y^{2} - 1, \  - x + \frac{y}{2}\right]`],
    [
      "SymPy's LaTeX column",
      tex`\left[\begin{matrix}x^{2} + y^{2} - 1\\- x + \frac{y}{2}\end{matrix}\right]`,
    ],
    ["colour codes", "\x1b[1;32mx^2 + y^2 - 1\x1b[0m\n-x + y/2"],
    ["a heading", "Equations:\nx^2 + y^2 = 1\ny/2 = x"],
    ["a chain", "x^2 + y^2 - 1 = -x + y/2 = 0"],
    ["names with :=", "f_1 := x^2 + y^2 - 1;\nf_2 := -x + y/2;"],
    ["names with arguments", "f(x, y) = x^2 + y^2 - 1\ng(x, y) = -x + y/2"],
    ["names with = 0", "f₁ = x^2 + y^2 - 1 = 0\nf₂ = -x + y/2 = 0"],
    ["an ideal in a paper", "I = ⟨x² + y² − 1, −x + y/2⟩."],
    [
      "an ideal in LaTeX",
      tex`\[ I = \left\langle x^{2} + y^{2} - 1, -x + \frac{1}{2} y \right\rangle \]`,
    ],
    ["a set in LaTeX", tex`$\left\{x^2 + y^2 - 1,\, -x + y/2\right\}$`],
    [
      "align",
      tex`\begin{align}${"\n"}x^2 + y^2 &= 1, \label{a} \\${"\n"}\frac{y}{2} &= x. \tag{7}${"\n"}\end{align}`,
    ],
    ["an array", tex`\left\{\begin{array}{l} x^2 + y^2 = 1 \\ y/2 = x \end{array}\right.`],
    ["quad", tex`x^2 + y^2 = 1 \qquad y/2 = x`],
    ["a Sage list", "[x^2 + y^2 == 1,\n -x + 1/2*y == 0]"],
    [
      "a Sage ideal",
      "Ideal (x^2 + y^2 - 1, -x + 1/2*y) of Multivariate Polynomial Ring in x, y over Rational Field",
    ],
    [
      "a Sage session",
      "sage: R.<x,y> = PolynomialRing(QQ)\nsage: I = R.ideal([x^2 + y^2 - 1,\n....: -x + y/2])",
    ],
    [
      "SymPy equations",
      ">>> x, y = symbols('x y')\n>>> eqs = [Eq(x**2 + y**2, 1), Eq(Rational(1, 2)*y, x)]",
    ],
    [
      "SymPy's Poly",
      "[Poly(x**2 + y**2 - 1, x, y, domain='ZZ'), Poly(-x + 1/2*y, x, y, domain='QQ')]",
    ],
    ["SymPy's basis", "GroebnerBasis([x**2 + y**2 - 1, -x + y/2], x, y, domain='QQ', order='lex')"],
    ["SymPy's column", "Matrix([\n[x**2 + y**2 - 1],\n[       -x + y/2]])"],
    ["mpoly's output", "x^2  +  y^2  -  1\n-1 x  +  0.5 y"],
    ["mpoly's input", '> ps <- mp(c("x^2 + y^2 - 1", "-1 x + .5 y"))'],
    ["R's strings", '[1] "x^2  +  y^2  -  1" "-1 x  +  0.5 y"   '],
    ["Macaulay2", "R = QQ[x,y];\nI = ideal(x^2+y^2-1,\n   -x+(1/2)*y);"],
    [
      "PHCpack",
      "2\n x**2 + y**2\n - 1;\n-x + 5.0E-01*y;\n\nTITLE : it's a circle; (see 1\nTHE SOLUTIONS :\n2 2\n",
    ],
    [
      "PHCpack with two counts",
      "# a title\n 2 2\nx^2 + y^2 - 1; -x + y/2; from a well-known paper",
    ],
  ])("%s", (_, text) => expect(read(text)).toEqual(CLEAN));

  test("any mix of comments, blank lines and one separator", () => {
    const gap = fc.constantFrom("", "\n", " # a, b; (c\n", "\n\n  -- it's\n", "\t");
    const property = fc.property(
      fc.constantFrom(",", ";", "\n"),
      gap,
      gap,
      gap,
      (separator, a, b, c) => {
        expect(read(`${a}x^2 + y^2 = 1${separator}${b}y/2 = x${c}`)).toEqual(CLEAN);
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe("leaves mathematics alone", () => {
  test.each([
    ["y = (x + 1)", ["y - x - 1"]],
    ["(x + 1)\n(x - 1) (x + 2)", ["x + 1", "x^2 + x - 2"]],
    ["x^2,3y", ["x^2", "3*y"]],
    ["x--1", ["x + 1"]],
    ["p_(0,1) - x[1], x' y' - 1", ["p_(0,1) - x_1", "x'*y' - 1"]],
    ["h = 2r\nr h = 1", ["h - 2*r", "h*r - 1"]],
    ["x = t^2, y = t^3", ["-t^2 + x", "-t^3 + y"]],
    ["alpha beta\nS I - gamma", ["alpha*beta", "S*I - gamma"]],
    ["4\n2x\nx^2", ["4", "2*x", "x^2"]],
    ["x * (2)", ["2*x"]],
    ["(a) x - 1", ["a*x - 1"]],
    ["x^2   -1", ["x^2 - 1"]],
    ["vx*x - mu1", ["vx*x - mu1"]],
    ["x1 x2 - y2", ["x1*x2 - y2"]],
    ["y = [x + 1]", ["y - x - 1"]],
    ["ideal(x^2\n - y)", ["x^2 - y"]],
  ])("%j", (text, expected) => expect(read(text)).toEqual(expected));
});

describe("the ring", () => {
  test("has the variables in order of first appearance", () => {
    expect(system("t^4 - x\nz - a t").variables).toEqual(["t", "x", "z", "a"]);
  });

  test.each([
    [
      "Ideal (y) of Multivariate Polynomial Ring in x, y, z over Finite Field of size 7",
      "ZZ/7",
      undefined,
    ],
    ["R.<x,y,z> = PolynomialRing(GF(9), 3, order='deglex')\ny", "GF(9)", "glex"],
    ["R = ZZ/101[x..z, MonomialOrder => Lex]\nideal(y)", "ZZ/101", "lex"],
    ["GroebnerBasis([y], x, y, z, modulus=5, order='grevlex')", "ZZ/5", "grevlex"],
  ])("is the one that the text names: %s", (text, coefficients, order) => {
    expect(system(text)).toMatchObject({ variables: ["x", "y", "z"], coefficients, order });
  });

  test("of the flags overrides the text's", () => {
    const given = { variables: "y,x", coefficients: "ZZ/3" };
    expect(system("R = QQ[x,y]\nx", given)).toMatchObject({ ...given, variables: ["y", "x"] });
  });

  test("settles whether f is a name, and whether i is a number", () => {
    expect(read("f = x^2", { variables: "x" })).toEqual(["x^2"]);
    expect(read("f = x^2", { variables: "x,f" })).toEqual(["-x^2 + f"]);
    expect(read("1\n(1 + 2*i)*x - I;", { coefficients: "CC" })).toEqual(["(1 + 2*ii)*x - ii"]);
    expect(read("1\nx - i;", { variables: "x,i" })).toEqual(["x - i"]);
  });
});

describe("names the cause and the place", () => {
  test.each([
    ["# note\n\nx + 1,\ny + * 2", "line 4, column 5: Expected a number"],
    ["x + 1\n(y - 2\nz", "line 2, column 1: This '(' is never closed"],
    ["x = 1\ny = 2 +* 3", "line 2, column 8: Expected a number"],
    ["x = 1\ny =", "line 2, column 4: Expected a number"],
    ["x -\n- y", "line 2, column 1: This minus may repeat"],
    ["ring r = 0, (x, y), dp;", 'line 1, column 1: "ring" looks like a word'],
    ["x + y\nx - 0,5y", "line 2, column 6: 0,5 may be one number"],
    ["x^2 + y\n  - z\nx - y", "line 2, column 3: This line may be a new polynomial"],
    ["x^2 + y\n+ z", "line 2, column 1: This line may be a new polynomial"],
    ["x + y,\nx + 2\ny,\nz", "line 3, column 1: This line may be a new polynomial"],
    ["\n- x + y = 1\n\n- x - y = 0\n", "line 2, column 1: These dashes may be bullets"],
    ["x - 1.5D0", "line 1, column 8: This D may be Fortran's exponent"],
    ["x + y\nx - y (2)", "line 2, column 7: This may be the equation's number"],
    ["x + y\n(3) x - y", "line 2, column 1: This may be the equation's number"],
    [tex`\{x + y \\ - z\}`, "line 1, column 12: This line may be a new polynomial"],
    ["x + y \\\\\n- z", "line 2, column 1: This line may be a new polynomial"],
    [
      "Ideal (x) of Univariate Polynomial Ring in x over Algebraic Field",
      'line 1, column 11: "Algebraic Field" cannot be read',
    ],
    ["x + y --note", "line 1, column 7: This -- may start a comment"],
    ["x % 5", "line 1, column 3: '%' cannot be part"],
    ["x + y\nxy - 1", "line 2, column 1: xy may be one variable or the product x y"],
    ["x + y = 0\nx2 + y2 = 1", "line 2, column 1: x2 may be a variable or the power x^2"],
    ["x2 + y2 = 1", "line 1, column 1: x2 may be a variable or the power x^2"],
    ["ad - bc", "line 1, column 1: ad may be one variable or the product a d"],
    ["x + y\n2x = 2λx", "line 2, column 7: λx may be one variable or the product λ x"],
    ["x + y = 1 x - y = 0", "line 1, column 11: A new equation may start here"],
    ["x + y\tx - y", "line 1, column 7: A new polynomial may start here"],
    ["x^2 + y\n- z^2", "line 2, column 1: This line may be a new polynomial"],
    ["     3\nx - y", "line 1, column 6: This looks like an exponent"],
    ["x, y\nx + y\nx - y", "line 1, column 1: This line may list the variables"],
    ["f := x\ng := y\nideal(f)", "line 2, column 1: g is not in the list that has f"],
    ["p1 = s t\np2 = s", "line 1, column 1: p1 may be the name of this polynomial"],
    ["Katsura system\nx + y", 'line 1, column 1: "Katsura" looks like a word'],
    ["x + y where x = 1", 'line 1, column 7: "where" looks like a word'],
    ["x + y\nf1 = x - y", "line 2, column 1: f1 may be the name of this polynomial"],
    ["f := x + y\nf^2 - 1", "line 1, column 1: f names a polynomial here and is used elsewhere"],
    ["x**2 + I", "line 1, column 8: In SymPy I is a constant"],
    ["x - sqrt(2)", "line 1, column 5: A root cannot be part"],
    ["x > 0", "line 1, column 3: An inequality is not a polynomial"],
    ["2\nx + y\nx - y", "line 1, column 1: This may be the number of polynomials"],
    ["3\nx + y;\nx - y;", "line 1, column 1: The count says 3 polynomials, but 2 end"],
    [
      "1\nx + y;\nx - y;\nTITLE : a",
      "line 3, column 1: The count says 1 polynomial, but this looks",
    ],
    ["2\nx + y\nx - y;\nTITLE : a; b", "line 3, column 1: A semicolon or an operator is missing"],
    ["1 3\nx + y;", "line 1, column 1: The counts say 3 unknowns"],
    ["2\nx + y;\nx - 2*i;", "line 3, column 7: In PHCpack's format i is the imaginary unit"],
    ["R = QQ[x]\nR = ZZ[x]", "line 2, column 1: This is a second ring"],
    ['x); run "touch f"; (x', "line 1, column 2: This ')' closes nothing"],
  ])("%j", (text, message) => expect(() => read(text)).toThrow(`s.txt, ${message}`));

  test("after an imaginary unit too", () => {
    expect(() => read("1\ni*x + i + z;", { coefficients: "CC", variables: "x" })).toThrow(
      "line 2, column 11",
    );
  });

  test("of a file with nothing in it", () => {
    expect(() => read("")).toThrow("s.txt is empty");
    expect(() => read("# x + y\n")).toThrow("s.txt holds no polynomial");
  });

  test("whatever the text", () => {
    const piece = fc.constantFrom(
      ..."xyf120 \n,;=+-*()[]{}\"'#\\$.:",
      "Eq(",
      "ideal(",
      "\\\\",
      "QQ",
    );
    const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      try {
        read(pieces.join(""));
      } catch (error) {
        expect(error).toBeInstanceOf(M2Error);
        expect((error as Error).message).toMatch(/^s\.txt/);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

describe("parseSystem", () => {
  test("gives the equations as text, and the ring that the text names", () => {
    const text = "R = ZZ/7[y, x, MonomialOrder => Lex]\r\nI = ideal(x^2 +\r\n y, x = 1) -- two\r\n";
    expect(parseSystem(text)).toEqual({
      equations: ["x^2 + y", "x = 1"],
      variables: ["y", "x"],
      coefficients: "ZZ/7",
      order: "lex",
    });
    expect(parseSystem("\ufeffb - a")).toEqual({ equations: ["b - a"], variables: ["b", "a"] });
  });

  test("questions what has two readings, and the listed variables settle it", () => {
    const text = "x + y\r\nxy - 1";
    expect(() => parseSystem(text)).toThrow(ParseError);
    expect(() => parseSystem(text)).toThrow(
      expect.objectContaining({ line: 2, column: 1, offset: 7 }),
    );
    expect(parseSystem(text, { variables: ["x", "y", "xy"] }).equations).toEqual([
      "x + y",
      "xy - 1",
    ]);
    expect(parseSystem("p_(0,1) = y", { variables: ["p_(0,1)", "y"] }).variables).toEqual([
      "p_(0,1)",
      "y",
    ]);
  });

  test("refuses what is not text, and a misspelt option", () => {
    expect(() => parseSystem(["x"] as never)).toThrow("parseSystem takes text");
    expect(() => parseSystem("x", { vars: "x" } as never)).toThrow('no option "vars"');
  });
});
