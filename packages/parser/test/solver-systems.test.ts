import { parseSystem } from "@m2js/parser";
import { describe, expect, test } from "vitest";

const tex = String.raw;

describe("inequalities and roots", () => {
  test.each([
    ["x^2 = 2, x >= 0; y != 1", ["x^2 = 2", "x >= 0", "y != 1"]],
    ["x + y = 1\n-x > 0\n0 <= y <= 1", ["x + y = 1", "-x > 0", "0 <= y <= 1"]],
    ["x >\n  1", ["x > 1"]],
    ["x > 0 && y > 0 and x = y", ["x > 0", "y > 0", "x = y"]],
    ["x > 0     y ≥ 0", ["x > 0", "y ≥ 0"]],
    [tex`x = \sqrt{2} \quad y \geq 0 \quad x > y`, [tex`x = \sqrt{2}`, tex`y \geq 0`, "x > y"]],
    [tex`x &\le 1 \\ y &> x`, [tex`x \le 1`, "y > x"]],
    ["[Eq(x**2, sqrt(3)), x > 0]", ["x**2= sqrt(3)", "x > 0"]],
    ["x = 1, height > 0", ["x = 1", "height > 0"]],
  ])("%j", (text, equations) => {
    expect(parseSystem(text).equations).toEqual(equations);
  });

  test.each([
    ["x + y = 1, x, y > 0", "x may share the inequality"],
    ["x > 0 y > 0", "A new equation may start here"],
    ["x^2 = 4, x<-1", "x < - for an inequality"],
  ])("%j has two readings", (text, reason) => {
    expect(() => parseSystem(text)).toThrow(reason);
  });
});

describe("the imaginary unit", () => {
  test("is i and I in PHCpack's format", () => {
    expect(parseSystem("1\n(1 + 2*i)*x - I;")).toEqual({
      equations: ["(1 + 2*i)*x - i"],
      variables: ["x"],
      imaginaryUnit: "i",
    });
  });

  test("is named for SymPy's text, as the error advises", () => {
    expect(() => parseSystem("x**2 - I")).toThrow("name I as the imaginary unit");
    expect(parseSystem("x**2 - I", { imaginaryUnit: "I" })).toMatchObject({
      variables: ["x"],
      imaginaryUnit: "I",
    });
  });
});

describe("msolve's format", () => {
  test.each([
    [
      "y, x\n0\nx^2 + y^2\n-1,\n-2/3*x + y\n",
      ["x^2 + y^2 -1", "-2/3*x + y"],
      ["y", "x"],
      undefined,
    ],
    [
      "# two\r\nx1,x2,xy\r\n65521\r\nx1-2,3*x2,\r\n",
      ["x1-2", "3*x2"],
      ["x1", "x2", "xy"],
      "ZZ/65521",
    ],
    ["_xx[1], _xx[2] \n0\n2*_xx[1]-_xx[2]", ["2* xx[1]- xx[2]"], ["xx_1", "xx_2"], undefined],
    ["x\n7\nx^2-2", ["x^2-2"], ["x"], "ZZ/7"],
  ])("%j", (text, equations, variables, coefficients) => {
    expect(parseSystem(text)).toEqual({ equations, variables, coefficients });
  });

  test("is not taken for polynomials that only start like it", () => {
    expect(parseSystem("x\n2\ny").equations).toEqual(["x", "2", "y"]);
    expect(parseSystem("x\n2\nx^2", { coefficients: "ZZ" }).equations).toEqual(["x", "2", "x^2"]);
  });

  test.each([
    ["x,y\n6\nx+y", "must be 0 or a prime"],
    ["x,y\n0\nx+y\ny-1", "A comma or an operator is missing"],
  ])("%j is refused", (text, reason) => {
    expect(() => parseSystem(text)).toThrow(reason);
  });
});
