import type { Root } from "@m2js/parser/internal";
import katex from "katex";
import { type Polynomial, polynomialRing, toLatex } from "m2js";
import { html } from "./dom.js";

/** KaTeX takes seconds over more than this, and nobody reads that far. */
export const LONGEST = 6000;

/** Typesets `latex`, unless it is too long or has something that KaTeX does not know. */
export function typeset(latex: string): HTMLElement | undefined {
  if (latex.length > LONGEST) return undefined;
  const element = html("span", { class: "math" });
  try {
    katex.render(latex, element, { strict: "ignore", maxExpand: LONGEST });
    return element;
  } catch (error) {
    if (error instanceof katex.ParseError) return undefined;
    throw error;
  }
}

/** Typesets `latex`, which may break after an operator. */
export function math(latex: string): HTMLElement {
  return (
    typeset(latex) ??
    html("span", { class: "note" }, "Too long to typeset. Copy it as LaTeX to see it.")
  );
}

/** A variable's name in LaTeX. */
export function variableLatex(name: string): string {
  return toLatex(polynomialRing([name]).variable(name));
}

/** A quotient in LaTeX, or its numerator alone where the denominator is 1. */
export function quotientLatex(numerator: Polynomial, denominator: Polynomial): string {
  if (String(denominator) === "1") return numerator.toLatex();
  return `\\frac{${numerator.toLatex()}}{${denominator.toLatex()}}`;
}

/** Says in LaTeX which root a variable stands for. */
export function rootLatex({ name, index, numerator, denominator }: Root): string {
  const sign = index === 2 ? "\\sqrt" : `\\sqrt[${index}]`;
  return `${variableLatex(name)} = ${sign}{${quotientLatex(numerator, denominator)}}`;
}
