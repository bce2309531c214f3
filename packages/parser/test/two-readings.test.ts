import { polynomialRing } from "@m2js/algebra-types";
import { parseSystem, variablesOf } from "@m2js/parser";
import { expect, it } from "vitest";

it.each([
  ["3e+2f=1", "the number 3e+2, or 3*e + 2"],
  ["2e-3f=5", "the number 2e-3, or 2*e - 3"],
  ["a+2d+2e+2f", "the number 2e+2, or 2*e + 2"],
  ["a+2b+2c+2d+2e-1", "the number 2e-1, or 2*e - 1"],
  ["4E-2(x+y)", "the number 4E-2, or 4*E - 2"],
  ["0.5e+2f", "the number 0.5e+2, or 0.5*e + 2"],
])("%s has two readings where the variables are inferred", (text, readings) => {
  expect(() => variablesOf([text])).toThrow(readings);
  expect(() => parseSystem(text)).toThrow(readings);
});

it.each(["x - 2e-3", "1e-3x", "2.5e-7x", "3e-7*x", "2e-3 x", "2e3 + x", "3*10^(+2) x"])(
  "%s holds a number",
  (text) => expect(variablesOf([text])).toEqual(["x"]),
);

it("a ring settles the reading", () => {
  expect(String(polynomialRing("f").polynomial("3e+2f"))).toBe("300*f");
  expect(variablesOf(["3*e+2f"])).toEqual(["e", "f"]);
});
