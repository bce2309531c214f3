import {
  type BigFloat,
  type Complex,
  Polynomial,
  polynomialRing,
  Rational,
} from "@m2js/algebra-types";
import { performNow, type Work } from "@m2js/algebra-types/internal";
import { inOrder } from "../order.js";
import type { System } from "../system/system.js";
import preamble from "../system/system.m2";
import { type ExactCoordinate, PositiveDimensionalError, type Solution } from "../types.js";
import { conjugateSolutions } from "./conjugates.js";
import { rootOfLinear } from "./coordinate.js";
import type { Coefficients } from "./fixed-point.js";
import representation from "./representation.m2";
import type { ExactSettings } from "./solver.js";

/** The M2 function that takes {@link ExactArguments} to a {@link Representation}. */
export const EXACT_CODE: string = preamble + representation;

/** The settings travel with the system, so that a Ref to the result can be turned into solutions. */
export type ExactArguments = [
  unknowns: number,
  equations: unknown[],
  nonzero: unknown[],
  settings: [variables: readonly string[], real: boolean, precision: number],
];

/** What representation.m2 returns. The lists are there only if the dimension is 0. */
export type Representation = [
  dimension: bigint,
  factors: [factor: Coefficients, multiplicity: bigint][],
  fractions: [denominator: Coefficients, ...numerators: Coefficients[]],
  candidates: Coefficients[][],
];

/** The arguments of {@link EXACT_CODE}, for a system over QQ or RR. */
export function exactArguments(system: System, real: boolean, digits?: number): ExactArguments {
  const { variables } = system.ring;
  const rationals = polynomialRing(variables);
  const termsOf = (f: Polynomial): unknown[] =>
    (f.ring.equals(rationals) ? f : f.toRing(rationals)).terms.map((term) => [
      term.coefficient,
      term.exponents,
    ]);
  // The spare bits keep a second rounding, to decimals or to a double, from changing the last digit.
  const precision = digits ? Math.max(53, Math.ceil(digits * Math.log2(10))) + 32 : 53;
  const [equations, nonzero] = [system.equations.map(termsOf), system.nonzero.map(termsOf)];
  return [variables.length, equations, nonzero, [variables, real, precision]];
}

function* describe(p: Coefficients, variable: string): Work<ExactCoordinate> {
  const terms = [];
  for (const [power, coefficient] of p.entries()) {
    terms.push({ coefficient: new Rational(coefficient, p[p.length - 1]), exponents: [power] });
    yield;
  }
  const minimalPolynomial = Polynomial.fromTerms(polynomialRing([variable]), terms);
  return Object.freeze({ minimalPolynomial, ...(p.length === 2 && { rational: rootOfLinear(p) }) });
}

/** A solution, and the values of all unknowns at it. */
interface Found {
  readonly solution: Solution;
  readonly values: readonly Complex[];
  readonly isReal: boolean;
}

/** The solutions that a representation stands for. */
export function* exactSolutions(
  [dimension, factors, fractions, candidates]: Representation,
  [, , , [variables, real, precision]]: ExactArguments,
  shown: readonly string[],
  extend: ExactSettings["describe"] = ({ exact }) => exact,
): Work<Found[]> {
  if (dimension < 0n) return [];
  if (dimension > 0n) throw new PositiveDimensionalError(Number(dimension), shown);
  const [denominator, ...numerators] = fractions;
  const parametrization = { denominator, numerators, candidates };
  const places = shown.map((name) => variables.indexOf(name));
  const byName = <T>(value: (k: number) => T): Readonly<Record<string, T>> =>
    Object.freeze(Object.fromEntries(places.map((k) => [variables[k], value(k)])));

  const entries: { solution: Found; keys: BigFloat[] }[] = [];
  for (const [factor, multiplicity] of factors) {
    const conjugates = yield* conjugateSolutions(factor, parametrization, precision);
    const described: ExactCoordinate[] = [];
    for (const [k, { minimalPolynomial }] of conjugates[0].entries()) {
      described.push(yield* describe(minimalPolynomial, variables[k]));
    }
    for (const [row, coordinates] of conjugates.entries()) {
      const values = coordinates.map(({ value }) => value);
      const isReal = values.every(({ imaginary }) => imaginary.mantissa === 0n);
      if (real && !isReal) continue;
      const point = byName((k) => values[k]);
      const exact = byName((k) =>
        extend({
          exact: described[k],
          value: values[k],
          valueTo: (bits) =>
            performNow(conjugateSolutions(factor, parametrization, bits))[row][k].value,
        }),
      );
      const solution = { point, multiplicity: Number(multiplicity), isReal, exact };
      entries.push({
        solution: { solution, values, isReal },
        keys: [
          ...places.flatMap((k) => [values[k].real, values[k].imaginary]),
          ...coordinates.flatMap(({ unrounded }) => unrounded),
        ],
      });
    }
  }
  return inOrder(entries);
}
