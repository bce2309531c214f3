import {
  type BigFloat,
  type Complex,
  type NumericalSolution,
  polynomialRing,
  type RingElement,
  type Solution,
  toLatex,
} from "m2js";
import { aligned, counted, type Views } from "../../output.js";

/** How solutions are shown. */
export interface Display {
  /** Whether only real solutions were looked for. */
  readonly real?: boolean;
  readonly digits?: number;
  readonly exact?: boolean;
  readonly formulas?: boolean;
  readonly latex?: boolean;
}

type Found = NumericalSolution & Partial<Solution>;

function inDecimals({ real, imaginary }: Complex, { digits, latex }: Display): string {
  const decimal = (part: BigFloat): string => {
    const number = part.toNumber();
    const isDouble = digits === undefined && Number.isFinite(number) && Math.abs(number) > 1e-300;
    const text = isDouble ? String(number) : part.toDecimal(digits ?? 16);
    return latex ? text.replace(/e\+?(.*)/, " \\cdot 10^{$1}") : text;
  };
  if (imaginary.mantissa === 0n) return decimal(real);
  const rotated = `${decimal(imaginary)}${latex ? "\\,\\mathrm{i}" : "i"}`.replace(
    /^(-?)1(\\,)?(?=[i\\])/,
    "$1",
  );
  if (real.mantissa === 0n) return rotated;
  return `${decimal(real)} ${rotated.startsWith("-") ? `- ${rotated.slice(1)}` : `+ ${rotated}`}`;
}

/** A rational coordinate exactly. Any other is in decimals, and after its closed form if that is shown. */
function coordinate({ point, exact }: Found, name: string, flags: Display): string {
  const rational = exact?.[name].rational;
  if (rational) return flags.latex ? toLatex(rational) : String(rational);
  const decimal = inDecimals(point[name], flags);
  const formula = flags.formulas && exact?.[name].formula;
  if (!formula) return decimal;
  const closed = flags.latex ? toLatex(formula) : formula.toUnicode();
  // Such as 1 + 2i, which its digits say as well.
  if (formula.toUnicode() === inDecimals(point[name], {})) return closed;
  return `${closed} ${flags.latex ? "\\approx" : "≈"} ${decimal}`;
}

/** A count of the solutions, then a line for each. */
export function solutionLines(
  solutions: readonly Found[],
  flags: Display,
  kind = "solution",
): string[] {
  const noun = flags.real ? `real ${kind}` : kind;
  if (solutions.length === 0) return [`No ${noun}s.`];
  const rows = solutions.map((solution) => [
    ...Object.keys(solution.point).map((name) => `${name} = ${coordinate(solution, name, flags)}`),
    solution.multiplicity > 1 ? `(multiplicity ${solution.multiplicity})` : "",
  ]);
  const lines = aligned(rows, "left").flatMap((line, at) => [
    line,
    ...Object.entries((flags.exact && solutions[at].exact) || {})
      .filter(([, { rational }]) => !rational)
      .map(([name, { minimalPolynomial }]) => `    ${name} is a root of ${minimalPolynomial}`),
  ]);
  const real = flags.real ? "" : `, ${solutions.filter(({ isReal }) => isReal).length} real`;
  return [`${counted(solutions.length, noun)}${real}:`, ...lines];
}

/** The solutions as a table in LaTeX. */
export function solutionTable(solutions: readonly Found[], flags: Display): string[] {
  if (solutions.length === 0) return ["\\emptyset"];
  const names = Object.keys(solutions[0].point);
  const rows = solutions.map((s) => [
    ...names.map((name) => coordinate(s, name, flags)),
    String(s.multiplicity),
  ]);
  return latexTable([...names.map(nameInLatex), "\\text{multiplicity}"], rows);
}

/** A variable's name in LaTeX. */
export const nameInLatex = (name: string): string => toLatex(polynomialRing([name]).variable(name));

function latexTable(head: readonly string[], rows: readonly (readonly string[])[]): string[] {
  return [
    `\\begin{array}{${"c".repeat(head.length)}}`,
    `${head.join(" & ")} \\\\ \\hline`,
    ...rows.map((row) => `${row.join(" & ")} \\\\`),
    "\\end{array}",
  ];
}

/** Solutions for JSON, which has their closed forms only if they are asked for. */
export function withFormulas(solutions: readonly Found[]): Found[] {
  return solutions.map((solution) => {
    if (!solution.exact) return solution;
    const entries = Object.entries(solution.exact).map(([name, exact]) => [
      name,
      { ...exact, formula: exact.formula },
    ]);
    return { ...solution, exact: Object.fromEntries(entries) };
  });
}

/** How the points over a field look. */
export function rationalViews(
  points: readonly Record<string, RingElement>[],
  field: string,
): Views {
  const names = Object.keys(points[0] ?? {});
  return {
    text() {
      if (points.length === 0) return [`No solutions in ${field}.`];
      const rows = points.map((point) => names.map((name) => `${name} = ${point[name]}`));
      return [`${counted(points.length, "solution")} in ${field}:`, ...aligned(rows, "left")];
    },
    latex() {
      const rows = points.map((point) => names.map((name) => toLatex(point[name])));
      return points.length === 0 ? ["\\emptyset"] : latexTable(names.map(nameInLatex), rows);
    },
  };
}
