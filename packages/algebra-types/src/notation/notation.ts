import { isRecord } from "../base/checks.js";
import { Value } from "../base/value.js";
import { type ListKind, listKind } from "../m2-values/lists.js";
import { digitsOf } from "../numbers/integers.js";
import { readVariableName } from "../rings/variable-names.js";
import { showResult } from "./results.js";

/** The spellings in which M2 text and LaTeX differ. */
export interface Notation {
  readonly times: string;
  /** A product sign that is never left out. */
  readonly dot: string;
  /** Between formulas on one line. */
  readonly comma: string;
  readonly arrow: string;
  readonly unequal: string;
  readonly imaginaryUnit: string;
  value(value: Value): string;
  double(value: number): string;
  string(text: string): string;
  /** Words that are not mathematics. */
  words(text: string): string;
  variable(name: string): string;
  power(base: string, exponent: number): string;
  group(text: string): string;
  fraction(numerator: Piece, denominator: Piece): string;
  list(kind: ListKind, items: readonly string[]): string;
  ideal(generators: readonly string[]): string;
}

/** Printed text, and how tightly it holds together. */
export interface Piece {
  readonly text: string;
  readonly shape: "atom" | "product" | "sum";
}

const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t" };

/** An M2 string literal, on one line. Lone surrogates U+DC80 to U+DCFF stand for single bytes. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(
    /["\\]|[^ -\ud7ff\ue000-\u{10ffff}]/gu,
    (char) => ESCAPES[char] ?? `\\${(char.charCodeAt(0) & 0xff).toString(8).padStart(3, "0")}`,
  );
  return `"${escaped}"`;
}

/** M2's name for `NaN` or an infinity. */
export function nonFiniteText(value: number): string {
  return Number.isNaN(value) ? "NotANumber" : `${value < 0 ? "-" : ""}infinity`;
}

/** Typesets a number as JavaScript prints it. */
export function decimalLatex(text: string): string {
  return text
    .replace(/e\+?(-?\d+)$/, " \\times 10^{$1}")
    .replace("Infinity", "\\infty")
    .replace("NaN", "\\mathrm{NaN}");
}

export const TEXT: Notation = {
  times: "*",
  dot: " * ",
  comma: ", ",
  arrow: " => ",
  unequal: " != ",
  imaginaryUnit: "ii",
  value: String,
  double(value) {
    if (!Number.isFinite(value)) return nonFiniteText(value);
    // M2 reads 53 bits even where a double has fewer, so it needs all their digits.
    const isSubnormal = value !== 0 && Math.abs(value) < 2 ** -1022;
    return isSubnormal ? value.toExponential(16) : String(value).replace("e+", "e");
  },
  string: stringLiteral,
  words: (text) => text,
  variable: (name) => name,
  power: (base, exponent) => `${base}^${exponent}`,
  group: (text) => `(${text})`,
  fraction(top, bottom) {
    const above = top.shape === "sum" ? `(${top.text})` : top.text;
    const below = bottom.shape === "atom" ? bottom.text : `(${bottom.text})`;
    return `${above}/${below}`;
  },
  list(kind, items) {
    if (kind === "List") return `{${items.join(", ")}}`;
    if (kind === "Array") return `[${items.join(", ")}]`;
    return items.length === 1 ? `1:(${items[0]})` : `(${items.join(", ")})`;
  },
  ideal: (generators) => `ideal(${generators.join(", ")})`,
};

const GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
const GREEK_NAMES = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau " +
  "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
).split(" ");

/** The letter that LaTeX calls `name`: `α` for `alpha`. */
export function greekLetter(name: string): string | undefined {
  return GREEK_LETTERS[GREEK_NAMES.indexOf(name)];
}

function wordLatex(word: string): string {
  const greek = word.length === 1 ? GREEK_NAMES[GREEK_LETTERS.indexOf(word)] : word;
  if (GREEK_NAMES.includes(greek)) return `\\${greek}`;
  return /^(?:.'*|-?\d+)$/u.test(word) ? word : `\\mathit{${word}}`;
}

const LATEX_ESCAPES: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

function textLatex(text: string): string {
  const escaped = text.replace(/[\\^~{}$&#_%]/g, (char) => LATEX_ESCAPES[char] ?? `\\${char}`);
  return `\\text{${escaped}}`;
}

export const LATEX: Notation = {
  times: " ",
  dot: " \\cdot ",
  comma: ",\\quad ",
  arrow: " \\Rightarrow ",
  unequal: " \\neq ",
  imaginaryUnit: "\\mathrm{i}",
  value: (value) => value.toLatex(),
  double: (value) => decimalLatex(String(value)),
  string: textLatex,
  words: textLatex,
  variable(name) {
    const read = readVariableName(name, 0);
    if (read?.end !== name.length) return textLatex(name);
    const { base, indices } = read.name;
    if (indices.length > 0) return `${wordLatex(base)}_{${indices.map(wordLatex).join()}}`;
    const numbered = /^(\p{L}+)(\d+)$/u.exec(base);
    return numbered ? `${wordLatex(numbered[1])}_{${numbered[2]}}` : wordLatex(base);
  },
  power: (base, exponent) => `${base}^{${exponent}}`,
  group: (text) => `\\left(${text}\\right)`,
  fraction: (top, bottom) => `\\frac{${top.text}}{${bottom.text}}`,
  list(kind, items) {
    const [open, close] = { List: ["\\{", "\\}"], Sequence: "()", Array: "[]" }[kind];
    return `\\left${open}${items.join(", ")}\\right${close}`;
  },
  ideal: (generators) => `\\left\\langle ${generators.join(", ") || "0"} \\right\\rangle`,
};

/** Prints any value. A result, such as a factorisation, is mathematics, unless `asRecords` asks for its fields. */
export function show(value: unknown, notation: Notation, asRecords = false): string {
  if (value instanceof Value) return notation.value(value);
  if (typeof value === "bigint") return digitsOf(value);
  if (typeof value === "number") return notation.double(value);
  if (typeof value === "string") return notation.string(value);
  if (Array.isArray(value)) {
    return notation.list(
      listKind(value),
      Array.from(value, (item) => show(item, notation, asRecords)),
    );
  }
  if (isRecord(value)) return showRecord(value, notation, asRecords);
  return notation.words(String(value));
}

function showRecord(
  record: Record<string, unknown>,
  notation: Notation,
  asRecords: boolean,
): string {
  const showPart = (part: unknown): string => show(part, notation, asRecords);
  const result = asRecords ? undefined : showResult(record, notation, showPart);
  if (result !== undefined) return result;
  const options = Object.entries(record).map(
    ([name, field]) => notation.string(name) + notation.arrow + showPart(field),
  );
  return notation.list("List", options);
}

/** Any value, arrays and primitives included, as LaTeX for math mode. */
export function toLatex(value: unknown): string {
  return show(value, LATEX);
}

/** Any value, arrays and primitives included, as M2 text. */
export function toText(value: unknown): string {
  return show(value, TEXT, true);
}
