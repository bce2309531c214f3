import type { Draft, Span } from "./draft.js";
import { ORDER_SIGN, SIGN } from "./signs.js";
import type { Statement } from "./statement.js";

const NAME = String.raw`\p{L}[\p{L}\p{N}_{}]*`;
const LONE_NAME = new RegExp(`^${NAME}$`, "u");
const BOUND = new RegExp(String.raw`^${NAME}\s*(?:${ORDER_SIGN}|!=|≠|\\neq?(?![a-z]))`, "u");

/** A paper's `x, y > 0` must not become `x = 0` and `y > 0`. */
export function checkSharedBounds(draft: Draft, spans: readonly Span[]): void {
  const textOf = ({ start, end }: Span): string => draft.text.slice(start, end);
  for (const [at, next] of spans.slice(1).entries()) {
    const span = spans[at];
    const isListed = /^ *, *$/.test(draft.text.slice(span.end, next.start));
    if (!isListed || !LONE_NAME.test(textOf(span)) || !BOUND.test(textOf(next))) continue;
    draft.fail(
      span.start,
      `${textOf(span)} may share the inequality after it, or be zero. Give it an inequality of its own, or write ${textOf(span)} = 0.`,
    );
  }
}

/** A middle side that starts with a number, a space and a name or bracket. */
const DOUBTFUL_SIDE = new RegExp(
  String.raw`(?<=${SIGN})\s*[-−]?[\d./]+\s+(?=[\p{L}(][^]*${SIGN})`,
  "u",
);

/** `x = 1 y = 2` and `x > 0 y > 0` would pass for chains. */
export function checkChain(statement: Statement): void {
  const side = DOUBTFUL_SIDE.exec(statement.text);
  if (!side) return;
  throw statement.error(
    "A new equation may start here. Put a comma before it, or * for a product.",
    side.index + side[0].length,
  );
}
