// The cards for the dimension, the Gröbner basis and the components.
import { type Ideal, type Polynomial, toLatex } from "m2js";
import { type Content, html } from "../dom.js";
import { figures, listInto } from "../results.js";
import { math } from "./math.js";
import type { System } from "./read.js";

/** A result as the page shows it, and as LaTeX. */
export interface Shown {
  readonly content: Content[];
  readonly latex: string;
}

/** Formulas one under another. */
function stacked(formulas: readonly string[]): string {
  return `\\begin{gathered}\n${formulas.join(" \\\\\n")}\n\\end{gathered}`;
}

/** The dimension, and beside it the degree, which an empty set lacks. */
export function showDimension({ ring }: System, dimension: number, degree: number): Shown {
  const shape = ["(empty)", "(finite)", "(a curve)", "(a surface)"][dimension + 1];
  const value = html("span", {}, String(dimension).replace("-", "−"));
  if (shape) value.append(" ", html("small", {}, shape));
  const entries: [string, Content][] = [["Dimension", value]];
  if (dimension >= 0) entries.push(["Degree", String(degree)]);
  entries.push(["Ring", math(ring.toLatex())]);
  return { content: [figures(entries)], latex: `\\dim V(I) = ${dimension}` };
}

/** A reduced Gröbner basis. */
export function showBasis({ ring }: System, basis: readonly Polynomial[]): Shown {
  const list = html("ol", { class: "formulas" });
  const more = listInto(list, basis, (f) => html("li", {}, math(f.toLatex())));
  const note = basis.length > 0 ? `Reduced, in ${ring.order} order.` : "Empty: the ideal is zero.";
  return {
    content: [html("p", { class: "note" }, note), list, ...more],
    latex: stacked(basis.map(toLatex)),
  };
}

/** The minimal primes, each with its dimension and degree. */
export function showComponents(
  primes: readonly Ideal[],
  dimensions: readonly number[],
  degrees: readonly number[],
): Shown {
  const list = html("ol", { class: "formulas" });
  const more = listInto(list, [...primes.keys()], (index) => {
    // Not toLatex: no line breaks between \left and \right.
    const generators = primes[index].generators.map(toLatex).join(",\\;\\allowbreak ") || "0";
    const size = `dimension ${dimensions[index]}, degree ${degrees[index]}`;
    return html("li", {}, math(`\\langle ${generators} \\rangle`), " ", html("small", {}, size));
  });
  const note =
    primes.length > 0
      ? "The minimal primes: the parts that are irreducible over the rationals."
      : "None: there are no solutions.";
  return {
    content: [html("p", { class: "note" }, note), list, ...more],
    latex: stacked(primes.map(toLatex)),
  };
}
