const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*("|\\?$)|\/\/\/.*?(\/\/\/|$)|--[^\n]*|-\*.*?(\*-|$)/gs;

const OPEN_END =
  /(?:[-+*/\\%^_#=<>|&@.:?]|(?<![\w'])(?:and|or|xor|not|then|else|do|list|from|to|in|of|when|new|try))$/;

/** Endings that only look like a binary operator: `2.`, `f^*`, `symbol +`. */
const CLOSED_END = /(?:(?<![\w.])\d+\.|[_^]\*|\bsymbol\s*\S+)$/;

/** What was typed at the prompt, so far. */
export interface Typed {
  /** Whether M2 would wait for another line. */
  readonly isOpen: boolean;
  /** Whether there is nothing but comments. */
  readonly isEmpty: boolean;
  /** Whether a semicolon at the end suppresses the display. */
  readonly isQuiet: boolean;
  /** The code without that semicolon, so that it keeps its value. */
  readonly code: string;
}

/** Looks at M2 code only as far as a prompt must. */
export function inspect(text: string): Typed {
  let isInString = false;
  const bare = text
    .replace(
      STRING_OR_COMMENT,
      (token: string, quote?: string, slashes?: string, star?: string) => {
        isInString ||= (quote ?? '"') !== '"' || slashes === "" || star === "";
        return (token.startsWith("-") ? " " : "'").repeat(token.length);
      },
    )
    .trimEnd();
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  const depth = count(/[([{]/g) - count(/[)\]}]/g);
  const wantsMore =
    (OPEN_END.test(bare) && !CLOSED_END.test(bare)) ||
    count(/\bif\b/g) > count(/\bthen\b/g) ||
    count(/\b(?:for|while)\b/g) > count(/\b(?:do|list)\b/g);
  const isQuiet = bare.endsWith(";");
  return {
    isOpen: isInString || depth > 0 || (depth === 0 && wantsMore && !isQuiet),
    isEmpty: /^[\s;]*$/.test(bare),
    isQuiet,
    code: isQuiet ? text.slice(0, bare.length - 1) : text,
  };
}
