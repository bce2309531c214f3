import { isRecord } from "../base/checks.js";
import { Value } from "../base/value.js";
import type { Notation } from "./notation.js";
import type { Fields, Form, Show } from "./results.js";

// How the solvers' other results print: points over a field, and families of solutions.

/** Marks a record as a point, whose fields are its coordinates. Their names could be any. */
export const POINT: unique symbol = Symbol("point");

const isListOf = (part: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(part) && part.every(fits);
const areValues = (part: unknown): boolean => isListOf(part, (item) => item instanceof Value);
const areTexts = (part: unknown): boolean => isListOf(part, (item) => typeof item === "string");
const areAll = (part: unknown, form: Form): boolean =>
  isListOf(part, (item) => isRecord(item) && form.fits(item));
const isQualified = ({ conditions, roots }: Fields): boolean =>
  areTexts(conditions) && isRecord(roots);

function equalities(values: unknown, notation: Notation, show: Show): string[] {
  return Object.entries(values as Fields).map(
    ([name, value]) => `${notation.variable(name)} = ${show(value)}`,
  );
}

/** Some items after a word, or nothing if there are none. */
function clause(lead: string, items: readonly string[], notation: Notation): string {
  return items.length > 0 ? notation.words(lead) + items.join(", ") : "";
}

/** The further conditions of a family, and what the variables for roots in it stand for. */
function qualifications(family: Fields, text: string, notation: Notation, show: Show): string {
  const conditions = family.conditions as string[];
  const words = new Set([text, ...conditions].join(" ").match(/[\p{L}\w]+/gu));
  const named = Object.entries(family.roots as Fields).filter(([name]) => words.has(name));
  return (
    clause(" only where ", conditions.map(notation.words), notation) +
    clause(" with ", equalities(Object.fromEntries(named), notation, show), notation)
  );
}

/** `{x = 1, y = -2}` */
const point: Form = {
  fits: (record) => POINT in record,
  print: (record, notation, show) => notation.list("List", equalities(record, notation, show)),
};

/** `{y^5 + a*y + 1 = 0, x = -sqrt(y) or x = sqrt(y)}` */
const branch: Form = {
  fits: ({ count, equations, unknowns, formulas }) =>
    typeof count === "number" && areValues(equations) && areTexts(unknowns) && isRecord(formulas),
  print(record, notation, show) {
    const formulas = new Map(Object.entries(record.formulas as Record<string, unknown[]>));
    const steps = (record.unknowns as string[]).map((name, at) => {
      const choices = formulas.get(name)?.map((f) => `${notation.variable(name)} = ${show(f)}`);
      return (
        choices?.join(notation.words(" or ")) ?? `${show((record.equations as Value[])[at])} = 0`
      );
    });
    return notation.list("List", steps);
  },
};

/** What a branch prints that may have a root's variable in it. */
function namingParts({ unknowns, equations, formulas }: Fields): unknown[] {
  return (unknowns as string[]).map((name, at) =>
    Object.hasOwn(formulas as Fields, name) ? name : (equations as Value[])[at],
  );
}

/** `{x = b/a} if a != 0` */
const generalSolution: Form = {
  fits: (record) =>
    areAll(record.branches, branch) && areValues(record.nonzero) && isQualified(record),
  print(record, notation, show) {
    const branches = record.branches as Fields[];
    const nonzero = record.nonzero as Value[];
    const required = nonzero.map((f) => `${show(f)}${notation.unequal}0`);
    const proviso = clause(" if ", required, notation);
    if (branches.length === 0) return notation.words("no solutions") + proviso;
    const text = [...branches.flatMap(namingParts), ...nonzero].join(" ");
    const choices = branches.map(show).join(notation.words(" or "));
    return choices + proviso + qualifications(record, text, notation, show);
  },
};

/** `{x = 2*y} for any y`, or `{x^2 + y^2 - 1 = 0} of dimension 1` */
const component: Form = {
  fits: (record) =>
    record.ideal instanceof Value &&
    "generators" in record.ideal &&
    typeof record.dimension === "number" &&
    areTexts(record.free) &&
    isQualified(record),
  print(record, notation, show) {
    const free = record.free as string[];
    const { generators } = record.ideal as { generators: Value[] };
    const values = Object.entries(record.parametrization ?? {});
    const solved = Object.fromEntries(values.filter(([name]) => !free.includes(name)));
    // A parametrization with denominators misses points.
    const isWhole = values.length > 0 && values.every(([, value]) => "terms" in Object(value));
    const described = isWhole
      ? notation.list("List", equalities(solved, notation, show)) +
        clause(" for any ", free.map(notation.variable), notation)
      : notation.list(
          "List",
          generators.map((f) => `${show(f)} = 0`),
        ) + notation.words(` of dimension ${record.dimension}`);
    const text = (isWhole ? Object.entries(solved).flat() : generators).join(" ");
    return described + qualifications(record, text, notation, show);
  },
};

/** `{x = 2, y = 3}; or {x = 0} for any y` */
const solutionSet: Form = {
  fits: (record) =>
    Object.keys(record).length === 2 &&
    isListOf(record.points, (item) => isRecord(item) && isRecord(item.point)) &&
    areAll(record.components, component),
  print({ points, components }, notation, show) {
    const parts = [points, components].flat().map(show);
    return parts.join(notation.words("; or ")) || notation.words("no solutions");
  },
};

export const SOLUTION_FORMS = [point, branch, generalSolution, component, solutionSet];
