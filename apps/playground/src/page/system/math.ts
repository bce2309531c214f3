import katex from "katex";
import { html } from "../dom.js";

/** KaTeX takes seconds over more than this, and nobody reads that far. */
const LONGEST = 6000;

/** Typesets `latex`, which may break after an operator. */
export function math(latex: string): HTMLElement {
  if (latex.length > LONGEST) {
    return html("span", { class: "note" }, "Too long to typeset. Copy it as LaTeX to see it.");
  }
  const element = html("span");
  katex.render(latex, element, { throwOnError: false, strict: "ignore", maxExpand: Infinity });
  return element;
}
