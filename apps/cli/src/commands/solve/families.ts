import {
  type Branch,
  type Component,
  type Formula,
  type GeneralSolution,
  type Qualified,
  type SolutionSet,
  toLatex,
  toText,
} from "m2js";
import { counted, type Views } from "../../output.js";
import { type Display, nameInLatex, solutionLines, solutionTable } from "./points.js";

/** The spellings in which text and LaTeX differ. */
interface Style {
  words(text: string): string;
  name(variable: string): string;
  value(value: unknown): string;
  formula(formula: Formula): string;
  readonly isNotZero: string;
}

const TEXT: Style = {
  words: (text) => text,
  name: (variable) => variable,
  value: toText,
  formula: (formula) => formula.toUnicode(),
  isNotZero: " ≠ 0",
};

const LATEX: Style = {
  words: toLatex,
  name: nameInLatex,
  value: toLatex,
  formula: toLatex,
  isNotZero: " \\neq 0",
};

const stacked = (lines: readonly string[]): string[] => [
  "\\begin{array}{l}",
  ...lines.map((line) => `${line} \\\\`),
  "\\end{array}",
];

/** The conditions, and what the roots stand for that they or the lines `above` name. */
function footnotes(
  { conditions, roots }: Qualified,
  above: readonly string[],
  style: Style,
): string[] {
  const words = new Set(
    [...above, ...conditions].flatMap((line) => line.match(/[\p{L}\w]+/gu) ?? []),
  );
  const meanings = Object.entries(roots)
    .filter(([name, root]) => words.has(name) && name !== root.toUnicode())
    .map(([name, root]) => `${style.name(name)} = ${style.formula(root)}`);
  const required = conditions.map((condition) =>
    style.words(condition.replace(/\s+/g, " ").trim()),
  );
  const listed = (lead: string, items: readonly string[]): string[] =>
    items.length > 0 ? [style.words(lead) + items.join(", ")] : [];
  return [...listed("only where ", required), ...listed("with ", meanings)];
}

function branchLines({ unknowns, equations, formulas }: Branch, style: Style): string[] {
  return unknowns.flatMap((name, at) => {
    if (!Object.hasOwn(formulas, name))
      return style.name(name) + style.words(" is a root of ") + style.value(equations[at]);
    return formulas[name].map(
      (f, k) => `${k > 0 ? style.words("  or ") : ""}${style.name(name)} = ${style.formula(f)}`,
    );
  });
}

function generalLines(general: GeneralSolution, style: Style): string[] {
  const { count, branches, nonzero } = general;
  const required = nonzero.map((f) => style.value(f) + style.isNotZero).join(", ");
  const total = count === 0 ? "No solutions" : counted(count, "solution");
  const head = required ? style.words(`${total} if `) + required : style.words(total);
  if (count === 0) return [head + style.words(".")];
  const body = (own: Style): string[] =>
    branches.flatMap((branch, at) => [
      ...(branches.length > 1 ? [own.words(`Branch ${at + 1}:`)] : []),
      ...branchLines(branch, own),
    ]);
  return [head + style.words(":"), ...body(style), ...footnotes(general, body(TEXT), style)];
}

/** How the result of `solveFor` looks. */
export function generalViews(general: GeneralSolution): Views {
  return {
    text: () => generalLines(general, TEXT),
    latex: () => stacked(generalLines(general, LATEX)),
  };
}

function componentLines(component: Component, style: Style): string[] {
  const { dimension, degree, free, parametrization, ideal } = component;
  const kind =
    ["curve of", "surface of"][dimension - 1] ?? `component of dimension ${dimension} and`;
  const head = style.words(`A ${kind} degree ${degree}, with `) + free.map(style.name).join(", ");
  const body = (own: Style): string[] =>
    parametrization
      ? Object.entries(parametrization)
          .filter(([name]) => !free.includes(name))
          .map(([name, value]) => `${own.name(name)} = ${own.value(value)}`)
      : ideal.generators.map((f) => `${own.value(f)} = 0`);
  const lines = [...body(style), ...footnotes(component, body(TEXT), style)];
  return [head + style.words(lines.length > 0 ? " free:" : " free."), ...lines];
}

/** How the result of `solutionSet` looks. Without components, that is as the result of `solve` does. */
export function setViews({ points, components }: SolutionSet, display: Display): Views {
  const [hasComponents, hasPoints] = [components.length > 0, points.length > 0];
  const listed = (style: Style): string[] => components.flatMap((c) => componentLines(c, style));
  return {
    text() {
      if (!hasComponents) return solutionLines(points, display);
      return [
        ...(hasPoints ? solutionLines(points, display, "isolated solution") : []),
        ...listed(TEXT),
      ];
    },
    latex() {
      const table = solutionTable(points, display);
      if (!hasComponents) return table;
      return stacked([...(hasPoints ? [table.join("\n")] : []), ...listed(LATEX)]);
    },
  };
}
