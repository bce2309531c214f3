import {
  BigFloat,
  equals,
  fractionsOf,
  numberRing,
  polynomialRing,
  QQ,
  type Ring,
  toLatex,
  toText,
  ZZ,
} from "@m2js/algebra-types";
import {
  missingVariables,
  ParseError,
  parseEquation,
  parsePolynomial,
  variablesOf,
} from "@m2js/parser";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  EXACT_RINGS,
  elementsOf,
  GF9,
  INEXACT_RINGS,
  named,
} from "../../../test/support/samples.js";
import { failure } from "./failure.js";

const R = polynomialRing("x y z");
const over = (coefficients: string | Ring): Ring => polynomialRing("x y", { coefficients });
const read = (text: string, ring = R): string => toText(parsePolynomial(text, ring));

describe("as people type it", () => {
  it.each([
    ["-1 z x + y^2", "y^2 - x*z"],
    ["2x", "2*x"],
    ["1/2 x", "1/2*x"],
    ["x/2y", "1/2*x*y"],
    ["x**2", "x^2"],
    ["x²", "x^2"],
    ["x¹⁰y²", "x^10*y^2"],
    ["−x", "-x"],
    ["0.1 x", "1/10*x"],
    ["1.5e-3x + 2E2 + .5 + 1.", "3/2000*x + 403/2"],
    ["-x^2 - -y + +z * -2", "-x^2 + y - 2*z"],
    ["(x-1) x (x+1)", "x^3 - x"],
    ["x(x+1)(y)", "x^2*y + x*y"],
    ["x^2y^3", "x^2*y^3"],
    ["x^(1+1)*2^-1", "1/2*x^2"],
    ["x^0 + 0^0 + 0x", "2"],
    ["3·x × y ⋅ z ÷ 2", "3/2*x*y*z"],
    ["x\u00a0+\u2009y\r\n\t+\u200bz\ufeff", "x + y + z"],
    ["𝑥² – 𝑦", "x^2 - y"],
    ["\\frac{x^{2}}{3} \\cdot \\left(y + \\tfrac{1}{2}\\right)\\,z", "1/3*x^2*y*z + 1/6*x^2*z"],
    ["2[x + {y - 1}]", "2*x + 2*y - 2"],
    ["x**2/2 - 3*x*y/4", "1/2*x^2 - 3/4*x*y"],
    ["1.00000000000000*x^2", "x^2"],
    ["x^2 y  +  -2 x", "x^2*y - 2*x"],
    ["123456789012345678901234567890x", "123456789012345678901234567890*x"],
  ])("%s", (text, printed) => expect(read(text)).toBe(printed));

  it.each([
    ["p q r s t u", "p q r s t u", "p*q*r*s*t*u"],
    ["pi dim e i I gb α", "2pi dim + e i I - gb α", "e*i*I + 2*pi*dim - gb*α"],
    ["e b", "2e-b", "2*e - b"],
    ["x e", "x^2e-1", "x^2*e - 1"],
    ["u u_1", "u u_1 + u_1u", "2*u*u_1"],
    ["x_1", "x_1 x_{1} x[1] x₁ x_(1)", "x_1^5"],
    ["p_(0,1)", "p_(0,1) p_{0, 1} p[0,1] p_{01}", "p_(0,1)^4"],
    ["p_{0,1} p_(0,1)", "p_{0,1} - p_(0,1)^2", "-p_(0,1)^2 + p_{0,1}"],
    ["α beta_1 dim", "\\alpha^2 \\beta_{1} \\mathit{dim}", "α^2*beta_1*dim"],
    ["p00 p11", "2p00 + 0.5p11", "2*p00 + 1/2*p11"],
    ["constructor toString", "constructor toString", "constructor*toString"],
  ])("with the variables %s: %s", (variables, text, printed) => {
    expect(read(text, polynomialRing(variables))).toBe(printed);
  });

  it("is what Ring.polynomial reads", () =>
    expect(String(R.polynomial("x (y + 1)"))).toBe("x*y + x"));
});

describe("in every kind of ring", () => {
  it.each<[Ring, string, string]>([
    [ZZ, "1/2*4 - 2^70", "-1180591620717411303422"],
    [QQ, "(2/3)^-2", "9/4"],
    [over("ZZ"), "(4x + 2)/2", "2*x + 1"],
    [over("ZZ/7"), "x/2 + 10", "-3*x + 3"],
    [over(GF9), "x/a + a^1000000000", "(a - 1)*x + 1"],
    [over(polynomialRing("s")), "(x + s)^2/2", "1/2*x^2 + s*x + 1/2*s^2"],
    [over(fractionsOf(polynomialRing("s"))), "(s^2 - 1) x/(s + 1)", "(s - 1)*x"],
    [fractionsOf(R), "1/x + x^-2", "(x + 1)/x^2"],
    [over("RR"), "0.1 x + 1/3", "0.1*x + 0.3333333333333333"],
    [over("RR_200"), "1.5p200e-3 x + 0.1", "0.0015p200*x + 0.1p200"],
    [over("CC"), "(x + ii)(x - ii) + 2ii y", "x^2 + 2*ii*y + 1"],
  ])("%s: %s", (ring, text, printed) => expect(read(text, ring)).toBe(printed));

  it.each(named([...EXACT_RINGS, ...INEXACT_RINGS]))("reads back what %s prints", (_, ring) => {
    const readsBack = (element: unknown): boolean =>
      equals(parsePolynomial(toText(element), ring), element);
    fc.assert(fc.property(elementsOf(ring), readsBack), { seed: 6, numRuns: 60 });
  });

  it("reads back reals far outside the range of a double", () => {
    for (const real of [
      new BigFloat(3n, 5000, 53),
      new BigFloat(-3n, 2 ** 40, 53),
      new BigFloat(5n, -(2 ** 40), 100),
    ]) {
      expect(parsePolynomial(String(real), numberRing(`RR_${real.precision}`))).toEqual(real);
    }
  });

  it("reads back its LaTeX", () => {
    const ring = polynomialRing("α x_1 p_(0,1) dim");
    const readsBack = (f: unknown): boolean => equals(parsePolynomial(toLatex(f), ring), f);
    fc.assert(fc.property(elementsOf(ring), readsBack), { seed: 7 });
  });
});

describe("errors", () => {
  it.each([
    ["xy", 1, "xy is not a variable of QQ[x, y, z]. Did you mean x y?"],
    ["1 + x2y", 5, "Did you mean x^2 y?"],
    ["X", 1, "Did you mean x?"],
    ["x + sin(x)", 5, "cannot hold a function"],
    ["1 + (", 6, "the text ends"],
    ["x (y + 1", 3, "never closed"],
    ["(x]", 3, "Expected ')'"],
    ['"abc', 1, "'\"' cannot be part"],
    ["", 1, "empty"],
    ["x^2^3", 4, "two readings"],
    ["x²^3", 3, "two readings"],
    ["2 3", 3, "operator is missing"],
    ["x 2", 3, "operator is missing"],
    ["1.2.3", 4, "operator is missing"],
    ["2\\frac{1}{2}", 2, "mixed number"],
    ["x[1+1]", 2, "An index must be"],
    ["x, y", 2, "comma"],
    ["x^y", 3, "whole number"],
    ["x^0.5", 3, "whole number"],
    ["x^-1", 1, "Clear the denominator"],
    ["y/(x - x)", 3, "Division by zero"],
    ["x = 1", 3, "'=' makes this an equation"],
    ["\\sqrt{x}", 1, "A root cannot be part"],
    ["\\sin{x}", 1, "\\sin cannot be part"],
    ["x\u001b", 2, "U+001B"],
    ["1.5p200e-3", 1, "QQ is exact"],
    ['x); run "touch f"; (x', 2, "closes nothing"],
  ])("%j", (text, column, reason) => {
    const error = failure(() => parsePolynomial(text, R));
    expect(error).toMatchObject({ code: "parse", line: 1, column, offset: column - 1 });
    expect(error.reason).toContain(reason);
  });

  it("names both readings of 2e-1 beside a variable e", () => {
    expect(failure(() => read("2e-1", polynomialRing("e"))).reason).toContain(
      "the number 2e-1, or 2*e - 1",
    );
  });

  it("refuses what the coefficients lack", () => {
    expect(failure(() => read("x/2", over("ZZ"))).reason).toContain("such as QQ");
    expect(failure(() => read("x/7", over("ZZ/7"))).reason).toContain("Division by zero in ZZ/7");
    expect(failure(() => read("ii x", over("RR"))).reason).toContain("needs coefficients in CC");
    expect(failure(() => read("I x", over("CC"))).reason).toContain("is written ii");
  });

  it("shows the line, with a caret under the place", () => {
    expect(failure(() => read("x +\n\ty + w\n+ 1")).message).toBe(
      "w is not a variable of QQ[x, y, z].\nAt line 2, column 6:\n   y + w\n       ^",
    );
    const [, , excerpt, caret] = failure(() =>
      read(`${"x + ".repeat(999)}? ${"+ x".repeat(999)}`),
    ).message.split("\n");
    expect(excerpt.length).toBeLessThan(80);
    expect(excerpt[caret.indexOf("^")]).toBe("?");
  });

  it("tells a wrong argument from wrong text", () => {
    for (const call of [
      () => parsePolynomial(1 as never, R),
      () => parsePolynomial("x", "QQ" as never),
      () => variablesOf("x" as never),
    ]) {
      expect(call).toThrow(expect.objectContaining({ code: "invalid-argument" }));
    }
  });
});

describe("variables", () => {
  it("are listed in order of first appearance", () => {
    expect(variablesOf(["t^4 - x", "2p11 y(y+1) = t/x", "1e-3 p_{0,1} x₁ \\alpha"])).toEqual([
      "t",
      "x",
      "p11",
      "y",
      "p_(0,1)",
      "x_1",
      "α",
    ]);
  });

  it.each(["sin(x)", "sin x", "f(x)", "x(1)", "foo(x + 1)", "xy + x - y"])(
    "are not guessed in %s",
    (text) => {
      expect(() => variablesOf([text])).toThrow(ParseError);
    },
  );

  it("that a ring lacks are found with no arithmetic", () => {
    expect(missingVariables("(x + w + ii)^100000 = v/w", over("CC"))).toEqual(["w", "v"]);
    expect(missingVariables("a x", over(GF9))).toEqual([]);
    expect(() => missingVariables("x +", R)).toThrow(ParseError);
  });
});

describe("equations", () => {
  it.each<[string, string, string[], Ring?]>([
    ["x^2 - 1", "x^2 - 1", []],
    ["x/2 == y", "1/2*x - y", []],
    ["y/x = 1", "-x + y", ["x"]],
    ["x^2/x", "x^2", ["x"]],
    ["1/x + y/x = 0", "y + 1", ["x"]],
    ["1/(1/x) = y", "x - y", ["x"]],
    ["(1/x)^0 = y", "-y + 1", ["x"]],
    ["x^-2 = 1/(y - 1)", "-x^2 + y - 1", ["x", "y - 1"]],
    ["x/2 = 1/y", "x*y - 2", ["y"], over("ZZ")],
    ["x/s = 1", "x - s", ["s"], over(polynomialRing("s"))],
  ])("%s", (text, numerator, denominators, ring = R) => {
    const equation = parseEquation(text, ring);
    expect([String(equation.numerator), equation.denominators.map(String)]).toEqual([
      numerator,
      denominators,
    ]);
  });

  it.each([
    ["x = y = z", 7],
    ["x =", 4],
    ["1/(x - x) = 1", 3],
  ])("refuses %s", (text, column) => {
    expect(failure(() => parseEquation(text, R))).toMatchObject({ code: "parse", column });
  });
});
