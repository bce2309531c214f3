import { Formula } from "@m2js/algebra-types";
import { isRecord } from "@m2js/algebra-types/internal";

// A solution's closed forms are not in its JSON form, and cannot be worked out from it. So a
// checkpoint keeps them beside each result.

/** A closed form, and the keys that lead from a result to the coordinate that has it. */
export type PlacedFormula = [path: string[], formula: Formula];

const hasParts = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) || Array.isArray(value);

/** The closed forms in a result that its JSON form leaves out. */
export function* formulasIn(value: unknown, path: string[] = []): Generator<PlacedFormula> {
  if (!hasParts(value)) return;
  const isLeftOut = Object.getOwnPropertyDescriptor(value, "formula")?.enumerable === false;
  if (isLeftOut && value.formula instanceof Formula) yield [path, value.formula];
  for (const [key, part] of Object.entries(value))
    if (hasParts(part)) yield* formulasIn(part, [...path, key]);
}

/** Puts closed forms back in a result that was read from JSON. */
export function restoreFormulas(value: unknown, formulas: readonly PlacedFormula[]): void {
  for (const [path, formula] of formulas) {
    const coordinate = path.reduce(
      (part, key) => (hasParts(part) && Object.hasOwn(part, key) ? part[key] : undefined),
      value,
    );
    if (isRecord(coordinate)) Object.defineProperty(coordinate, "formula", { value: formula });
  }
}
