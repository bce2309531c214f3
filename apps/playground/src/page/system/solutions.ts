import { type Ring, type Solution, toLatex } from "m2js";
import { rounded } from "../chart.js";
import { html } from "../dom.js";
import { listInto } from "../results.js";
import type { Shown } from "./algebra.js";
import { math } from "./math.js";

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
export function describeSolution({ point, multiplicity }: Solution): string {
  const coordinates = Object.entries(point).map(([name, { re, im }]) => {
    const imaginary = im === 0 ? "" : ` ${im < 0 ? "-" : "+"} ${rounded(Math.abs(im), DIGITS)}i`;
    return `${name} = ${rounded(re, DIGITS)}${imaginary}`;
  });
  return coordinates.join(", ") + (multiplicity > 1 ? ` (multiplicity ${multiplicity})` : "");
}

function minimalPolynomials({ variables }: Ring, solutions: readonly Solution[]): HTMLElement[] {
  const irrational = variables.flatMap((name) =>
    solutions.map(({ exact }) => exact[name]).filter(({ rational }) => !rational),
  );
  const distinct = new Set(irrational.map(({ minimalPolynomial }) => minimalPolynomial.toLatex()));
  if (distinct.size === 0) return [];
  const list = html("ul", { class: "formulas" });
  const more = listInto(list, [...distinct], (f) => html("li", {}, math(`${f} = 0`)));
  const summary = html("summary", {}, "Minimal polynomials of the rounded coordinates");
  return [html("details", {}, summary, list, ...more)];
}

/** A table of the solutions, the real ones first. */
export function showSolutions(ring: Ring, solutions: readonly Solution[]): Shown {
  const hasMultiple = solutions.some(({ multiplicity }) => multiplicity > 1);
  const heads = ring.variables.map((name) => toLatex(ring.variable(name)));
  if (hasMultiple) heads.push("\\text{multiplicity}");
  const rows = solutions.map((solution) => [
    ...ring.variables.map((name) => coordinate(solution, name)),
    ...(hasMultiple ? [String(solution.multiplicity)] : []),
  ]);

  const body = html("tbody");
  const more = listInto(body, rows, (cells) =>
    html("tr", {}, ...cells.map((cell) => html("td", {}, math(cell)))),
  );
  const head = html("tr", {}, ...heads.map((name) => html("th", { scope: "col" }, math(name))));
  const table = html("table", {}, html("thead", {}, head), body);
  const real = solutions.filter(({ isReal }) => isReal).length;
  const count = `${solutions.length} solution${solutions.length === 1 ? "" : "s"}, ${real} real.`;
  const [first, ...rest] = [heads, ...rows].map((cells) => `${cells.join(" & ")} \\\\`);
  return {
    content: [
      html("p", { class: "note" }, count),
      html("div", { class: "scroller" }, table),
      ...more,
      ...minimalPolynomials(ring, solutions),
    ],
    latex: [
      `\\begin{array}{${"r".repeat(heads.length)}}`,
      first,
      "\\hline",
      ...rest,
      "\\end{array}",
    ].join("\n"),
  };
}
