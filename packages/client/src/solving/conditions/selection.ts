import { Complex, type Polynomial, polynomialRing, type Rational } from "@m2js/algebra-types";
import { polarForm } from "@m2js/algebra-types/internal";
import type { Root } from "@m2js/parser/internal";
import type { OperationContext } from "../../calls/context.js";
import { type ExactSettings, solveExactly } from "../exact/solver.js";
import { freshNames } from "../system/problem.js";
import type { System } from "../system/system.js";
import type { Solution } from "../types.js";

/** A quotient of polynomials, whose denominator is not zero at any solution. */
export interface Quantity {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

/** Keeps or drops a solution, by the values there of some quantities. Their signs are exact. */
export interface Filter {
  readonly quantities: readonly Quantity[];
  keeps(...values: Complex[]): boolean;
}

/** A polynomial as a quantity. */
export const whole = (f: Polynomial): Quantity => ({
  numerator: f,
  denominator: f.ring.polynomial(1n),
});

const variableOf = ({ name, numerator }: Root): Quantity => whole(numerator.ring.polynomial(name));

/** Keeps the solutions where a quantity is real and positive, or with `>=` also zero. */
export function positive(quantity: Quantity, sign: string): Filter {
  const least = sign === ">" ? 1n : 0n;
  return {
    quantities: [quantity],
    keeps: ({ real, imaginary }) => imaginary.mantissa === 0n && real.mantissa >= least,
  };
}

/** Keeps the solutions where a root's variable is real and not negative. */
export const nonnegative = (root: Root): Filter => positive(variableOf(root), ">=");

/**
 * Keeps the solutions where a root's variable has its principal value. The other values differ from
 * it by 2π/index in their arguments, so rounding cannot confuse them.
 */
export function principal(root: Root): Filter {
  return {
    quantities: [variableOf(root), root],
    keeps: (value, radicand) =>
      Math.abs(polarForm(value).angle * root.index - polarForm(radicand).angle) < 1,
  };
}

/** The system with a further unknown for each quantity that is not a polynomial. */
function withQuotients(
  system: System,
  quantities: readonly Quantity[],
): { system: System; polynomials: Map<Quantity, Polynomial> } {
  const quotients = quantities.filter(({ denominator }) => !denominator.isConstant());
  const names = freshNames(system.ring, quotients.length);
  const ring = polynomialRing([...system.ring.variables, ...names]);
  const moved = (f: Polynomial): Polynomial => (f.ring.equals(ring) ? f : f.toRing(ring));
  const definitions = quotients.map(({ numerator, denominator }, at) =>
    moved(denominator).multiply(names[at]).subtract(moved(numerator)),
  );
  const polynomialOf = (quantity: Quantity): Polynomial =>
    quotients.includes(quantity)
      ? ring.polynomial(names[quotients.indexOf(quantity)])
      : moved(quantity.numerator.divide(quantity.denominator));
  return {
    system: {
      ring,
      equations: [...system.equations.map(moved), ...definitions],
      nonzero: system.nonzero.map(moved),
    },
    polynomials: new Map(quantities.map((quantity) => [quantity, polynomialOf(quantity)])),
  };
}

/** All solutions of a system, and those of them that each filter keeps. */
export async function select(
  context: OperationContext,
  given: System,
  filters: readonly Filter[],
  settings: ExactSettings,
): Promise<{ all: Solution[]; kept: Solution[] }> {
  const quantities = filters.flatMap((filter) => filter.quantities);
  const { system, polynomials } = withQuotients(given, quantities);
  const shown = settings.shown ?? given.ring.variables;
  const { solutions, valuesOf } = await solveExactly(context, system, { ...settings, shown });

  async function column(quantity: Quantity): Promise<Complex[]> {
    const f = polynomials.get(quantity) as Polynomial;
    if (f.isConstant()) {
      const value = new Complex(0).add(f.leadingCoefficient() as Rational);
      return solutions.map(() => value);
    }
    const name = f.terms.length === 1 ? String(f) : "";
    return shown.includes(name) ? solutions.map(({ point }) => point[name]) : valuesOf(f);
  }

  let rows = [...solutions.keys()];
  for (const { quantities: own, keeps } of filters) {
    if (rows.length === 0) break;
    const columns: Complex[][] = [];
    for (const quantity of own) columns.push(await column(quantity));
    rows = rows.filter((row) => keeps(...columns.map((values) => values[row])));
  }
  return { all: solutions, kept: rows.map((row) => solutions[row]) };
}
