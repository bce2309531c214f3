import type { Draft } from "./draft.js";
import { hasSign } from "./signs.js";
import { BREAK } from "./split.js";

/** Macaulay2 and SymPy display exponents on a line of their own, which would pass for a constant. */
export function checkRaisedExponents(draft: Draft): void {
  for (const { 0: above, 1: below, index } of draft.text.matchAll(/^ +\d[\d ]*(?=\n(.*))/gm)) {
    const isRaised = (column: number): boolean =>
      /[\p{L}\d)]/u.test(below[column - 1] ?? "") && (below[column] ?? " ") === " ";
    if (![...above.matchAll(/\d+/g)].every((exponent) => isRaised(exponent.index))) continue;
    draft.fail(
      index + above.search(/\d/),
      "This looks like an exponent of the line below. Write powers with ^, as Macaulay2's toString and SymPy's print do.",
    );
  }
}

const WIDE_GAP = /(?<=[\p{L}\p{N})\]}])(?:[ \t]{3,}| ?\t[ \t]?)(?=[\p{L}\d(]|[-−]\S)/gu;

/** Polynomials side by side, as in the columns of a page or a sheet, must not become a product. */
export function splitColumns(draft: Draft): void {
  draft.erase(WIDE_GAP, ({ 0: gap, index, input }) => {
    const end = index + gap.length;
    // The gap may be what is left of LaTeX, a comment or a line's end.
    if (draft.source.text.slice(index, end) !== gap) return undefined;
    const before = input.slice(input.lastIndexOf("\n", index) + 1, index).split(/[,;]/);
    const [after] = input.slice(end).split(/[,;\n]/, 1);
    if (hasSign(before[before.length - 1]) && hasSign(after)) return BREAK;
    if (/^[-−]/.test(after) && !gap.includes("\t")) return undefined;
    return draft.fail(
      end,
      "A new polynomial may start here. Put a comma before it, or close the gap.",
    );
  });
}
