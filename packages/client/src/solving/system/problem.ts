import { Fraction, type Polynomial, polynomialRing, type Ring } from "@m2js/algebra-types";
import { brief, commonRing, invalidArgument } from "@m2js/algebra-types/internal";
import { missingVariables } from "@m2js/parser";
import { parseConditions, type Relation, type Root } from "@m2js/parser/internal";
import { type Given, type Request, unknownsOf } from "./arguments.js";
import { foundationOf } from "./numbers.js";
import type { System } from "./system.js";

/** An expression that must be real and positive, or not negative. */
export interface Inequality extends Relation {
  /** What the user wrote. */
  readonly text: string;
}

/** All that a solver was asked. The ring has a variable for each unknown and each root. */
export interface Problem extends System {
  readonly unknowns: readonly string[];
  readonly inequalities: readonly Inequality[];
  /** The imaginary unit is a root of -1, and a parameter with a value is a root of index 1. */
  readonly roots: readonly Root[];
}

/** The equations that are text. */
export const textsIn = (list: readonly Given[]): string[] =>
  list.filter((given) => typeof given === "string");

/** The names that occur in some polynomials. */
export function variablesIn(...polynomials: readonly Polynomial[]): string[] {
  return polynomials.flatMap((f) => f.ring.variables.filter((name) => f.degree(name) > 0));
}

/** Each polynomial once, without those that are numbers other than zero. */
export function distinct(polynomials: readonly Polynomial[]): Polynomial[] {
  const telling = polynomials.filter((f) => f.degree() !== 0);
  return [...new Map(telling.map((f) => [String(f), f])).values()];
}

/** The polynomial that is zero for each value of a root, the principal one or another. */
export function definitionOf({ name, index, numerator, denominator }: Root): Polynomial {
  return numerator.ring.polynomial(name).power(index).multiply(denominator).subtract(numerator);
}

/** The roots that depend on nothing but the variables `given`, each after those in it; and the rest. */
export function splitRoots(
  roots: readonly Root[],
  given: readonly string[] = [],
): { known: Root[]; varying: Root[] } {
  const names = new Set(given);
  const isKnown = ({ numerator, denominators }: Root): boolean =>
    variablesIn(numerator, ...denominators).every((name) => names.has(name));
  const [known, varying] = [[] as Root[], [...roots]];
  for (let at = varying.findIndex(isKnown); at >= 0; at = varying.findIndex(isKnown)) {
    names.add(varying[at].name);
    known.push(...varying.splice(at, 1));
  }
  return { known, varying };
}

/** The ring that the texts are read in. It has the imaginary unit only if some text does. */
function ringFor(request: Request, home: Ring, numbers: Ring, texts: readonly string[]): Ring {
  const own = home.allVariables.filter((name) => !numbers.allVariables.includes(name));
  const variables = own.length > 0 ? own : unknownsOf(textsIn(request.equations));
  const free = variables.filter((name) => !numbers.allVariables.includes(name));
  const ring = polynomialRing(free, { coefficients: numbers });
  const unit = request.options.imaginaryUnit;
  if (!unit || !texts.some((text) => missingVariables(text, ring).includes(unit))) return ring;
  return polynomialRing([...free, unit], { coefficients: numbers });
}

/**
 * Brings all that a solver was given into one ring, and clears its denominators. `values` gives some
 * variables a number, as text.
 */
export function problemOf(
  request: Request,
  values: ReadonlyMap<string, string> = new Map(),
): Problem {
  const home = commonRing(request.rings);
  const { numbers, relations, hasParameters } = foundationOf(home, request.solver);
  // As text, a polynomial whose coefficients are fractions has its denominators cleared too.
  const readable = (given: Given): Given => (hasParameters ? String(given) : given);
  const stated = [...request.equations, ...relations].map(readable);
  const excluded = request.nonzero.map(readable);
  const texts = textsIn([...stated, ...excluded, ...values.values()]);
  const base = ringFor(request, home, numbers, texts);
  const conditions = parseConditions(texts, base);
  const { ring } = conditions;

  const parsed = new Map(texts.map((text, at) => [text, conditions.relations[at]]));
  const one = ring.polynomial(1n);
  const moved = (f: Polynomial): Polynomial => (f.ring.equals(ring) ? f : f.toRing(ring));
  const read = (given: Given): Inequality[] => {
    if (typeof given === "string")
      return (parsed.get(given) as Relation[]).map((relation) => ({ ...relation, text: given }));
    const [numerator, denominator] = (
      given instanceof Fraction ? [given.numerator, given.denominator] : [given, one]
    ).map(moved);
    return [{ sign: "=", numerator, denominator, denominators: [denominator], text: "" }];
  };
  const avoided = excluded.flatMap(read).map((relation): Inequality => {
    if (relation.sign === "=") return { ...relation, sign: "!=" };
    throw invalidArgument(
      `The option nonzero takes polynomials. Put ${brief(relation.text)} among the equations.`,
    );
  });
  const all = [...stated.flatMap(read), ...avoided];
  const numerators = (sign: Relation["sign"]): Polynomial[] =>
    all.filter((relation) => relation.sign === sign).map(({ numerator }) => numerator);

  const unit = { index: 2, numerator: one.negate(), denominator: one, denominators: [] };
  const roots: Root[] = [
    ...base.variables
      .filter((name) => name === request.options.imaginaryUnit)
      .map((name) => ({ ...unit, name })),
    ...[...values].map(([name, text]) => ({ ...read(text)[0], name, index: 1 })),
    ...conditions.roots,
  ];
  return {
    ring,
    unknowns: ring.variables.filter((name) => roots.every((root) => root.name !== name)),
    equations: numerators("="),
    nonzero: distinct([
      ...numerators("!="),
      ...[...all, ...roots].flatMap(({ denominators }) => denominators),
    ]),
    inequalities: all.filter(({ sign }) => sign.startsWith(">")),
    roots,
  };
}

/** Names for further variables of a ring. */
export function freshNames(ring: Ring, count: number): string[] {
  const names: string[] = [];
  for (let number = 1; names.length < count; number++)
    if (!ring.allVariables.includes(`w${number}`)) names.push(`w${number}`);
  return names;
}
