import { type Component, type RingElement, type Solution, toLatex } from "m2js";
import { rounded } from "../chart.js";
import { type Content, html } from "../dom.js";
import { formulaList, listInto } from "../folding.js";
import { math, variableLatex } from "../math.js";
import { note } from "../results.js";
import { type Shown, stacked } from "./algebra.js";
import type { Solved } from "./answers.js";
import { isPlain, type System } from "./system.js";

const DIGITS = 6;

function decimal(value: number): string {
  if (!Number.isFinite(value)) return `${value < 0 ? "-" : ""}\\text{(too large)}`;
  return rounded(value, DIGITS).replace(/e(-?\d+)/, " \\cdot 10^{$1}");
}

/** Exact where it is rational. */
function coordinate({ point, exact }: Solution, name: string): string {
  const { re, im } = point[name];
  if (exact[name].rational) return exact[name].rational.toLatex();
  if (im === 0) return decimal(re);
  const imaginary = `${decimal(Math.abs(im)).replace(/^1$/, "")}\\,\\mathrm{i}`;
  if (re === 0) return `${im < 0 ? "-" : ""}${imaginary}`;
  return `${decimal(re)} ${im < 0 ? "-" : "+"} ${imaginary}`;
}

/** A solution in plain text, for a tooltip. */
export function describeSolution(
  { point, multiplicity }: Solution,
  names: readonly string[],
): string {
  const coordinates = names.map((name) => {
    const { re, im } = point[name];
    const imaginary = im === 0 ? "" : ` ${im < 0 ? "-" : "+"} ${rounded(Math.abs(im), DIGITS)}i`;
    return `${name} = ${rounded(re, DIGITS)}${imaginary}`;
  });
  return coordinates.join(", ") + (multiplicity > 1 ? ` (multiplicity ${multiplicity})` : "");
}

/** A coordinate's closed form if it has a short one, and its digits unless they say the same. */
function cellOf(solution: Solution, name: string): string[] {
  const { rational, formula } = solution.exact[name];
  const digits = coordinate(solution, name);
  if (rational || !formula) return [digits];
  const bare = (latex: string): string => latex.replace(/\\mathrm|\\,|[\s{}]/g, "");
  return bare(formula.toLatex()) === bare(digits)
    ? [digits]
    : [formula.toLatex(), `\\approx ${digits}`];
}

function minimalPolynomials(
  names: readonly string[],
  solutions: readonly Solution[],
): HTMLElement[] {
  const irrational = names.flatMap((name) =>
    solutions.map(({ exact }) => exact[name]).filter(({ rational }) => !rational),
  );
  const distinct = new Set(irrational.map(({ minimalPolynomial }) => minimalPolynomial.toLatex()));
  if (distinct.size === 0) return [];
  const summary = html("summary", {}, "Minimal polynomials of the irrational coordinates");
  return [html("details", {}, summary, ...formulaList([...distinct], (f) => [math(`${f} = 0`)]))];
}

/** A table with a row for each item. A cell is some formulas, which are made when they are needed. */
function tableOf<T>(
  heads: readonly string[],
  items: readonly T[],
  row: (item: T) => string[][],
): Shown {
  if (items.length === 0) return { content: [], latex: "" };
  const body = html("tbody");
  const more = listInto(body, items, (item) =>
    html("tr", {}, ...row(item).map((cell) => html("td", {}, ...cell.map(math)))),
  );
  const head = html("tr", {}, ...heads.map((name) => html("th", { scope: "col" }, math(name))));
  const table = html("table", {}, html("thead", {}, head), body);
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  return {
    content: [html("div", { class: "scroller" }, table), ...more],
    get latex() {
      const rows = items.map((item) => line(row(item).map((cell) => cell.join(" "))));
      const start = `\\begin{array}{${"r".repeat(heads.length)}}`;
      return [start, line(heads), "\\hline", ...rows, "\\end{array}"].join("\n");
    },
  };
}

/** A part of the solution set: solved for some unknowns if it can be, and otherwise by its equations. */
function familyLatex(system: System, { ideal, free, parametrization, roots }: Component): string {
  const bound = system.unknowns.filter((name) => !free.includes(name));
  const equations = parametrization
    ? bound.map((name) => `${variableLatex(name)} = ${toLatex(parametrization[name])}`)
    : ideal.generators.map((f) => `${f.toLatex()} = 0`);
  const named = Object.entries(roots).map(
    ([name, root]) => `${variableLatex(name)} = ${toLatex(root)}`,
  );
  return [...equations, ...named].join(",\\;\\allowbreak ") || "\\text{every point}";
}

function familyOf(system: System, component: Component): Content[] {
  const { dimension, free, parametrization, conditions } = component;
  const kind = ["a curve", "a surface"][dimension - 1] ?? `dimension ${dimension}`;
  const remarks = [kind, ...(parametrization ? [`for any ${free.join(", ")}`] : []), ...conditions];
  return [math(familyLatex(system, component)), " ", html("small", {}, remarks.join("; "))];
}

function summaryOf(system: System, { points, components }: Solved): string {
  const real = points.filter(({ isReal }) => isReal).length;
  const count = `${points.length} solution${points.length === 1 ? "" : "s"}, ${real} real`;
  if (components.length > 0) {
    return `Infinitely many complex solutions${points.length > 0 ? `. Apart from these parts, ${count}` : ""}.`;
  }
  if (points.length > 0) return `${count}.`;
  return isPlain(system)
    ? "None: the equations contradict each other."
    : "None meets all the conditions.";
}

/** The families of solutions, and a table of the isolated ones, the real ones first. */
export function showSolutions(system: System, solved: Solved): Shown {
  const { unknowns } = system;
  const { points, components } = solved;
  const hasMultiple = points.some(({ multiplicity }) => multiplicity > 1);
  const heads = [...unknowns.map(variableLatex), ...(hasMultiple ? ["\\text{multiplicity}"] : [])];
  const table = tableOf(heads, points, (solution) => [
    ...unknowns.map((name) => cellOf(solution, name)),
    ...(hasMultiple ? [[String(solution.multiplicity)]] : []),
  ]);
  const families =
    components.length > 0 ? formulaList(components, (part) => familyOf(system, part)) : [];
  return {
    content: [
      note(summaryOf(system, solved)),
      ...families,
      ...table.content,
      ...minimalPolynomials(unknowns, points),
    ],
    hasFamilies: components.length > 0,
    get latex() {
      if (components.length === 0) return table.latex;
      return stacked([...components.map((part) => familyLatex(system, part)), table.latex]);
    },
  };
}

/** A table of the solutions in a finite field. */
export function showPoints(
  { ring, unknowns }: System,
  points: readonly Record<string, RingElement>[],
): Shown {
  const table = tableOf(unknowns.map(variableLatex), points, (point) =>
    unknowns.map((name) => [toLatex(point[name])]),
  );
  const count = `${points.length} solution${points.length === 1 ? "" : "s"} in ${ring.coefficientRing}.`;
  table.content.unshift(note(count));
  return table;
}
