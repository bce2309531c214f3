// From checked text to polynomials.
import { parseConditions, type Relation } from "@m2js/parser/internal";
import { type Polynomial, polynomialRing, type Ring, variablesOf } from "m2js";
import { definitionOf, type Parametrization, type System, type Values } from "./system.js";

/** With one of these on the right, `y = x^2, z = x^3` is a curve in space and no parametrization. */
export const COORDINATES = ["x", "y", "z"];

/** Reads equations such as `x = t^2, y = t^3`: more names on the left than there are on the right. */
function parametrizationOf(
  texts: readonly string[],
  relations: readonly Relation[],
  unknowns: readonly string[],
): Parametrization | undefined {
  const sides = texts
    .filter((text) => !/[<>≤≥≠!]|\\[lgn]eq?/.test(text))
    .map((t) => t.split(/==?/));
  const equations = relations.filter(({ sign }) => sign === "=");
  if (sides.length !== equations.length || sides.some(({ length }) => length !== 2)) return;
  const names = sides.map(([left]) => left.trim());
  const parameters = unknowns.filter((name) => !names.includes(name));
  const used = variablesOf(sides.map(([, right]) => right));
  const isParametrization =
    names.length + parameters.length === unknowns.length &&
    parameters.length > 0 &&
    parameters.length < names.length &&
    parameters.every((name) => used.includes(name) && !COORDINATES.includes(name)) &&
    !names.some((name) => used.includes(name));
  if (!isParametrization) return;
  // Each equation is the coordinate less its formula.
  const formulas = names.map((name, at) => {
    const { numerator, denominator } = equations[at];
    return [
      name,
      { numerator: numerator.substitute({ [name]: 0 }).negate(), denominator },
    ] as const;
  });
  const rank = ([name]: (typeof formulas)[number]): number => unknowns.indexOf(name);
  return { parameters, formulas: new Map(formulas.sort((a, b) => rank(a) - rank(b))) };
}

/** The system of `texts`, which are in the ring `named`, with values for some of its variables. */
export function expandSystem(
  texts: readonly string[],
  named: Ring,
  values: Values,
  eliminated: readonly string[],
): System {
  const conditions = parseConditions(texts, named);
  const isFree = (name: string): boolean => !Object.hasOwn(values, name);
  const ring = polynomialRing(conditions.ring.variables.filter(isFree), {
    coefficients: named.coefficientRing,
    order: named.order,
  });
  const fill = (f: Polynomial): Polynomial => f.substitute(values).toRing(ring);
  const filled = <T extends Omit<Relation, "sign">>(ratio: T): T => ({
    ...ratio,
    numerator: fill(ratio.numerator),
    denominator: fill(ratio.denominator),
    denominators: ratio.denominators.map(fill),
  });
  const relations = conditions.relations.flat().map(filled);
  const roots = conditions.roots.map(filled);
  const numerators = (sign: Relation["sign"]): Polynomial[] =>
    relations.filter((relation) => relation.sign === sign).map(({ numerator }) => numerator);
  const nonzero = [...relations, ...roots]
    .flatMap(({ denominators }) => denominators)
    .concat(numerators("!="))
    .filter((f) => f.degree() !== 0);
  const unknowns = named.variables.filter(isFree);
  return {
    ring,
    unknowns,
    relations,
    roots,
    equations: [...numerators("="), ...roots.map(definitionOf)],
    denominators: [...new Map(nonzero.map((f) => [String(f), f])).values()],
    texts,
    values,
    eliminated,
    parametrization: parametrizationOf(texts, relations, unknowns),
  };
}
