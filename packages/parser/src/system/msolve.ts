import { isPrimeInteger } from "@m2js/algebra-types/internal";
import type { Declaration } from "./declarations.js";
import { blank, type Draft, type Span } from "./draft.js";

const NAME = String.raw`_*\p{L}[\p{L}\w]*(?:\[\d+\])?`;

/** msolve's interface for Maple writes names such as `_xx[1]`, and ours start with a letter. */
const LEADING_UNDERSCORES = /(?<![\p{L}\w])_+/gu;

const COMMENT_LINES = String.raw`(?:[ \t]*(?:#.*)?\n)*`;

/** The first two lines of msolve's format: the variables, and the characteristic. */
const HEADER = new RegExp(
  String.raw`^${COMMENT_LINES}[ \t]*(?<names>${NAME}(?:[ \t]*,[ \t]*${NAME})*)[ \t]*\n\s*(?<number>\d+)[ \t]*\n(?=\s*\S)`,
  "u",
);

/** A system in msolve's format. */
export interface MsolveSystem {
  readonly spans: Span[];
  readonly declaration: Declaration;
}

/**
 * The polynomials of a file that has the variables, the characteristic, and then polynomials apart
 * by commas; `undefined` for any other file. `clean` clears the draft of comments.
 */
export function readMsolve(
  draft: Draft,
  coefficients: string | undefined,
  clean: () => void,
): MsolveSystem | undefined {
  const match = HEADER.exec(draft.text);
  if (!match) return undefined;
  const [header, { names, number }] = [match[0], match.groups as Record<string, string>];
  const characteristic = BigInt(number);
  const isField = characteristic === 0n || isPrimeInteger(characteristic);
  const body = draft.text.slice(header.length);
  if (!names.includes(",")) {
    // With one variable the two lines may be polynomials, as x and 2 are over ZZ.
    const used = body.match(new RegExp(NAME, "gu")) ?? [];
    const isUnivariate = used.length > 0 && used.every((name) => name === names);
    if (!isField || !isUnivariate || coefficients === "ZZ") return undefined;
  } else if (!isField) {
    draft.fail(
      header.lastIndexOf(number),
      "In msolve's format this line is the characteristic, which must be 0 or a prime.",
    );
  }
  draft.text = blank(header) + body;
  clean();
  draft.erase(LEADING_UNDERSCORES);
  const spans = [...draft.text.matchAll(/[^,\s][^,]*/g)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.trimEnd().length,
  }));
  const field = characteristic === 0n ? undefined : `ZZ/${characteristic}`;
  const variables = names.replace(LEADING_UNDERSCORES, "").replace(/\s/g, "");
  return { spans, declaration: { variables, coefficients: field } };
}
