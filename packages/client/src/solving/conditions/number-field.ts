import { Ideal, type Polynomial, polynomialRing, type Ring } from "@m2js/algebra-types";
import type { Root } from "@m2js/parser/internal";
import type { OperationContext } from "../../calls/context.js";
import { definitionOf, distinct, freshNames } from "../system/problem.js";
import type { Solution } from "../types.js";
import numberFieldModule from "./number-field.m2";
import { principal, select } from "./selection.js";

/** The field that some algebraic numbers generate. */
export interface NumberField {
  /** They generate the ideal of all polynomials over QQ that are zero at the numbers. */
  readonly relations: readonly Polynomial[];
  /** Its dimension over QQ. */
  readonly degree: number;
  readonly isReal: boolean;
}

function movedRoot(root: Root, ring: Ring): Root {
  const [numerator, denominator, ...denominators] = [
    root.numerator,
    root.denominator,
    ...root.denominators,
  ].map((f) => f.toRing(ring));
  return { ...root, numerator, denominator, denominators };
}

/**
 * The field of all the roots, from that of all but the last. A linear form in them whose minimal
 * polynomial holds at no solution but the conjugates of the principal one tells them from the rest.
 */
async function adjoinLast(
  context: OperationContext,
  field: NumberField,
  given: readonly Root[],
): Promise<NumberField | undefined> {
  const names = given.map(({ name }) => name);
  const [t] = freshNames(given[0].numerator.ring, 1);
  const ring = polynomialRing([...names, t]);
  const roots = given.map((root) => movedRoot(root, ring));
  const last = roots[roots.length - 1];
  const relations = [...field.relations.map((f) => f.toRing(ring)), definitionOf(last)];
  if (last.index === 1 && last.denominators.length === 0) return { ...field, relations };

  const nonzero = distinct(last.denominators);
  const filters = roots.filter(({ index }) => index > 1).map(principal);
  for (let weight = 2n; ; weight++) {
    const form = names.reduce((sum, name) => sum.multiply(weight).add(name), ring.polynomial(0n));
    const system = { ring, equations: [...relations, form.subtract(t)], nonzero };
    const { all, kept } = await select(context, system, filters, { proof: true });
    if (kept.length === 0) return undefined;
    const minimalOf = ({ exact }: Solution): Polynomial => exact[t].minimalPolynomial;
    const minimal = minimalOf(kept[0]);
    const [degree, { isReal }] = [minimal.degree(), kept[0]];
    if (degree === field.degree * last.index) return { relations, degree, isReal };
    if (all.filter((solution) => minimalOf(solution).equals(minimal)).length > degree) continue;
    const coefficients = Array.from({ length: degree + 1 }, (_, at) =>
      minimal.coefficient(`${t}^${degree - at}`),
    );
    const basis = await context.apply({ code: "basisWithRelation", needs: [numberFieldModule] }, [
      new Ideal(ring, relations),
      form,
      coefficients,
    ]);
    return { relations: basis as Polynomial[], degree, isReal };
  }
}

/**
 * The field of some roots of numbers, with its relations in `ring`; `undefined` if one divides by
 * zero. The roots' own equations would also allow √6 = -√2·√3, which can change even the dimension
 * of a system's solutions. With all the relations, the system is one of several that are conjugate.
 */
export async function numberField(
  context: OperationContext,
  roots: readonly Root[],
  ring: Ring,
): Promise<NumberField | undefined> {
  let field: NumberField | undefined = { relations: [], degree: 1, isReal: true };
  for (let count = 1; field && count <= roots.length; count++)
    field = await adjoinLast(context, field, roots.slice(0, count));
  return field && { ...field, relations: field.relations.map((f) => f.toRing(ring)) };
}
