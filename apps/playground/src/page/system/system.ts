import type { Relation, Root } from "@m2js/parser/internal";
import { type Polynomial, QQ, type Ring } from "m2js";

/** The value of each slider, as an exact decimal or fraction. */
export type Values = Readonly<Record<string, string>>;

/** A formula for each coordinate, in other variables. */
export interface Parametrization {
  readonly parameters: readonly string[];
  readonly formulas: ReadonlyMap<string, { numerator: Polynomial; denominator: Polynomial }>;
}

/** What the system view was asked. In its polynomials, the sliders' values are filled in. */
export interface System {
  /** In the unknowns, and then a variable for each root. */
  readonly ring: Ring;
  readonly unknowns: readonly string[];
  /** Each equation and inequality, as an expression that is compared with zero. */
  readonly relations: readonly Relation[];
  readonly roots: readonly Root[];
  /** What must vanish: the equations' numerators, and the definition of each root. */
  readonly equations: readonly Polynomial[];
  /** What must not: whatever is divided by, or stands beside `!=`. */
  readonly denominators: readonly Polynomial[];
  /** The statements as they were typed, with the sliders' names in them. */
  readonly texts: readonly string[];
  readonly values: Values;
  /** The unknowns to eliminate. */
  readonly eliminated: readonly string[];
  readonly parametrization?: Parametrization;
}

/** The polynomial that is zero at every value of a root. */
export function definitionOf({ name, index, numerator, denominator }: Root): Polynomial {
  return denominator.multiply(denominator.ring.polynomial(name).power(index)).subtract(numerator);
}

/** Whether a relation is `>` or `>=`. */
export const isInequality = ({ sign }: Relation): boolean => sign.startsWith(">");

/** Whether the coefficients are the rationals, and not a finite field. */
export const isRational = ({ ring }: System): boolean => ring.coefficientRing.equals(QQ);

/** Whether the solutions are just the zeros of the system's ideal. */
export function isPlain({ roots, relations }: System): boolean {
  return roots.length === 0 && !relations.some(isInequality);
}

/** The arguments for a solver. A slider is one more unknown there, with an equation for its value. */
export function forSolver({ unknowns, texts, values }: System): {
  equations: string[];
  options: { variables: string[] };
} {
  const settings = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  return {
    equations: [...texts, ...settings],
    options: { variables: [...unknowns, ...Object.keys(values)] },
  };
}
