import { deepStrictEqual } from "node:assert";
import {
  BigFloat,
  Complex,
  fromJSON,
  Matrix,
  Polynomial,
  polynomialRing,
  Rational,
  toJSON,
  toLatex,
  toPlain,
  toText,
} from "@m2js/algebra-types";
import { printable } from "@m2js/algebra-types/internal";
import { describe, expect, it } from "vitest";
import { EVERY_TYPE } from "./every-type.js";

const R = polynomialRing("x y");
const powers = (...pairs: [unknown, number][]) =>
  pairs.map(([factor, power]) => ({ factor, power }));
const one = Matrix.from([[1]]);
const display = (value: unknown) =>
  Reflect.get(Object(value), Symbol.for("Jupyter.display")).call(value);

describe.each<[object, string, string]>([
  [{ unit: -1n, factors: powers([2n, 2], [3n, 1]) }, "-2^2 * 3", "-2^{2} \\cdot 3"],
  [{ unit: 0n, factors: [] }, "0", "0"],
  [{ unit: R.polynomial(1), factors: powers([R.polynomial("x + 1"), 1]) }, "x + 1", "x + 1"],
  [
    {
      unit: R.polynomial("1/2"),
      factors: powers([R.polynomial("x - y"), 2], [R.polynomial("y"), 1]),
    },
    "1/2 * (x - y)^2 * y",
    "\\frac{1}{2} \\cdot \\left(x - y\\right)^{2} \\cdot y",
  ],
  [
    {
      point: {
        x_1: new Complex(0.5),
        y: new Complex(BigFloat.from("1.5", 100), BigFloat.from(-2, 100)),
      },
      multiplicity: 2,
      isReal: false,
      exact: { x_1: { rational: new Rational(1, 2) }, y: {} },
    },
    "{x_1 = 1/2, y = 1.5 - 2*ii} (multiplicity 2)",
    "\\left\\{x_{1} = \\frac{1}{2}, y = 1.5 - 2 \\mathrm{i}\\right\\}\\text{ (multiplicity 2)}",
  ],
  [
    { H: one, U: one },
    "H = matrix {{1}}, U = matrix {{1}}",
    "H = \\begin{pmatrix} 1 \\end{pmatrix},\\quad U = \\begin{pmatrix} 1 \\end{pmatrix}",
  ],
])("the result %#", (plain, text, latex) => {
  const result = printable({ ...plain });

  it("prints as mathematics", () => {
    expect([String(result), toLatex({ ...result })]).toEqual([text, latex]);
    expect(toText(result)).toMatch(/^\{"\w+" => /);
    expect(display(result)["text/latex"]).toContain(latex);
    expect(String(printable({ found: [{ ...plain }] }).found)).toBe(text);
  });

  it("is still a plain record", () => {
    deepStrictEqual(result, plain);
    expect(result).toStrictEqual(plain);
    expect(Reflect.ownKeys({ ...result })).toEqual(Object.keys(plain));
    expect(toJSON(result)).toEqual(toJSON(plain));
  });

  it("prints the same after it was stored", () =>
    expect(String(fromJSON(JSON.stringify(toJSON(plain))))).toBe(text));
});

it("leaves records alone that only share names with a result", () => {
  expect(String(printable({ unit: "kg", factors: [] }))).toBe("[object Object]");
  expect(String(printable({ H: 1, U: 2 }))).toBe("[object Object]");
});

describe("toPlain", () => {
  it.each<[string, unknown]>([
    ["integer", "1180591620717411303424"],
    ["infinity", "-Infinity"],
    ["lists", [true, null, [1], []]],
    ["rational", "-1/3"],
    ["bigFloat", "0.1"],
    ["complex", { re: 1.5, im: -1 }],
    ["residue", -2],
    ["polynomial", "x^2 - 1/2*x*y + 3"],
    ["fraction", "(x + 1)/(x*y)"],
    ["ideal", { ring: "QQ[x, y]", generators: ["x", "y^2"] }],
    [
      "matrix",
      {
        ring: "ZZ",
        rows: [
          [1, 2],
          [3, 4],
        ],
        rowCount: 2,
        columnCount: 2,
      },
    ],
    ["option", { name: "Limit", value: 3 }],
    ["hashTable", [["a", 1]]],
    ["set", [1, 2]],
  ])("of %s", (name, plain) => expect(toPlain(EVERY_TYPE[name][0])).toEqual(plain));

  it("gives only what JSON holds", () => {
    const plain = toPlain(Object.values(EVERY_TYPE).map(([value]) => value));
    expect(JSON.parse(JSON.stringify(plain))).toStrictEqual(plain);
  });

  it("rounds no integer, and keeps a Complex's further digits", () => {
    expect(toPlain([2n ** 53n - 1n, 2n ** 53n + 1n])).toEqual([2 ** 53 - 1, "9007199254740993"]);
    const digits = "0.12345678901234567890123";
    expect(toPlain(new Complex(BigFloat.from(digits, 100)))).toEqual({
      re: Number(digits),
      im: 0,
      real: digits,
      imaginary: "0",
    });
  });

  it("refuses what is not data", () => {
    const loop: unknown[] = [];
    loop.push(loop);
    expect(() => toPlain(loop)).toThrow("contains itself");
    expect(() => toPlain(new Map())).toThrow("no plain form");
  });
});

it("a notebook gets LaTeX, unless that is too long to typeset", () => {
  expect(display(R.polynomial("x^2/2"))).toEqual({
    "text/plain": "1/2*x^2",
    "text/latex": "$\\displaystyle \\frac{1}{2} x^{2}$",
  });
  expect(Object.keys(display(R.polynomial("(x + y + 1)^50")))).toEqual(["text/plain"]);
});

it("naming the class of coefficients and entries types and checks them", () => {
  const f = R.polynomial("x/2 + 3");
  expect(String(f.leadingCoefficient(Rational).add(1))).toBe("3/2");
  expect(f.coefficient(1, Rational).numerator).toBe(3n);
  expect(f.coefficients(Rational).map((c) => c.toNumber())).toEqual([0.5, 3]);
  expect(
    String(
      Matrix.from([["y"]], R)
        .as(Polynomial)
        .rows[0][0].multiply(f),
    ),
  ).toBe("1/2*x*y + 3*y");
  expect(() => one.as(Polynomial)).toThrow("An element of ZZ is a bigint, not a Polynomial.");
  expect(() => f.leadingCoefficient(Complex)).toThrow("of QQ is a Rational, not a Complex.");
});
