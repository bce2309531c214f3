import type { Draft, Span } from "./draft.js";
import { hasSign } from "./signs.js";

/** Stands in a draft where one polynomial certainly ends, as at a closing quote. */
export const BREAK = "\x1e";

const OPENERS = "([{⟨〈";
const CLOSERS = ")]}⟩〉";

/** The start of a list, perhaps with a name: `I = ideal(`, `[`, `R.ideal(`, `ps <- mp(`. */
const LIST =
  /^(?<name>[\p{L}\d_.]+\s*(?::?=|<-)\s*)?(?<head>(?:\w+\.)?(?:[iI]deal|[mM]atrix|Eq|Poly|GroebnerBasis|groebner|solve|mp|mpolyList|list)\s*|[cV](?=\())?[([{⟨〈]/u;

function trimmed(text: string, { start, end }: Span): Span {
  const piece = text.slice(start, end);
  const from = start + piece.length - piece.trimStart().length;
  return { start: from, end: Math.max(from, start + piece.trimEnd().length) };
}

/** The offsets of the separators and line ends that are in no brackets. */
function boundaries(draft: Draft, { start, end }: Span): number[] {
  const [found, open]: number[][] = [[], []];
  for (let at = start; at < end; at++) {
    const char = draft.text[at];
    if (OPENERS.includes(char)) open.push(at);
    else if (CLOSERS.includes(char)) {
      if (open.pop() === undefined) draft.fail(at, `This '${char}' closes nothing.`);
    } else if (open.length === 0 && `,;\n${BREAK}`.includes(char)) found.push(at);
  }
  if (open.length > 0) draft.fail(open[0], `This '${draft.text[open[0]]}' is never closed.`);
  return found;
}

/** Whether the bracket at `from` stays open until `end`. */
function encloses(text: string, from: number, end: number): boolean {
  let depth = 0;
  for (let at = from; at < end; at++) {
    if (OPENERS.includes(text[at])) depth++;
    else if (CLOSERS.includes(text[at]) && --depth === 0) return at === end - 1;
  }
  return false;
}

/** Whether the line `next` goes on with the polynomial `previous`, which no separator has ended. */
function continues(draft: Draft, previous: Span, next: Span, hasSeparators: boolean): boolean {
  const { text } = draft;
  const [before, after] = [previous, next].map(({ start, end }) => text.slice(start, end));
  if (/^[-−–]{2}$/.test(before.slice(-1) + after[0]))
    draft.fail(
      next.start,
      "This minus may repeat the one that ends the line above. Remove one, or write +.",
    );
  if (/(?:[-−–+*·×/^=<>≤≥≠]|\\cdot|\\times)$/.test(before.slice(-6))) return true;
  if (/^(?:[*·×/^=≤≥≠]|\\cdot|\\times)/.test(after)) return true;
  if (hasSign(before) && hasSign(after)) return false;

  const column = ({ start }: Span): number => start - text.lastIndexOf("\n", start);
  const isSigned = /^[-−–+]/.test(after);
  const hasBinarySign = /^(?:\+|[-−–]\s)/.test(after);
  // LaTeX ends a row with \\ both between two polynomials and inside a long one.
  const isRow = draft.source.text.slice(previous.end, next.start).includes("\\\\");
  if (hasSeparators) {
    const looksWrapped = hasBinarySign || column(next) > column(previous);
    if (isSigned && looksWrapped && !isRow) return true;
  } else {
    const isOdd = hasBinarySign || hasSign(before) || hasSign(after);
    if (!isSigned || !(isRow || isOdd || column(next) > column(previous))) return false;
  }
  return draft.fail(
    next.start,
    "This line may be a new polynomial or go on with the one above. End the line above with a comma, or with the operator that joins them.",
  );
}

function checkComma(draft: Draft, at: number): void {
  const left = /(?<![\p{L}\d_^.]|\*\*)\d+$/u.exec(draft.text.slice(Math.max(0, at - 40), at))?.[0];
  const right = /^\d+/.exec(draft.text.slice(at + 1, at + 40))?.[0];
  if (!left || !right) return;
  draft.fail(
    at,
    `${left},${right} may be one number, or the comma may end a polynomial. Write the number with no comma, or put a space after the comma.`,
  );
}

/** The items of a span that is one list as a whole; else the span itself. */
function unwrap(draft: Draft, span: Span, depth: number): Span[] {
  const match = LIST.exec(draft.text.slice(span.start, span.end));
  const opener = span.start + (match?.[0].length ?? 0) - 1;
  if (!match || depth > 8 || !encloses(draft.text, opener, span.end)) return [span];
  const { name, head = "" } = match.groups ?? {};
  const inside = { start: opener + 1, end: span.end - 1 };
  const separators = boundaries(draft, inside).filter((at) => draft.text[at] !== "\n");
  if (/Eq\s*$/.test(head)) {
    if (separators.length !== 1)
      draft.fail(opener, "Eq takes two sides, with a comma between them.");
    draft.put(separators[0], "=");
    return [trimmed(draft.text, inside)];
  }
  // With one item, `y = (x + 1)` and `c(x + 1)` are mathematics.
  const mayGroup =
    head.length <= 1 && (draft.text[opener] === "(" || /^\p{Ll}\s*=/u.test(name ?? ""));
  return mayGroup && separators.length === 0 ? [span] : splitList(draft, inside, depth + 1);
}

/** The polynomials in a span: apart by commas, semicolons or line ends, and perhaps in brackets. */
export function splitList(draft: Draft, whole: Span, depth = 0): Span[] {
  const { text } = draft;
  const cuts = [whole.start - 1, ...boundaries(draft, whole), whole.end];
  const pieces = cuts.slice(1).map((end, at) => trimmed(text, { start: cuts[at] + 1, end }));
  const endsLine = (at: number): boolean =>
    pieces[at].start < pieces[at].end &&
    pieces[at + 1].start === pieces[at + 1].end &&
    (at + 3 === cuts.length || text[cuts[at + 2]] === "\n");
  // In brackets, or where separators end the lines, a line without one may be wrapped.
  const hasSeparators =
    depth > 0 || cuts.slice(1, -1).some((cut, at) => ",;".includes(text[cut]) && endsLine(at));

  const spans: Span[] = [];
  let open: Span | undefined;
  for (const [at, piece] of pieces.entries()) {
    if (piece.end > piece.start) {
      if (open && continues(draft, open, piece, hasSeparators))
        spans[spans.length - 1] = { start: open.start, end: piece.end };
      else spans.push(piece);
      open = spans.at(-1);
    }
    const cut = cuts[at + 1];
    if (text[cut] === ",") checkComma(draft, cut);
    if (text[cut] !== "\n") open = undefined;
  }
  return spans.flatMap((span) => unwrap(draft, span, depth));
}
