import { M2Error, type Polynomial, type RingElement } from "@m2js/algebra-types";
import { raise, type Work } from "@m2js/algebra-types/internal";
import { MAX_POINTS } from "../system/arguments.js";
import type { System } from "../system/system.js";
import type { FiniteField } from "./finite-field.js";
import { commonFactor, rootsOf, trimmed, type Univariate, vanishes } from "./univariate.js";

/** Finding roots takes time that grows with the square of the degree. */
const LARGEST_DEGREE = 100_000;

/** The terms that a search with a budget may work out for each point that it finds. */
const TERMS_PER_POINT = 1000;

/** A term, as its power of a level's own variable, and the rest. */
interface Term {
  readonly power: number;
  readonly coefficient: RingElement;
  readonly earlier: readonly (readonly [level: number, exponent: number])[];
}

/** A variable, with the polynomials in it that have no variable of a later level. */
interface Level {
  readonly name: string;
  readonly equations: Term[][];
  readonly nonzero: Term[][];
}

function levelsOf(field: FiniteField, system: System, order: readonly string[]): Level[] {
  const levels = order.map((name): Level => ({ name, equations: [], nonzero: [] }));
  // As a function, x^size is x.
  const reduced = (exponent: number): number =>
    exponent < field.size ? exponent : Number((BigInt(exponent - 1) % (field.size - 1n)) + 1n);
  function place(f: Polynomial, list: "equations" | "nonzero"): void {
    const columns = order.map((name) => f.ring.indexOf(name));
    const last = order.findLastIndex((name) => f.degree(name) > 0);
    const own = Math.max(0, last);
    const terms = f.terms.map(({ coefficient, exponents }): Term => {
      const powers = columns.map((column, level) => [level, reduced(exponents[column])] as const);
      const earlier = powers.slice(0, own).filter(([, exponent]) => exponent > 0);
      return { power: powers[own][1], coefficient, earlier };
    });
    if (terms.some(({ power }) => power > LARGEST_DEGREE))
      throw new M2Error("limit", `The degree in ${order[own]} is past ${LARGEST_DEGREE}.`);
    levels[own][list].push(terms);
  }
  for (const f of system.equations) place(f, "equations");
  for (const f of system.nonzero) place(f, "nonzero");
  return levels;
}

function tooLargeField({ ring, size }: FiniteField, name: string, limit: number): M2Error {
  const raised = size <= MAX_POINTS ? `, or raise the option limit to ${size} or more` : "";
  return new M2Error(
    "limit",
    `The equations leave ${name} free, and ${ring} has more than ${limit} elements to try for it. Add an equation such as ${name} = 1${raised}.`,
  );
}

/**
 * The points of a system, with the coordinates in `order`. Each variable in turn takes the common
 * roots of its level's equations, or every value if they leave it free. That is right for any
 * equations, and a lex basis spares it most dead ends. It is `undefined` if the `budget` runs out.
 */
export function* search(
  field: FiniteField,
  system: System,
  order: readonly string[],
  limit: number,
  budget = Infinity,
): Work<RingElement[][] | undefined> {
  const { arithmetic } = field;
  const levels = levelsOf(field, system, order);
  const point: RingElement[] = [];
  let left = budget;

  function filledIn(terms: readonly Term[]): Univariate {
    const f: RingElement[] = [];
    for (const { power, coefficient, earlier } of terms) {
      let value = coefficient;
      for (const [level, exponent] of earlier) {
        const factor = exponent === 1 ? point[level] : raise(arithmetic, point[level], exponent);
        value = arithmetic.multiply(value, factor);
      }
      while (f.length <= power) f.push(arithmetic.zero);
      f[power] = arithmetic.add(f[power], value);
    }
    left -= terms.length;
    return trimmed(field, f);
  }

  function* choices({ name, equations, nonzero }: Level): Work<RingElement[]> {
    let common: Univariate = [];
    for (const terms of equations) {
      common = yield* commonFactor(field, common, filledIn(terms));
      if (common.length === 1) return [];
      yield;
    }
    const avoided = nonzero.map(filledIn);
    if (avoided.some((f) => f.length === 0)) return [];
    if (common.length === 0 && field.size > Math.max(limit, 1000))
      throw tooLargeField(field, name, Math.max(limit, 1000));
    const values = common.length === 0 ? field.elements : yield* rootsOf(field, common);
    left -= values.length;
    return values.filter((x) => !avoided.some((f) => vanishes(field, f, x)));
  }

  const points: RingElement[][] = [];
  const untried = [yield* choices(levels[0])];
  while (untried.length > 0) {
    const level = untried.length - 1;
    const value = untried[level].pop();
    if (value === undefined) {
      untried.pop();
      continue;
    }
    point[level] = value;
    if (level < levels.length - 1) untried.push(yield* choices(levels[level + 1]));
    else {
      points.push([...point]);
      left += TERMS_PER_POINT;
    }
    if (points.length > limit) {
      const raised = limit < MAX_POINTS ? ", or raise the option limit" : "";
      throw new M2Error("limit", `There are more than ${limit} points. Add equations${raised}.`);
    }
    if (left < 0) return undefined;
    yield;
  }
  return points;
}
