import { polynomialRing } from "@m2js/algebra-types";
import { parseEquation, parsePolynomial, variablesOf } from "@m2js/parser";
import { parseConditions } from "@m2js/parser/internal";
import { describe, expect, it } from "vitest";

const R = polynomialRing("x y");

const ratio = ({ numerator, denominator }) =>
  String(denominator) === "1" ? String(numerator) : `(${numerator})/(${denominator})`;

function read(text, ring = R) {
  const { relations, roots } = parseConditions([text], ring);
  return [
    ...relations[0].map((relation) => `${ratio(relation)} ${relation.sign} 0`),
    ...roots.map((root) => `${root.name}^${root.index} = ${ratio(root)}`),
  ].join("; ");
}

describe("inequalities", () => {
  it.each([
    ["x > 1", "x - 1 > 0"],
    ["x < 1", "-x + 1 > 0"],
    ["x>=y", "x - y >= 0"],
    ["x ≥ y", "x - y >= 0"],
    ["x \\leq y", "-x + y >= 0"],
    ["x ⩽ y", "-x + y >= 0"],
    ["x != 2", "x - 2 != 0"],
    ["x ≠ 2", "x - 2 != 0"],
    ["x \\ne 2", "x - 2 != 0"],
    ["-1 < x <= 1", "x + 1 > 0; -x + 1 >= 0"],
    ["1/x > 2", "(-2*x + 1)/(x) > 0"],
    ["x/(-2) > 0", "-1/2*x > 0"],
  ])("%s", (text, expected) => {
    expect(read(text)).toBe(expected);
  });
});

describe("roots", () => {
  it.each([
    ["x = sqrt(3)", "x - r1 = 0; r1^2 = 3"],
    ["x = √3/2", "x - 1/2*r1 = 0; r1^2 = 3"],
    ["2√3 x", "2*x*r1 = 0; r1^2 = 3"],
    ["x \\sqrt{3} + \\sqrt3", "x*r1 + r1 = 0; r1^2 = 3"],
    ["\\sqrt[5]{x} + ∛2 + ∜2 + cbrt(2)", "r1 + 2*r2 + r3 = 0; r1^5 = x; r2^3 = 2; r3^4 = 2"],
    ["2^(2/3) + x^0.5", "r1^2 + r2 = 0; r1^3 = 2; r2^2 = x"],
    ["x^(-3/2)", "(1)/(r1^3) = 0; r1^2 = x"],
    ["x^(4/2)", "x^2 = 0"],
    ["sqrt(x + 1)^3 - sqrt(1 + x)", "r1^3 - r1 = 0; r1^2 = x + 1"],
    ["sqrt(2 + sqrt(x/y))", "r2 = 0; r1^2 = (x)/(y); r2^2 = r1 + 2"],
  ])("%s", (text, expected) => {
    expect(read(text)).toBe(expected);
  });

  it("leave the ring's names alone", () => {
    expect(read("sqrt(r1)", polynomialRing("r1"))).toBe("r2 = 0; r2^2 = r1");
    expect(read("sqrt(x + 1)", polynomialRing("sqrt x"))).toBe("sqrt*x + sqrt = 0");
  });

  it("are no variables", () => {
    expect(variablesOf(["sqrt(y) > x^(1/3)"])).toEqual(["y", "x"]);
  });
});

it.each([
  ["√2x", "how far this root reaches"],
  ["√x^2", "how far this root reaches"],
  ["\\sqrt23", "how far this root reaches"],
  ["√-2", "in brackets"],
  ["0 < x > y", "the same way"],
  ["x != y != 1", "the same way"],
  ["0 < x = 1", "the same way"],
  ["x >", "the text ends"],
  ["x^0.333", "333/1000"],
  ["x^sqrt(2)", "whole number"],
  ["\\sqrt[0]{2}", "Division by zero"],
  ["sqrt(w)", "w is not a variable"],
])("%s is refused", (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

it.each([parsePolynomial, parseEquation])("a polynomial has no root and no inequality", (parse) => {
  expect(() => parse("x > 0", R)).toThrow("An inequality is not a polynomial");
  expect(() => parse("sqrt(4) x", R)).toThrow("A root cannot be part");
});
