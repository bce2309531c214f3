import { Complex, connect, type Ideal, type Polynomial, type Session } from "m2js";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Reading } from "../src/page/system/read.js";
import { programsFor, type Subject } from "../src/page/system/snippets.js";
import type { System } from "../src/page/system/system.js";
import { runModule } from "./programs.js";

let session: Session;
beforeAll(async () => {
  session = await connect();
});
afterAll(() => session.close());

const asM2 = (system: System, subject: Subject) => programsFor(system, subject).M2();
const asTypeScript = (system: System, subject: Subject) =>
  programsFor(system, subject).TypeScript();

/** A polynomial whatever its variables are called. */
const shape = (f: Polynomial): string =>
  f.terms.map(({ coefficient, exponents }) => `${coefficient}[${exponents}]`).join();

const shapes = (ideals: Ideal[]): string[] =>
  ideals.map(({ generators }) => generators.map(shape).sort().join(" ")).sort();

const near = (z: Complex): number[] => [z.re, z.im].map((part) => Math.round(part * 1e5) + 0);

test.each([
  ["a double point", "x^2 + y^2 = 1, y = x^2 - 1", "lex", 3],
  ["denominators, and a zero", "y/x = 1/2, y = x^4, 0", "glex", 3],
  [
    "names that M2 reserves or that the code uses",
    "pi^2 = 2, dim = I*pi, I = R, R = o2 + 1, o2 = 1/3",
    "grevlex",
    2,
  ],
  ["indices and Greek", "u^2 = u_1, u_1 = α, α = p_(0,1), p_(0,1) = -x_i, x_i = 3", "lex", 2],
])("the copied programs agree with the page, for %s", async (_, equations, order, count) => {
  const system = new Reading({ equations, variables: "", order }).expand() as System;
  const { ring, denominators } = system;
  let ideal = await session.ideal(system.equations, { ring });
  for (const denominator of denominators) ideal = await session.saturate(ideal, denominator);
  const [basis, primes] = [await session.gb(ideal), await session.minimalPrimes(ideal)];
  const solutions = await session.solve(equations.split(", "), { ring });
  expect(solutions).toHaveLength(count);
  const rows = solutions.map(({ point, multiplicity }) => ({
    coordinates: ring.variables.map((name) => point[name]),
    multiplicity,
  }));

  // A fresh M2, which has only what the snippet defines.
  await using m2 = await connect();
  expect(await m2.evaluate(asM2(system, "dimension"))).toBe(0n);
  const m2Basis = await m2.evaluate<Polynomial[]>(asM2(system, "basis"));
  expect(m2Basis.map(shape)).toEqual(basis.map(shape));
  expect(shapes(await m2.evaluate(asM2(system, "components")))).toEqual(shapes(primes));
  const roots = await m2.evaluate<[(Complex | number)[], bigint][]>(asM2(system, "solutions"));
  const complex = (z: Complex | number): Complex => (typeof z === "number" ? new Complex(z) : z);
  expect(roots.map(([point, m]) => `${point.map(complex).map(near)} ${m}`).sort()).toEqual(
    rows.map((row) => `${row.coordinates.map(near)} ${row.multiplicity}`).sort(),
  );

  const printed = {
    dimension: ["0"],
    basis: basis.map(String),
    components: primes.map(String),
    solutions: rows.map((row) => `${row.coordinates.join(", ")} multiplicity ${row.multiplicity}`),
  };
  for (const subject of ["dimension", "basis", "components", "solutions"] as const) {
    const output = await runModule(asTypeScript(system, subject));
    expect(output.trim().split("\n").sort()).toEqual(printed[subject].sort());
  }
});

test.each([
  ["solutions", { equations: "x^2 = a, x > 0", sliders: "a=9" }, /"re": 3,/, undefined],
  ["general", { equations: "a x = 1", sliders: "a=9" }, /1\/a/, undefined],
  [
    "solutions",
    { equations: "x^2 = 2, x != 3", coefficients: "ZZ/7" },
    /^\[ { x: -3n } \]/,
    undefined,
  ],
  ["basis", { equations: "x^3 = 1, x^2 = 2", coefficients: "ZZ/7" }, /^x \+ 3$/m, /x \+ 3/],
  ["implicit", { equations: "x = t^2, y = t^3" }, /x\^3 - y\^2/, /x\^3 - y\^2/],
  ["elimination", { equations: "pi = x, pi^2 = 2", eliminate: "pi" }, /x\^2 - 2/, /x\^2 - 2/],
] as const)("the programs for the %s of %j run", async (subject, fields, printed, inM2) => {
  const system = new Reading({ variables: "", order: "grevlex", ...fields }).expand() as System;
  const programs = programsFor(system, subject);
  expect(await runModule(programs.TypeScript())).toMatch(printed);
  if (inM2) expect(String(await session.evaluate(programs.M2()))).toMatch(inM2);
  else expect(programs.M2).toBeUndefined();
});
