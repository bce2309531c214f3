import type { Draft } from "../draft.js";
import { BREAK } from "./split.js";

/** The prompts of Sage, Python, IPython, R and Macaulay2, and the numbers of their results. */
const PROMPT =
  /^[ \t]*(?:sage:|\.{4}:|>>>|\.{3}(?= )|(?:In |Out)\[\d+\]:|>(?= )|i\d+ :|\[\d+\](?=\s))/gm;

const LATEX_LAYOUT =
  /\\(?:begin|end)\{[\w*]+\}(?:\{[lcr@{} ]+\})?|\\(?:label|tag\*?)\{[^}]*\}|\\no(?:number|tag)\b|\\(?:left|right)\.|(?<!\\)\\[[\]()]|[$&]|\\q?quad\b|\\[,;:! ]/g;

const NUMBER = String.raw`[1-9]\d*(?:\.\d+)*[a-z]?`;
const NUMBER_AFTER = new RegExp(
  String.raw`(?<=[^-−+*/^=(\s])([ \t]+)\(${NUMBER}\)(?=[ \t]*$)`,
  "gm",
);
const NUMBER_BEFORE = new RegExp(
  String.raw`^[ \t]*(?:\((${NUMBER})\)|([1-9]\d*)[.)])(?=[ \t]+[^\s*/^=+])`,
  "gm",
);

/** Blanks the prompts of a copied session. */
export function erasePrompts(draft: Draft): void {
  draft.erase(PROMPT);
}

/** A paper numbers its equations, and `y = 1 (2)` must not become `y = 2`. */
function eraseEquationNumbers(draft: Draft): void {
  const doubt = (offset: number): never =>
    draft.fail(
      offset,
      "This may be the equation's number or a factor. Remove it, or write * for a product.",
    );
  draft.erase(NUMBER_AFTER, ({ 1: gap, index, input }) => {
    const isApart =
      gap !== " " || /(?:[,;.]|= *\d+)$/.test(input.slice(Math.max(0, index - 30), index));
    return isApart ? undefined : doubt(index + 1);
  });
  const numbers = [...draft.text.matchAll(NUMBER_BEFORE)].map((match) => match[1] ?? match[2]);
  const places = numbers.map((number) => Number.parseInt(/\w+$/.exec(number)?.[0] ?? "", 10));
  const isCounting =
    numbers.length > 1
      ? places.every((place, at) => place === places[0] + at || /[a-z]$/.test(numbers[at]))
      : numbers[0] === "1";
  draft.erase(NUMBER_BEFORE, ({ 0: label, index }) =>
    isCounting ? undefined : doubt(index + label.search(/\S/)),
  );
}

/** Blanks what surrounds polynomials in a paper, in LaTeX or in a program's source. */
export function eraseDressing(draft: Draft): void {
  draft.erase(/\\begin\{[pbB]?matrix\}.*?\\end\{/gs, ([rows]) =>
    rows.replaceAll("\\\\", ` ${BREAK}`),
  );
  draft.erase(/\\\\(?:\[[\w.]+\])?(?=([ \t]*\n)?)/g, (match) => (match[1] ? "" : "\n"));
  draft.erase(/\\(?:text|mbox)\{\s*and\s*\}|(?<=\s)and(?=\s)/g, () => BREAK);
  // Two formulas in one line of LaTeX, with nothing between them.
  draft.erase(/(?<=\S)\$[ \t]+\$(?=\S)/g, () => BREAK);
  draft.erase(/(?=\\q)(?<==[^\n,;=]*[^\s,;=+-][ \t]*)\\q?quad\b(?=[^\n,;]*=)/g, () => BREAK);
  draft.erase(LATEX_LAYOUT);
  draft.erase(
    /\\left *\\\{(?![\s\S]*\\\})|\\(?:left|right|[bB]ig[lr]?)(?= *(?:\\[lr]angle|\\[{}]|[()[\]]))/g,
  );
  draft.erase(/\\([lr])angle\b/g, ([, side]) => (side === "l" ? "⟨" : "⟩"));
  draft.erase(/\\([{}])/g, ([, brace]) => brace);
  // The pieces of a tall brace, bullets, and Python's mark that a line goes on.
  draft.erase(/[⎧-⎭]|^[ \t]*[•◦▪]/gm);
  draft.erase(/\\\n/g, () => "  ");
  draft.erase(/["“]([^"“”]*)["”]|(?<![\p{L}\d')])['‘]([^'‘’\n]*)['’]/gu, (match) => {
    return `${match[1] ?? match[2]}${BREAK}`.padStart(match[0].length);
  });
  draft.erase(/\bRational(\( *-?\d+ *),( *\d+ *\))/g, ([, top, bottom]) => `${top}/${bottom}`);
  eraseEquationNumbers(draft);
  draft.erase(/(?<!\.)\.(?=[ \t]*$)/gm);
}
