import { expect, test } from "vitest";
import { Reading } from "../src/page/system/read.js";

const read = (equations: string, variables = ""): Reading =>
  new Reading({ equations, variables, order: "grevlex" });

test("equations part at lines, commas and semicolons, but not inside brackets or comments", () => {
  const system = read("p_(0,1) = x10, x2; # one, (two\n\n y = 1; \n").expand();
  expect(system?.equations.map(String)).toEqual(["p_(0,1) - x10", "x2", "y - 1"]);
  expect(system?.ring.variables).toEqual(["p_(0,1)", "x2", "x10", "y"]);
});

test.each([
  ["x + 1, y + * 2", "", "*", /^Line 1: Expected/],
  ["x\n\ny +  ", "", "+", /^Line 3: /],
  ["x + y\nxy - 1", "", "xy", /^Line 2: .*product x y/],
  ["x + zeta", "x, y", "zeta", /not a variable/],
  ['x); run "touch f"; (x', "", ")", /^Line 1: /],
])("%j is marked before any arithmetic", (text, variables, marked, message) => {
  const [{ span, message: shown }] = read(text, variables).problems;
  expect(text.slice(span?.start, span?.end)).toBe(marked);
  expect(shown).toMatch(message);
});

test.each([
  ["", "", /Type an equation/],
  ["1 = 2", "", /with a variable/],
  ["x", "x, 2y", /^Variables: /],
  ["x / (1 - 1)", "", /Division by zero/],
  ["(x + y + z + w)^5000", "", /steps/],
])("%j is no system", (text, variables, message) => {
  const reading = read(text, variables);
  expect(reading.expand()).toBeUndefined();
  expect(reading.problems[0].message).toMatch(message);
});

test.each([
  ["x^2 - y\n  + 1", /^Line 2: This line may be a new polynomial or go on/],
  ["x - 1,5", /^Line 1: 1,5 may be one number/],
])("%j is questioned, as by the command", (text, message) => {
  expect(read(text).problems[0].message).toMatch(message);
});

test.each(["[x^2 - y, x - 1]", "I = ideal(x^2 - y, x - 1)"])("%j is read as a list", (text) => {
  expect(read(text).expand()?.equations.map(String)).toEqual(["x^2 - y", "x - 1"]);
});

const withFields = (fields: Record<string, string>): Reading =>
  new Reading({ variables: "", order: "grevlex", ...fields });

test("a slider's value is filled in exactly, and one for no variable is passed over", () => {
  const system = withFields({ equations: "y = a x/b", sliders: "a=0.1;b=1/3;c=2" }).expand();
  expect(system?.unknowns).toEqual(["x", "y"]);
  expect(system?.equations.map(String)).toEqual(["-1/10*x + 1/3*y"]);
});

test.each([
  [{ equations: "a x", sliders: "a=one" }, /^a: .*not a rational number/],
  [{ equations: "a", sliders: "a=1" }, /^Every variable has a slider/],
  [{ equations: "x y", eliminate: "t" }, /^Eliminate: t is none of the unknowns x, y/],
  [{ equations: "x", coefficients: "ZZ/6" }, /^Coefficients: /],
  [{ equations: "x", coefficients: "RR" }, /^Coefficients: .*use the console/],
  [{ equations: "x", coefficients: "GF(4)" }, /^Coefficients: .*use the console/],
  [{ equations: "x > 0", coefficients: "ZZ/5" }, /need the coefficients QQ/],
])("%j says what is wrong", (fields, message) => {
  const reading = withFields(fields);
  expect(reading.expand()).toBeUndefined();
  expect(reading.problems[0].message).toMatch(message);
});

test.each([
  ["y = t^3, x = t^2, 0 <= t < 1", ["x", "y"]],
  ["x = u v, y = u, z = 1/v", ["x", "y", "z"]],
  ["y = x^2, z = x^3", undefined],
  ["x = t, y = x t", undefined],
  ["x = s, y = t", undefined],
  ["x = t, x = t^2, y = t", undefined],
  ["x = 1, y = 2", undefined],
])("%j parametrizes %j", (equations, coordinates) => {
  const formulas = read(equations).expand()?.parametrization?.formulas;
  expect(formulas && [...formulas.keys()]).toEqual(coordinates);
});
