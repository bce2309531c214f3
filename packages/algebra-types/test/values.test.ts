import { inspect } from "node:util";
import {
  equals,
  Fraction,
  fractionsOf,
  HashTable,
  type HilbertSeries,
  Ideal,
  listOf,
  M2Set,
  Polynomial,
  polynomialRing,
  toLatex,
  toText,
  ZZ,
} from "@m2js/algebra-types";
import { Value } from "@m2js/algebra-types/internal";
import { expect, it } from "vitest";
import { EVERY_TYPE } from "./every-type.js";

const entries = Object.entries(EVERY_TYPE);
const values = entries.filter(([, [value]]) => value instanceof Value);

it.each(entries)("%s prints as text and as LaTeX", (_, [value, text, latex]) => {
  expect(toText(value)).toBe(text);
  expect(toLatex(value)).toBe(latex);
});

it.each(values)("%s shows as its text in console.log", (_, [value, text]) => {
  expect(inspect(value)).toBe(text);
});

it.each(values)("%s is frozen all the way down", (_, [value]) => {
  const open = (data: unknown, path: string): string[] => {
    if (typeof data !== "object" || data === null) return [];
    const inner = Object.entries(data).flatMap(([name, part]) => open(part, `${path}.${name}`));
    return Object.isFrozen(data) ? inner : [path, ...inner];
  };
  expect(open(value, "value")).toEqual([]);
});

it("each value equals only itself", () => {
  for (const [name, [value]] of entries) {
    expect(entries.filter(([, [other]]) => equals(value, other)).map(([found]) => found)).toEqual([
      name,
    ]);
  }
});

it("keeps no hold on the arrays that it was made from", () => {
  const exponents = [1];
  const f = Polynomial.fromTerms(polynomialRing("x"), [{ coefficient: 1, exponents }]);
  exponents[0] = 5;
  expect(String(f)).toBe("x");
});

it("tables find keys by structure", () => {
  const R = polynomialRing("x");
  const table = new HashTable<unknown, string>([
    [[1n, R.polynomial("x")], "list"],
    [listOf("Sequence", [1n]), "sequence"],
    [ZZ, "ring"],
  ]);
  const keys = [
    [1, polynomialRing("x").polynomial("x")],
    listOf("Sequence", [1]),
    [1],
    ["integers"],
  ];
  expect(keys.map((key) => table.get(key))).toEqual(["list", "sequence", undefined, undefined]);
  expect(new M2Set([1n, "a"]).equals(new M2Set(["a", 1n]))).toBe(true);
});

it("equal polynomials are one key, however their fractions are written", () => {
  const base = polynomialRing("t");
  const field = fractionsOf(base);
  const R = polynomialRing("x", { coefficients: field });
  const unreduced = new Fraction(field, base.polynomial(2), base.polynomial("2t"));
  expect(new M2Set([R.polynomial("x").multiply(unreduced), R.polynomial("x/t")]).size).toBe(1);
});

it("a Hilbert series gives its Hilbert function", () => {
  expect((EVERY_TYPE.hilbertSeries[0] as HilbertSeries).coefficients(4)).toEqual([1n, 2n, 2n, 2n]);
});

it("an ideal takes an equation as a generator", () => {
  expect(String(new Ideal(polynomialRing("x y"), ["x^2 = y + 1", "y"]))).toBe(
    "ideal(x^2 - y - 1, y)",
  );
});
