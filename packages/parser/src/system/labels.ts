import { readVariableName, variableText } from "@m2js/algebra-types/internal";
import { checkChain } from "./inequalities.js";
import type { Statement } from "./statement.js";

const NAME = String.raw`\p{L}[\p{L}\d]*(?:_\w+|_\{\w+\}|\[\d+\]|[₀-₉]+)?`;
const ARGUMENTS = String.raw`\(\s*${NAME}(?:\s*,\s*${NAME})*\s*\)`;
const LABEL = new RegExp(String.raw`^\s*(${NAME})(${ARGUMENTS})?\s*(:=|≔|<-|:|=(?!=))`, "u");

/** What people call their polynomials. */
const POLYNOMIAL_NAME = /^(?:[fghpqFGHPQ]|eqn?|poly|expr)(?![\p{L}])/u;

/** Those that are hardly ever the unknowns of a system, as `p1` and `p2` are. */
const NUMBERED_NAME = /^(?:[fg]|eqn?|poly|expr)(?:_?\{?\d+\}?|[₀-₉]+)$/;

const spelled = (name: string): string => {
  const read = readVariableName(name.normalize("NFC"), 0);
  return read ? variableText({ ...read.name, braces: false }) : name;
};

/** `a = b = 0` as `a = 0` and `b = 0`. */
function unchained(statement: Statement): Statement[] {
  checkChain(statement);
  const signs = statement.equalsSigns;
  if (signs.length < 2) return [statement];
  const [last] = signs[signs.length - 1];
  return signs.map(([end], at) => statement.without(end, last).without(0, at && signs[at - 1][1]));
}

/**
 * Takes off the names in `f_1 := …`, `g(x, y) = …` and `f = … = 0`, and splits chains of equations.
 * A plain `f = …` may name a polynomial or be an equation in `f`. The variables can tell, and so can
 * a list such as `ideal(f, g)`, names such as `f1` on every line, or the text's being a program.
 */
export function withoutLabels(
  statements: readonly Statement[],
  variables: readonly string[] | undefined,
  isProgram: boolean,
): Statement[] {
  const labels = statements.map(({ text }) => LABEL.exec(text));
  const bodies = statements.map(({ text }, at) => text.slice(labels[at]?.[0].length).trim());
  const names = new Set(labels.map((label) => label?.[1]));
  const isReference = (at: number): boolean =>
    !labels[at] &&
    names.has(bodies[at]) &&
    POLYNOMIAL_NAME.test(bodies[at]) &&
    !variables?.includes(spelled(bodies[at]));
  const listed = new Set(bodies.filter((_, at) => isReference(at)));
  const areNumbered = labels.every((label) => NUMBERED_NAME.test(label?.[1] ?? ""));
  let used: Set<string> | undefined;
  const isUsed = (name: string): boolean => {
    used ??= new Set(
      bodies.flatMap((body, at) => (!isReference(at) && body.match(new RegExp(NAME, "gu"))) || []),
    );
    return used.has(name);
  };

  return statements.flatMap((statement, at) => {
    const [label, name = "", args, sign] = labels[at] ?? [];
    if (!label) return isReference(at) ? [] : unchained(statement);
    const isListed = listed.has(name);
    if (sign === ":" && !bodies[at] && statements.length > 1) return [];
    const isTypical = POLYNOMIAL_NAME.test(name);
    if (sign === "<-" && !isTypical && (isUsed(name) || !/\p{L}/u.test(bodies[at]))) {
      throw statement.error(
        `This may name a polynomial, as in R, or be an inequality. Write ${name} := for a name, or ${name} < - for an inequality.`,
        label.length - sign.length,
      );
    }
    if (sign === "=" && !args?.includes(",")) {
      if (!isTypical || variables?.includes(spelled(name))) return unchained(statement);
      const isUnknown = (isUsed(name) && !isProgram) || !/\p{L}/u.test(bodies[at]);
      if (!variables && isUnknown && !isListed) return unchained(statement);
      const isName = args || isListed || isProgram || areNumbered || bodies[at].includes("=");
      if (!variables && !isName) {
        throw statement.error(
          `${name} may be the name of this polynomial or a variable in an equation. For a name, write ${name} := instead; or list the variables.`,
        );
      }
    }
    if (isUsed(name)) {
      throw statement.error(
        `${name} names a polynomial here and is used elsewhere, but names are not filled in. Write the polynomials out.`,
      );
    }
    if (listed.size > 0 && !isListed) {
      throw statement.error(
        `${name} is not in the list that has ${[...listed].join(", ")}. Add it there, or remove it here.`,
      );
    }
    return unchained(statement.without(0, label.length));
  });
}
