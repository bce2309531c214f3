// The shape of one equation or inequality.
import type { Relation } from "@m2js/parser/internal";
import { type Polynomial, polynomialRing, type Session } from "m2js";
import { isNearZero } from "../geometry/curves.js";
import { quotientLatex, rootLatex } from "../math.js";
import { definitionOf, isInequality, type System } from "../system/system.js";
import { featuresOf, HIGHEST } from "./features.js";
import { realFunction, regionOf } from "./real-values.js";
import type { Shape } from "./scene.js";

const HIGHEST_DRAWN = 60;

const SIGNS = { "=": "=", "!=": "\\ne", ">": ">", ">=": "\\ge" };

/** A test that every point passes. */
export const always = (): boolean => true;

/** The zeros of a polynomial, with no condition. */
export function plainShape(f: Polynomial): Shape {
  const parts = { isOn: always, allows: always, landmarks: [], extremes: [], creases: [] };
  const factors = f.degree() > 0 && f.degree() <= HIGHEST_DRAWN ? [f] : [];
  return { label: `${f.toLatex()} = 0`, isFaint: false, factors, ...parts };
}

/** Tells a zero of the relations from one that needs another value of a root. */
export function branchTest(system: System, relations: readonly Relation[]): Shape["isOn"] {
  if (system.roots.length === 0) return always;
  const fields = relations.map((relation) => realFunction(system, relation, system.unknowns));
  return (point, radius) => fields.every((f) => isNearZero(f, point, radius));
}

/** The shape of a relation, which lies among the zeros of `f`. */
export function shapeOf(system: System, relation: Relation, f: Polynomial): Shape {
  const { numerator, denominator, sign } = relation;
  const others = system.relations.filter((other) => other !== relation && isInequality(other));
  const roots = system.roots.filter(
    ({ name }) => numerator.degree(name) > 0 || denominator.degree(name) > 0,
  );
  const statement = `${quotientLatex(numerator, denominator)} ${SIGNS[sign]} 0`;
  // A slider may have set a denominator to zero.
  const isUndefined = relation.denominators.some((divisor) => divisor.isZero());
  return {
    ...plainShape(f),
    ...(isUndefined && { factors: [] }),
    label: [statement, ...roots.map(rootLatex)].join(",\\;"),
    isFaint: sign !== "=",
    isOn: branchTest(system, [relation]),
    allows: regionOf(system, others, system.unknowns),
  };
}

/** What is left out of the shapes of these polynomials. */
export function notesOn(polynomials: readonly Polynomial[]): string[] {
  const degree = Math.max(...polynomials.map((f) => f.degree()));
  if (degree > HIGHEST_DRAWN) return [`Degrees above ${HIGHEST_DRAWN} are not drawn.`];
  if (polynomials.some((f) => f.isZero())) {
    return ["An equation that holds on a whole region is not drawn."];
  }
  const isPlane = polynomials[0]?.ring.variables.length === 2;
  const highest = isPlane ? HIGHEST.singularInPlane : HIGHEST.singularInSpace;
  return degree > highest ? [`Above degree ${highest}, isolated points may be missing.`] : [];
}

/** The irreducible factors, each once. */
export async function factorsOf(session: Session, f: Polynomial): Promise<Polynomial[]> {
  if (f.isConstant()) return [];
  return (await session.factorPolynomial(f)).factors.map(({ factor }) => factor);
}

/** Splits a shape into irreducible factors, but for the `excluded`, and finds their features. */
export async function completed(
  session: Session,
  shape: Shape,
  excluded: readonly Polynomial[] = [],
): Promise<Shape> {
  const all = await Promise.all(shape.factors.map((f) => factorsOf(session, f)));
  const factors = all.flat().filter((f) => !excluded.some((g) => f.equals(g)));
  const features = await Promise.all(factors.map((f) => featuresOf(session, f)));
  return {
    ...shape,
    factors,
    landmarks: features.flatMap(({ landmarks }) => landmarks),
    extremes: features.flatMap(({ extremes }) => extremes),
    creases: features.flatMap(({ creases }) => creases),
  };
}

/** The product of `f` over all values of the roots, in the unknowns alone. */
export async function normOf(session: Session, system: System, f: Polynomial): Promise<Polynomial> {
  let norm = f;
  for (const root of system.roots.toReversed()) {
    if (norm.degree(root.name) <= 0) continue;
    norm = await session.resultant(norm, definitionOf(root), f.ring.polynomial(root.name));
  }
  return norm.toRing(polynomialRing(system.unknowns));
}
