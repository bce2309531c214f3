import type { Formula, Polynomial } from "@m2js/algebra-types";
import type { Root } from "@m2js/parser/internal";
import { constant, formulaOf, product, ratio, root } from "../formulas/arithmetic.js";

/** Writes polynomials as formulas, with the variables of some roots spelled out. */
export function spellingOut(roots: readonly Root[]): (f: Polynomial) => Formula {
  const spelled = (f: Polynomial): Formula =>
    formulaOf(f, (name, exponent) => {
      const found = roots.find((other) => other.name === name);
      if (!found) return undefined;
      const radicand = ratio(spelled(found.numerator), spelled(found.denominator));
      const wholes = new Array<Formula>(Math.floor(exponent / found.index)).fill(radicand);
      return product(constant(1n), ...wholes, root(radicand, found.index, exponent % found.index));
    });
  return spelled;
}

/** Each root as a formula, by the name of its variable. */
export function formulasOf(roots: readonly Root[]): Readonly<Record<string, Formula>> {
  const spelled = spellingOut(roots);
  const entries = roots.map(({ name, numerator }) => [
    name,
    spelled(numerator.ring.polynomial(name)),
  ]);
  return Object.freeze(Object.fromEntries(entries));
}
