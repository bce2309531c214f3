import { brief, invalidArgument } from "../base/errors.js";
import { Value } from "../base/value.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import type { Ring } from "./ring.js";
import { parseVariableName, variableText } from "./variable-names.js";

/** The ring's spelling of one of its `allVariables`, or `undefined` if it has no such variable. */
export function findVariable(ring: Ring, text: string): string | undefined {
  if (ring.indexOf(text) >= 0) return text;
  const name = parseVariableName(text);
  const spellings = [variableText(name), variableText({ ...name, braces: false })];
  return spellings.find((spelling) => ring.allVariables.includes(spelling));
}

/** The name of a variable that is given in any spelling, or as a polynomial. */
export function variableName(ring: Ring, variable: string | Polynomial): string {
  const name = findVariable(ring, variable instanceof Value ? String(variable) : variable);
  if (name) return name;
  throw invalidArgument(`${brief(variable)} is not a variable of ${ring}.`);
}

/** The position of one of the ring's own variables. */
export function variableIndex(ring: Ring, variable: string | Polynomial): number {
  const index = ring.indexOf(variableName(ring, variable));
  if (index >= 0) return index;
  throw invalidArgument(
    `${variable} is part of the coefficients of ${ring}. Use one of ${ring.variables.join(", ")}.`,
  );
}
