// A system's expressions as real functions, with each root at its principal value.
import type { Relation } from "@m2js/parser/internal";
import type { Field } from "../geometry/curves.js";
import type { Point } from "../geometry/grid.js";
import type { System } from "../system/system.js";

type Quotient = Pick<Relation, "numerator" | "denominator">;

function compiled({ numerator, denominator }: Quotient): Field {
  const [top, bottom] = [numerator.compile(), denominator.compile()];
  return (...values) => top(...values) / bottom(...values);
}

/** An expression as a function of the variables `given`. One that needs any other is `NaN`. */
export function realFunction(system: System, quotient: Quotient, given: readonly string[]): Field {
  const value = compiled(quotient);
  const places = system.ring.variables.map((name) => given.indexOf(name));
  const roots = system.roots.map((root) => ({ radicand: compiled(root), index: root.index }));
  return (...point) => {
    const values = places.map((place) => point[place] ?? Number.NaN);
    for (const [at, { radicand, index }] of roots.entries()) {
      values[system.unknowns.length + at] = radicand(...values) ** (1 / index);
    }
    return value(...values);
  };
}

/** Tells whether some inequalities hold at a point in the variables `given`. */
export function regionOf(
  system: System,
  inequalities: readonly Relation[],
  given: readonly string[],
): (point: Point) => boolean {
  const tests = inequalities.map((relation) => {
    const f = realFunction(system, relation, given);
    return (point: Point) => (relation.sign === ">" ? f(...point) > 0 : f(...point) >= 0);
  });
  return (point) => tests.every((holds) => holds(point));
}
