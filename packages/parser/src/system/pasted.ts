import type { Draft } from "./draft.js";
import { eraseEquationNumbers } from "./numbering.js";
import { SIGN } from "./signs.js";
import { BREAK } from "./split.js";

/** The prompts of Sage, Python, IPython, R and Macaulay2, what marks their results, and Markdown's fence. */
const PROMPT =
  /^[ \t]*(?:sage:|\.{4}:|>>>|\.{3}(?= )|(?:In |Out)\[\d+\]:|>(?= )|i\d+ :|o\d+ : [A-Z].*|```\w*$|\[\d+\](?=\s))/gm;

const LATEX_LAYOUT =
  /\\(?:begin|end)\{[\w*]+\}(?:\{[lcr@{} ]+\})?|\\(?:label|tag\*?)\{[^}]*\}|\\no(?:number|tag)\b|\\(?:left|right)\.|(?<!\\)\\[[\]()]|[$&]|\\q?quad\b|\\[,;:! ]/g;

/** `\quad` or `&` after one whole equation or inequality, and before another. */
const COLUMN_GAP = new RegExp(
  String.raw`(?=\\q|&)(?<=${SIGN}[^\n,;=]*[^\s,;=<>+&-][ \t]*)(?<!${SIGN}[ \t]*)` +
    String.raw`(?:\\q?quad\b|&+(?![\s&]*${SIGN}))(?=[^\n,;]*${SIGN})`,
  "g",
);

/** Blanks the prompts of a copied session. */
export function erasePrompts(draft: Draft): void {
  draft.erase(PROMPT);
}

/** Text that would parse, but perhaps not as its writer meant. */
const DOUBTS = [
  [
    /(?=- )(?<=^\s*)- .*(?:\n\s*- .*)+\s*$/,
    "These dashes may be bullets or minus signs. Remove them, or the space after each.",
  ],
  [
    /(?=D)(?<=\d\.\d*)D[-+]?\d/,
    "This D may be Fortran's exponent or a variable. Write E for an exponent, or * for a product.",
  ],
] as const;

/** Blanks what surrounds polynomials in a paper, in LaTeX or in a program's source. */
export function eraseDressing(draft: Draft): void {
  for (const [pattern, doubt] of DOUBTS) {
    const offset = draft.text.search(pattern);
    if (offset >= 0) draft.fail(offset, doubt);
  }
  draft.erase(/\\begin\{[pbB]?matrix\}.*?\\end\{/gs, ([rows]) =>
    rows.replaceAll("\\\\", ` ${BREAK}`),
  );
  draft.erase(/\\\\(?:\[[\w.]+\])?(?=([ \t]*\n)?)/g, (match) => (match[1] ? "" : "\n"));
  draft.erase(/\\(?:text|mbox)\{\s*and\s*\}|(?<=\s)and(?=\s)|∧/g, () => BREAK);
  // Two formulas in one line of LaTeX, with nothing between them.
  draft.erase(/(?<=\S)\$[ \t]+\$(?=\S)/g, () => BREAK);
  draft.erase(COLUMN_GAP, () => BREAK);
  draft.erase(LATEX_LAYOUT);
  draft.erase(
    /\\left *\\\{(?![\s\S]*\\\})|\\(?:left|right|[bB]ig[lr]?)(?= *(?:\\[lr]angle|\\[{}]|[()[\]]))/g,
  );
  draft.erase(/\\([lr])angle\b/g, ([, side]) => (side === "l" ? "⟨" : "⟩"));
  draft.erase(/(?<=^ *|= *)<(?=[^<>=]+>[ .]*$)/gm, () => "⟨");
  draft.erase(/(?=>)(?<=⟨[^<>=⟩]+)>/g, () => "⟩");
  draft.erase(/\\([{}])/g, ([, brace]) => brace);
  // The pieces of a tall brace, bullets, and Python's mark that a line goes on.
  draft.erase(/[⎧-⎭]|^[ \t]*[•◦▪]/gm);
  draft.erase(/\\\n/g, () => "  ");
  draft.erase(/["“]([^"“”]*)["”]|(?<![\p{L}\d')])['‘]([^'‘’\n]*)['’]/gu, (match) => {
    return `${match[1] ?? match[2]}${BREAK}`.padStart(match[0].length);
  });
  draft.erase(
    /\b(?:\w+\.)?Rational(\( *-?\d+ *),( *\d+ *\))/g,
    ([, top, bottom]) => `${top}/${bottom}`,
  );
  eraseEquationNumbers(draft);
  draft.erase(/(?<!\.)\.(?=[ \t]*$)/gm);
}
