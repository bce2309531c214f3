// The cards for the dimension, the Gröbner basis, eliminations and the components.
import { type Ideal, type Polynomial, toLatex } from "m2js";
import { type Content, html } from "../dom.js";
import { formulaList } from "../folding.js";
import { math, rootLatex } from "../math.js";
import { figures, note } from "../results.js";
import { isInequality, type System } from "./system.js";

/** A result as the page shows it, and as LaTeX. */
export interface Shown {
  readonly content: Content[];
  readonly latex: string;
  /** Whether it describes infinitely many solutions. */
  readonly hasFamilies?: boolean;
}

/** Formulas one under another. */
export function stacked(formulas: readonly string[]): string {
  return `\\begin{gathered}\n${formulas.join(" \\\\\n")}\n\\end{gathered}`;
}

/** The dimension, and beside it the degree, which an empty set lacks. */
export function showDimension(
  { ring, roots, relations }: System,
  dimension: number,
  degree: number,
): Shown {
  const shape = ["(empty)", "(finite)", "(a curve)", "(a surface)"][dimension + 1];
  const value = html("span", {}, String(dimension).replace("-", "−"));
  if (shape) value.append(" ", html("small", {}, shape));
  const entries: [string, Content][] = [["Dimension", value]];
  if (dimension >= 0) entries.push(["Degree", String(degree)]);
  entries.push(["Ring", math(ring.toLatex())]);
  const content = [figures(entries)];
  for (const root of roots.map(rootLatex)) {
    content.push(html("p", { class: "note" }, "The ideal takes every value of ", math(root), "."));
  }
  if (relations.some(isInequality)) content.push(note("The ideal leaves out the inequalities."));
  return { content, latex: `\\dim V(I) = ${dimension}` };
}

/** A reduced Gröbner basis. */
export function showBasis({ ring }: System, basis: readonly Polynomial[]): Shown {
  const remark =
    basis.length > 0 ? `Reduced, in ${ring.order} order.` : "Empty: the ideal is zero.";
  return {
    content: [note(remark), ...formulaList(basis, (f) => [math(f.toLatex())])],
    latex: stacked(basis.map(toLatex)),
  };
}

/** The generators of an elimination ideal, as equations. */
export function showEquations({ generators }: Ideal, meaning: string): Shown {
  const equations = generators.filter((f) => !f.isZero()).map((f) => `${f.toLatex()} = 0`);
  const remark = equations.length > 0 ? meaning : "No equation is left.";
  return {
    content: [note(remark), ...formulaList(equations, (latex) => [math(latex)])],
    latex: stacked(equations),
  };
}

/** The minimal primes, each with its dimension and degree. */
export function showComponents(
  primes: readonly Ideal[],
  dimensions: readonly number[],
  degrees: readonly number[],
): Shown {
  const list = formulaList([...primes.keys()], (index) => {
    // Not toLatex: no line breaks between \left and \right.
    const generators = primes[index].generators.map(toLatex).join(",\\;\\allowbreak ") || "0";
    const size = `dimension ${dimensions[index]}, degree ${degrees[index]}`;
    return [math(`\\langle ${generators} \\rangle`), " ", html("small", {}, size)];
  });
  const remark =
    primes.length > 0
      ? "The minimal primes: the parts that are irreducible over the coefficients."
      : "None: there are no solutions.";
  return { content: [note(remark), ...list], latex: stacked(primes.map(toLatex)) };
}
