import { Formula, Polynomial, Rational } from "@m2js/algebra-types";
import { brief, expandVariables, invalidArgument, isRecord } from "@m2js/algebra-types/internal";
import { variablesOf } from "@m2js/parser";

/** The names that `solveFor` is to solve for, checked against the system's variables. */
export function unknownsAmong(given: unknown, variables: readonly string[]): string[] {
  const items = [given].flat().map((item) => (item instanceof Polynomial ? String(item) : item));
  if (items.length === 0 || items.some((item) => typeof item !== "string")) {
    throw invalidArgument(
      `solveFor takes the equations, then the unknowns, as in solveFor(["a x = b"], ["x"]), not ${brief(given)}.`,
    );
  }
  const names = expandVariables(items as string[]);
  for (const [at, name] of names.entries()) {
    if (names.indexOf(name) < at) throw invalidArgument(`The unknown ${name} is listed twice.`);
    if (variables.includes(name)) continue;
    throw invalidArgument(
      `The system has no variable ${name} to solve for. It has ${variables.join(", ") || "none"}.`,
    );
  }
  return names;
}

function textOf(name: string, value: unknown, unit: string | undefined): string {
  if (typeof value === "bigint" || Number.isFinite(value) || value instanceof Rational)
    return String(Rational.from(value as Rational));
  const text = value instanceof Formula ? String(value) : value;
  const isExpression = typeof text === "string" && !/[=<>≠≤≥]/.test(text);
  if (isExpression && variablesOf([text]).every((other) => other === unit)) return text;
  throw invalidArgument(
    `The value of ${name} must be a number, or text such as "1/3" or "sqrt(2)", not ${brief(value)}.`,
  );
}

/** The value of each parameter, as text. */
export function valuesOf(
  given: unknown,
  parameters: readonly string[],
  unit: string | undefined,
): Map<string, string> {
  const listed = parameters.join(", ") || "none";
  if (!isRecord(given))
    throw invalidArgument(`at takes a value for each parameter (${listed}), not ${brief(given)}.`);
  const values = new Map<string, string>();
  for (const [typed, value] of Object.entries(given)) {
    const [name] = expandVariables([typed]);
    if (!parameters.includes(name))
      throw invalidArgument(`${name} is not a parameter. The parameters are: ${listed}.`);
    values.set(name, textOf(name, value, unit));
  }
  const missing = parameters.filter((name) => !values.has(name));
  if (missing.length > 0) throw invalidArgument(`at needs a value for ${missing.join(", ")}.`);
  return values;
}
