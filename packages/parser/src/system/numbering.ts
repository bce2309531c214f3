import type { Draft } from "./draft.js";

const NUMBER = String.raw`[1-9]\d*(?:\.\d+)*[a-z]?`;
const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];

/** `(3.1)`, `[3]`, `(A.1)` or `(II)` at the end of a line. */
const AFTER = new RegExp(
  String.raw`(?<=[^-−+*/^=<>≤≥≠(\s])([ \t]+)(?:\((?:${NUMBER}|[A-Z]\.?\d+|[IV]+|ii+|iv)\)|\[\d+\])(?=[ \t]*$)`,
  "gm",
);
const BEFORE = new RegExp(
  String.raw`^[ \t]*(?:\((${NUMBER})\)|([1-9]\d*)[.)])(?=[ \t]+[^\s*/^=+])`,
  "gm",
);
const LETTER_BEFORE = /^[ \t]*\(?([a-z]+)\)(?=[ \t]+[^\s*/^=+])/gim;

/** `(a) x` is a product, unless the next lines go on with `(b)`; likewise `(i)` and `(ii)`. */
function eraseLetters(draft: Draft): void {
  const letters = [...draft.text.matchAll(LETTER_BEFORE)].map(([, mark]) => mark.toLowerCase());
  const follow = (marks: ArrayLike<string>): boolean =>
    letters.every((letter, at) => letter === marks[at]);
  if (letters.length > 1 && (follow("abcdefghijklmnopqrstuvwxyz") || follow(ROMAN)))
    draft.erase(LETTER_BEFORE);
}

/** A paper numbers its equations, and `y = 1 (2)` must not become `y = 2`. */
export function eraseEquationNumbers(draft: Draft): void {
  const doubt = (offset: number): never =>
    draft.fail(
      offset,
      "This may be the equation's number or a factor. Remove it, or write * for a product.",
    );
  draft.erase(AFTER, ({ 1: gap, index, input }) => {
    const isApart =
      gap !== " " || /(?:[,;.]|= *\d+)$/.test(input.slice(Math.max(0, index - 30), index));
    return isApart ? undefined : doubt(index + 1);
  });
  eraseLetters(draft);
  const numbers = [...draft.text.matchAll(BEFORE)].map((match) => match[1] ?? match[2]);
  const places = numbers.map((number) => Number.parseInt(/\w+$/.exec(number)?.[0] ?? "", 10));
  const isCounting =
    numbers.length > 1
      ? places.every((place, at) => place === places[0] + at || /[a-z]$/.test(numbers[at]))
      : numbers[0] === "1";
  draft.erase(BEFORE, ({ 0: label, index }) =>
    isCounting ? undefined : doubt(index + label.search(/\S/)),
  );
}
