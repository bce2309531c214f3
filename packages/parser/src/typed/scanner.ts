import type { Ring } from "@m2js/algebra-types";
import { greekLetter, readVariableName, variableText } from "@m2js/algebra-types/internal";
import { ParseError } from "../parse-error.js";

/** One word of a typed polynomial. Every spelling of an operator becomes its ASCII one. */
export interface Token {
  readonly kind: "number" | "name" | "superscript" | "symbol" | "end";
  /** A name is spelled as the ring spells it. A number has no precision mark. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The bits after the `p` of `1.5p200`. */
  readonly precision?: number;
}

const SPACE = /(?:[\s\u200b\u2060~]|\\[,;:! ]|\\(?:left|right|[bB]igg?[lr]?|q?quad)(?![a-z]))*/y;
const NUMBER = /(\d+\.?\d*|\.\d+)(?:p(\d+))?([eE][+\-−]?\d+)?/y;
const DIGITS = /\d+\.?\d*|\.\d+/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const SYMBOL = /\*\*|==|\\(?:cdot|times|div|[dt]?frac)(?![a-z])|\\[{}]|[-+*/^=()[\]{}−–·⋅∙×∗÷⁄∕]/y;
const COMPARISON = /[<>!]=|[<>≤≥⩽⩾≦≧≠]|\\(?:[lg]eq(?:slant)?|[lg][et]|neq?)(?![a-z])/y;
const RADICAL = /[√∛∜]|\\sqrt(?![a-z])/y;
const TIMES = /\s*\*/y;
const FACTOR_START = /[\p{L}(]/uy;
/** A term such as `2d` or `3 f`, beside which `2e` is likely a term too. */
const NEIGHBOUR_OF_E = /\d ?[df](?![\p{L}\d])/iu;
const COMMAND = /\\(?:math(?:it|rm)\{(\p{L}[\p{L}\d]*)\}|(?:var)?([A-Za-z]+))/uy;

const SPELLINGS = new Map(
  Object.entries({
    "-": "− –",
    "*": "· ⋅ ∙ × ∗ \\cdot \\times",
    "/": "÷ ⁄ ∕ \\div",
    "^": "**",
    "=": "==",
    "<": "\\lt",
    ">": "\\gt",
    "<=": "≤ ⩽ ≦ \\le \\leq \\leqslant",
    ">=": "≥ ⩾ ≧ \\ge \\geq \\geqslant",
    "!=": "≠ \\ne \\neq",
    "{": "\\{",
    "}": "\\}",
    "\\frac": "\\dfrac \\tfrac",
  }).flatMap(([symbol, others]) => others.split(" ").map((other) => [other, symbol] as const)),
);

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function symbolToken(typed: string, start: number): Token {
  return { kind: "symbol", text: SPELLINGS.get(typed) ?? typed, start, end: start + typed.length };
}

/** Splits a typed polynomial into tokens. The ring, if known, settles what has two readings. */
export class Scanner {
  readonly text: string;
  readonly ring: Ring | undefined;
  #position = 0;
  #hasNeighbourOfE: boolean | undefined;

  constructor(text: string, ring: Ring | undefined) {
    this.text = text;
    this.ring = ring;
  }

  fail(reason: string, offset: number): never {
    throw new ParseError(reason, this.text, offset);
  }

  /** The next token. In an exponent a number ends with its digits: `x^2e-1` is `x^2·e - 1`. */
  next(inExponent = false): Token {
    const token = this.#read(inExponent);
    this.#position = token.end;
    return token;
  }

  #read(inExponent: boolean): Token {
    const { text } = this;
    SPACE.lastIndex = this.#position;
    SPACE.test(text);
    const start = SPACE.lastIndex;
    if (start >= text.length) return { kind: "end", text: "", start, end: start };
    const symbol = matchAt(SYMBOL, text, start)?.[0];
    if (symbol) return symbolToken(symbol, start);
    const number = matchAt(inExponent ? DIGITS : NUMBER, text, start);
    if (number) return this.#number(number, start);
    const rare = matchAt(COMPARISON, text, start) ?? matchAt(RADICAL, text, start);
    if (rare) return symbolToken(rare[0], start);
    const name = this.#name(start);
    if (name) return name;
    const raised = matchAt(SUPERSCRIPT, text, start)?.[0];
    if (!raised) return this.fail(strayCharacter(text, start), start);
    const digits = raised.normalize("NFKC").replace("−", "-");
    return { kind: "superscript", text: digits, start, end: start + raised.length };
  }

  #has(name: string): boolean {
    return this.ring !== undefined && hasVariable(this.ring, name);
  }

  #number(match: RegExpExecArray, start: number): Token {
    const [whole, digits = whole, bits, exponent = ""] = match;
    const short: Token = { kind: "number", text: digits, start, end: start + digits.length };
    if (whole === digits) return short;
    const name = this.#name(short.end) as Token;
    const isVariable = this.#has(name.text);
    const end = start + whole.length;
    if (bits !== undefined) {
      // Names like p11 are common, so the mark counts only where a real is expected or must be meant.
      const isMark = this.ring?.precision !== undefined || exponent !== "";
      if (isVariable ? Number(bits) !== this.ring?.precision : !isMark) return short;
    }
    if (isVariable || (!this.ring && bits === undefined && this.#mayHoldVariable(match, end))) {
      const rest = this.text.slice(name.end, end).replace(/^[+\-−]/, " $& ");
      const clear = bits === undefined ? `${digits}*10^(${exponent.slice(1)})` : "it without the p";
      const cause = `${name.text} ${isVariable ? "is" : "may be"} a variable`;
      this.fail(
        `${whole} has two readings, as ${cause}: the number ${whole}, or ${digits}*${name.text}${rest}. Write ${clear} for the first, or put in the * for the second.`,
        start,
      );
    }
    const precision = bits === undefined ? undefined : Number(bits);
    return { kind: "number", text: digits + exponent.replace("−", "-"), start, end, precision };
  }

  /**
   * Whether, with no ring to ask, the `e` of a number that ends at `end` may be a variable. Nobody
   * writes `1e` for `e`, and whoever writes `2e-3*x` would also write `2*e`.
   */
  #mayHoldVariable([, digits, , exponent]: RegExpExecArray, end: number): boolean {
    if (!/^.[+\-−]/.test(exponent) || matchAt(TIMES, this.text, end)) return false;
    const isUsualCoefficient = digits !== "1" && !digits.includes(".");
    const touchesFactor = matchAt(FACTOR_START, this.text, end) !== null;
    this.#hasNeighbourOfE ??= NEIGHBOUR_OF_E.test(this.text);
    const signs = [isUsualCoefficient, touchesFactor, this.#hasNeighbourOfE];
    return signs.filter(Boolean).length >= 2;
  }

  #name(start: number): Token | undefined {
    const { text } = this;
    const command = text[start] === "\\" ? matchAt(COMMAND, text, start) : null;
    // A command such as \alpha takes an index as a letter does, so a letter stands in for it.
    const offset = command ? start + command[0].length - 1 : 0;
    const index = command && /^[_₀-₉]/.test(text[offset + 1] ?? "");
    const read = command
      ? readVariableName(index ? `x${text.slice(offset + 1, offset + 200)}` : "x", 0)
      : readVariableName(text, start);
    if (!read) return undefined;
    const end = offset + read.end;
    const { indices, braces } = read.name;
    const { base: typed } = read.name;
    // Text copied from a PDF has 𝑥 for x.
    const plain = typed.normalize("NFKC");
    if (!command && indices.length === 0 && plain === typed)
      return { kind: "name", text: typed, start, end };
    const bases = command ? this.#commandNames(command, start) : [typed, plain];
    const spellings = bases.flatMap((base) =>
      (braces ? [true, false] : [false]).map((curly) =>
        variableText({ base, indices, braces: curly }),
      ),
    );
    const known = spellings.find((spelling) => this.#has(spelling));
    return { kind: "name", text: known ?? spellings[spellings.length - 1], start, end };
  }

  #commandNames([whole, word, greek]: RegExpExecArray, start: number): string[] {
    if (word) return whole === "\\mathrm{i}" && !this.#has("i") ? ["ii"] : [word];
    const letter = greekLetter(greek);
    return letter ? [greek, letter] : this.fail(`${whole} cannot be part of a polynomial.`, start);
  }
}

/** Whether `name` is a variable of the ring or of its coefficients. */
export function hasVariable(ring: Ring, name: string): boolean {
  if (ring.indexOf(name) >= 0) return true;
  return ring.coefficientRing !== ring && hasVariable(ring.coefficientRing, name);
}

function strayCharacter(text: string, start: number): string {
  const code = text.codePointAt(start) as number;
  const char = String.fromCodePoint(code);
  if (char === ",")
    return "A comma cannot be part of a polynomial. Pass each polynomial as a string of its own, and write decimals with a point.";
  if (char === "_") return "An index must follow its name directly, once: x_1, x_1^2, p_(0,1).";
  const shown = /[\p{C}\p{M}]/u.test(char)
    ? `The character U+${code.toString(16).toUpperCase().padStart(4, "0")}`
    : `'${char}'`;
  return `${shown} cannot be part of a polynomial.`;
}
