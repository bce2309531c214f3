import { Complex, type Polynomial, polynomialRing } from "@m2js/algebra-types";
import { type NumericalSolution, Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { parseEquation } from "@m2js/parser";
import { afterAll } from "vitest";

/** A session that ends with the test file. */
export function sharedSession(): Session {
  const session = new Session(localSpawn());
  afterAll(() => session.close());
  return session;
}

/** The cyclic n-roots system in these variables. */
export function cyclic(names: readonly string[]): string[] {
  const run = (from: number, length: number): string =>
    Array.from({ length }, (_, k) => names[(from + k) % names.length]).join("*");
  const sums = names.slice(1).map((_, k) => names.map((_, from) => run(from, k + 1)).join(" + "));
  return [...sums, `${run(0, names.length)} = 1`];
}

/** Katsura's system in u0..un, which has 2^n solutions. */
export function katsura(n: number): string[] {
  const range = Array.from({ length: 2 * n + 1 }, (_, k) => k - n);
  const u = (k: number): string => (Math.abs(k) > n ? "0" : `u${Math.abs(k)}`);
  const quadrics = range
    .slice(n, -1)
    .map((m) => `${range.map((l) => `${u(l)}*${u(m - l)}`).join(" + ")} = ${u(m)}`);
  return [...quadrics, `${range.map(u).join(" + ")} = 1`];
}

/** Each solution as the real and imaginary part of each coordinate in turn. */
export const parts = (solutions: readonly NumericalSolution[]): number[][] =>
  solutions.map(({ point }) => Object.values(point).flatMap(({ re, im }) => [re, im]));

/** The largest modulus of an equation at a solution, in the precision of the solutions. */
export function residual(equations: string[], solutions: readonly NumericalSolution[]): number {
  const ring = polynomialRing(Object.keys(solutions[0].point));
  const polynomials: Polynomial[] = equations.map((text) => parseEquation(text, ring).numerator);
  const values = solutions.flatMap(({ point }) => polynomials.map((f) => f.evaluate(point)));
  return Math.max(...values.map((value) => (value instanceof Complex ? value.abs() : Number.NaN)));
}
