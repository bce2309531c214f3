import { blank, type Draft, type Span } from "./draft.js";
import { counted } from "./source.js";

/** The first line of PHCpack's format: how many polynomials, and perhaps how many unknowns. */
const COUNTS = /^((?:[ \t]*(?:(?:#|%|\/\/|--).*)?\n)*[ \t]*)(\d+)(?:[ \t]+(\d+))?[ \t]*(?:#.*)?\n/;

/** Symbols and operators, without two words in a row as prose has them. */
function looksPolynomial(text: string, known: ReadonlySet<string>): boolean {
  if (/[^\w\s+\-*/^().]/.test(text) || /[a-z]\w* +[a-z]/i.test(text)) return false;
  const names = text.match(/[a-z]\w*/gi) ?? [];
  return /[+*^]|\s-/.test(text) || (names.length > 0 && names.every((name) => known.has(name)));
}

/** A system in PHCpack's format. */
export interface PhcpackSystem {
  readonly spans: Span[];
  /** The number of unknowns, if the file gives it, and where. */
  readonly unknowns?: { readonly count: number; readonly offset: number };
}

/**
 * The polynomials of a file that has a count, then that many polynomials that end in `;`, and then
 * free text; `undefined` for any other file. `clean` clears the draft of comments.
 */
export function readPhcpack(draft: Draft, clean: () => void): PhcpackSystem | undefined {
  const [header, before, stated, unknowns] = COUNTS.exec(draft.text) ?? [];
  if (!header || !draft.text.includes(";", header.length)) return undefined;
  const count = Number(stated);
  const says = `The count says ${counted(count, "polynomial")}`;
  const original = draft.text;

  // The free text may hold anything, so it is set aside before comments are looked for.
  const ends = [...original.matchAll(/(?:#|\/\/|(?<!\S)(?:%|-- )).*|;/g)]
    .filter((match) => match[0] === ";" && match.index >= header.length)
    .map(({ index }) => index);
  if (count === 0 || ends.length < count) {
    draft.fail(
      before.length,
      `${says}, but ${ends.length} end in a semicolon. Mend one or the other.`,
    );
  }
  const last = ends[count - 1] + 1;
  draft.text = blank(header) + original.slice(header.length, last);
  clean();

  const known = new Set(draft.text.match(/[a-z]\w*/gi));
  const [, gap, next] = /^((?:\s|(?:#|\/\/|%|-- ).*)*)([^;]*)/.exec(original.slice(last)) ?? [];
  const following = ends.length > count ? next : next.split("\n")[0];
  if (looksPolynomial(following, known)) {
    draft.fail(
      last + gap.length,
      `${says}, but this looks like one more. Raise the count, or put a title before this text.`,
    );
  }
  return {
    spans: ends.slice(0, count).map((end, at) => ({ start: at ? ends[at - 1] + 1 : 0, end })),
    unknowns: unknowns ? { count: Number(unknowns), offset: before.length } : undefined,
  };
}
