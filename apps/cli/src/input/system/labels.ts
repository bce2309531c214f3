import { readVariableName, variableText } from "@m2js/algebra-types";
import type { Statement } from "./statement.js";

const NAME = String.raw`\p{L}[\p{L}\d]*(?:_\w+|_\{\w+\}|\[\d+\]|[₀-₉]+)?`;
const ARGUMENTS = String.raw`\(\s*${NAME}(?:\s*,\s*${NAME})*\s*\)`;
const LABEL = new RegExp(String.raw`^\s*(${NAME})(${ARGUMENTS})?\s*(:=|≔|<-|:|=(?!=))`, "u");

/** What people call their polynomials. */
const POLYNOMIAL_NAME = /^(?:[fghpqFGHPQ]|eqn?|poly|expr)(?![\p{L}])/u;

const spelled = (name: string): string => {
  const read = readVariableName(name.normalize("NFC"), 0);
  return read ? variableText({ ...read.name, braces: false }) : name;
};

/** `a = b = 0` as `a = 0` and `b = 0`. */
function unchained(statement: Statement): Statement[] {
  const signs = statement.equalsSigns;
  if (signs.length < 2) return [statement];
  const [last] = signs[signs.length - 1];
  return signs.map(([end], at) => statement.without(end, last).without(0, at && signs[at - 1][1]));
}

/**
 * Takes off the names in `f_1 := …`, `g(x, y) = …` and `f = … = 0`, and splits chains of equations.
 * A plain `f = …` may name a polynomial or be an equation in `f`: only the variables can tell.
 */
export function withoutLabels(
  statements: readonly Statement[],
  variables: readonly string[] | undefined,
): Statement[] {
  const labels = statements.map(({ text }) => LABEL.exec(text));
  const bodies = statements.map(({ text }, at) => text.slice(labels[at]?.[0].length).trim());
  let used: Set<string> | undefined;
  const isUsed = (name: string): boolean => {
    used ??= new Set(bodies.flatMap((body) => body.match(new RegExp(NAME, "gu")) ?? []));
    return used.has(name);
  };

  return statements.flatMap((statement, at) => {
    const [label, name = "", args, sign] = labels[at] ?? [];
    if (!label) return unchained(statement);
    if (sign === ":" && !bodies[at] && statements.length > 1) return [];
    const isTypical = POLYNOMIAL_NAME.test(name);
    if (sign === "=" && !args?.includes(",")) {
      if (!isTypical || variables?.includes(spelled(name))) return unchained(statement);
      const isListed = bodies.some((body, other) => body === name && !labels[other]);
      const isUnknown = (isUsed(name) && !isListed) || !/\p{L}/u.test(bodies[at]);
      if (!variables && isUnknown) return unchained(statement);
      if (!variables && !args && !isListed && !bodies[at].includes("=")) {
        throw statement.error(
          `${name} may be the name of this polynomial or a variable in an equation. For a name, write ${name} := instead; or list the variables with --vars.`,
        );
      }
    }
    if (isUsed(name)) {
      throw statement.error(
        `${name} names a polynomial here and is used elsewhere, but names are not filled in. Write the polynomials out.`,
      );
    }
    return unchained(statement.without(0, label.length));
  });
}
