import { ParseError } from "../parse-error.js";

/** One word of M2 text. */
export interface Word {
  /** `quoted` is a name or operator after the keyword `symbol`. */
  readonly kind: "number" | "name" | "string" | "quoted" | "operator" | "end";
  /** For a string, its value. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const NAME = "[\\p{L}][\\p{L}\\p{Mn}\\d'$]*";
const SPACE = /\s+|--[^\n]*|-\*[\s\S]*?(?:\*-|$)/y;
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:p\d+)?(?:[eE][+-]?\d+)?/y;
const OPERATOR = /=>|==|\.\.|\*\*|\+\+|\/\/|\|\||[-+*/%^_:|,()[\]{}]/y;
const KEYWORD_SYMBOL = String.raw`symbol(?![\p{L}\d'])\s*`;
const ANY_OPERATOR = String.raw`\(\*\)|[-+*/\\^_=<>|&!?~@#%:.]+|\S`;
const PATTERNS = [
  ["number", NUMBER],
  ["quoted", new RegExp(`${KEYWORD_SYMBOL}(${NAME}|${ANY_OPERATOR})`, "uy")],
  ["name", new RegExp(NAME, "uy")],
  ["operator", OPERATOR],
] as const;

const LETTER_ESCAPES = new Map(
  Object.entries({
    n: "\n",
    t: "\t",
    r: "\r",
    b: "\b",
    f: "\f",
    a: "\x07",
    e: "\x1b",
    v: "\v",
    '"': '"',
    "\\": "\\",
  }),
);
// M2 writes NUL as \0 whatever follows, so only three digits make an octal escape.
const ESCAPE = /((?:\\[0-3][0-7]{2}|\\x[\da-fA-F]{2}){1,4096})|\\u([\da-fA-F]{4})|\\([\s\S])/g;

/** Bytes as UTF-8. One that is not part of a character becomes a surrogate, U+DC80 to U+DCFF. */
function decodeBytes(escapes: string): string {
  const percent = escapes.replace(/\\(x..|...)/g, (_, code: string) =>
    code[0] === "x"
      ? `%${code.slice(1)}`
      : `%${Number.parseInt(code, 8).toString(16).padStart(2, "0")}`,
  );
  return percent.replace(/%[cd].%[89ab].|%e.(?:%[89ab].){2}|%f.(?:%[89ab].){3}|%../gi, (bytes) => {
    try {
      return decodeURIComponent(bytes);
    } catch {
      return bytes.replace(/%(..)/g, (_, hex: string) =>
        String.fromCharCode(0xdc00 + Number.parseInt(hex, 16)),
      );
    }
  });
}

function readString(text: string, start: number): Word {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  if (end >= text.length) throw new ParseError("This string is never closed.", text, start);
  const value = text
    .slice(start + 1, end)
    .replace(ESCAPE, (whole, bytes?: string, unit?: string, letter = "", at = 0) => {
      if (bytes) return decodeBytes(bytes);
      if (unit) return String.fromCharCode(Number.parseInt(unit, 16));
      const char = /[0-7]/.test(letter)
        ? String.fromCharCode(Number(letter))
        : LETTER_ESCAPES.get(letter);
      if (char) return char;
      throw new ParseError(
        `${whole.trim()} is not an escape that M2 knows. Write a backslash twice.`,
        text,
        start + 1 + at,
      );
    });
  return { kind: "string", text: value, start, end: end + 1 };
}

/** The word at or after `position`. */
export function readWord(text: string, position: number): Word {
  let start = position;
  for (SPACE.lastIndex = start; SPACE.test(text); ) start = SPACE.lastIndex;
  if (start >= text.length) return { kind: "end", text: "", start, end: start };
  if (text[start] === '"') return readString(text, start);
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (match) return { kind, text: match[1] ?? match[0], start, end: pattern.lastIndex };
  }
  throw new ParseError(
    "This cannot be part of a value. To run Macaulay2 code, use evaluate.",
    text,
    start,
  );
}
