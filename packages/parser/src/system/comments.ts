import type { Draft } from "./draft.js";

/** After `%` or `//`, a bare number makes a remainder or a quotient, which the parser refuses. */
const NOT_OPERAND = String.raw`(?! *\d+ *(?:[-+*,;)=]|$))`;

const COMMENT = new RegExp(
  [
    String.raw`\/\*[^]*?\*\/|-\*[^]*?\*-|\(\*[^]*?\*\)`,
    String.raw`^[ \t]*(?:%|\/\/|--).*`,
    "#.*",
    String.raw`(?<=[\s,;])(?:(?:%|\/\/)${NOT_OPERAND}|--+(?!\S)).*`,
    String.raw`(?<doubtful>(?<=[\s,;])--\p{L}|--[ \t]+\p{L})`,
  ].join("|"),
  "gmu",
);

/** Blanks the comments of Python, R, LaTeX, C, Singular, Mathematica and Macaulay2. */
export function eraseComments(draft: Draft): void {
  draft.erase(COMMENT, ({ groups, index }) => {
    if (!groups?.doubtful) return undefined;
    return draft.fail(
      index,
      "This -- may start a comment or be two minus signs. Put a space on both sides of it, or write +.",
    );
  });
}
