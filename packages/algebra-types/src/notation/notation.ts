import { isRecord } from "../base/checks.js";
import { Value } from "../base/value.js";
import { M2Option } from "../m2-values/collections.js";
import { type ListKind, listKind } from "../m2-values/lists.js";
import { BigFloat, decimalLatex, nonFiniteText } from "../numbers/big-float.js";
import { Complex } from "../numbers/complex.js";
import { Fraction } from "../polynomials/fraction.js";
import { Polynomial } from "../polynomials/polynomial.js";
import type { Ring, RingElement } from "../rings/ring.js";
import { parseVariableName } from "../rings/variable-names.js";

/** The spellings in which M2 text and LaTeX differ. */
export interface Notation {
  readonly times: string;
  readonly imaginaryUnit: string;
  value(value: Value): string;
  double(value: number): string;
  string(text: string): string;
  variable(name: string): string;
  power(base: string, exponent: number): string;
  group(text: string): string;
  fraction(numerator: Piece, denominator: Piece): string;
  list(kind: ListKind, items: readonly string[]): string;
  ideal(generators: readonly string[]): string;
}

/** Printed text, and how tightly it holds together. */
interface Piece {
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

export const TEXT: Notation = {
  times: "*",
  imaginaryUnit: "ii",
  value: String,
  double(value) {
    if (!Number.isFinite(value)) return nonFiniteText(value);
    // M2 reads 53 bits even where a double has fewer, so it needs all their digits.
    const isSubnormal = value !== 0 && Math.abs(value) < 2 ** -1022;
    return isSubnormal ? value.toExponential(16) : String(value).replace("e+", "e");
  },
  string: stringLiteral,
  variable: (name) => name,
  power: (base, exponent) => `${base}^${exponent}`,
  group: (text) => `(${text})`,
  fraction: (top, bottom) =>
    `${top.shape === "sum" ? `(${top.text})` : top.text}/${bottom.shape === "atom" ? bottom.text : `(${bottom.text})`}`,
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

export const LATEX: Notation = {
  times: " ",
  imaginaryUnit: "\\mathrm{i}",
  value: (value) => value.toLatex(),
  double: (value) => decimalLatex(String(value)),
  string: (text) =>
    `\\text{${text.replace(/[\\^~{}$&#_%]/g, (char) => LATEX_ESCAPES[char] ?? `\\${char}`)}}`,
  variable(name) {
    const { base, indices } = parseVariableName(name);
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

function scaled(coefficient: Piece, factors: readonly string[], notation: Notation): Piece {
  if (factors.length === 0) return coefficient;
  const monomial = factors.join(notation.times);
  const { text, shape } = coefficient;
  if (text === "1") return { text: monomial, shape: factors.length > 1 ? "product" : "atom" };
  if (text === "-1") return { text: `-${monomial}`, shape: "product" };
  const front = shape === "sum" ? notation.group(text) : text;
  return { text: front + notation.times + monomial, shape: "product" };
}

function sum(pieces: readonly Piece[]): Piece {
  if (pieces.length <= 1) return pieces[0] ?? { text: "0", shape: "atom" };
  const signed = pieces.map(({ text }, index) => {
    if (index === 0) return text;
    return text.startsWith("-") ? ` - ${text.slice(1)}` : ` + ${text}`;
  });
  return { text: signed.join(""), shape: "sum" };
}

/** Beside a variable `e`, `1e-7` could be `1·e - 7`; beside `p200`, `2p200` could be `2·p200`. */
function unmistakable(float: string, ring: Ring | undefined): string {
  const name = /(?<=\d)[pe]\w*/.exec(float)?.[0];
  if (!name || !ring?.allVariables.includes(name)) return float;
  if (name.startsWith("e")) return float.replace("e", "p53e");
  return float.replaceAll("p", "p0");
}

function piece(element: RingElement, notation: Notation, ring?: Ring): Piece {
  if (element instanceof Polynomial) {
    const names = element.ring.variables;
    const terms = element.terms.map(({ coefficient, exponents }) => {
      const factors: string[] = [];
      exponents.forEach((exponent, index) => {
        if (exponent === 0) return;
        const name = notation.variable(names[index]);
        factors.push(exponent === 1 ? name : notation.power(name, exponent));
      });
      return scaled(piece(coefficient, notation, ring ?? element.ring), factors, notation);
    });
    return sum(terms);
  }
  if (element instanceof Complex) {
    const [real, imaginary] = element.parts.map((part) => piece(part, notation, ring));
    const isZero = (part: BigFloat): boolean => part.mantissa === 0n && part.isFinite();
    if (isZero(element.imaginary)) return real;
    const rotated = scaled(imaginary, [notation.imaginaryUnit], notation);
    return isZero(element.real) ? rotated : sum([real, rotated]);
  }
  if (element instanceof Fraction) {
    const [top, bottom] = [element.numerator, element.denominator].map((f) =>
      piece(f, notation, ring),
    );
    return bottom.text === "1" ? top : { text: notation.fraction(top, bottom), shape: "product" };
  }
  const text = show(element, notation);
  if (element instanceof BigFloat) return { text: unmistakable(text, ring), shape: "product" };
  if (typeof element === "number" && text.includes("e"))
    return { text: unmistakable(text, ring), shape: "product" };
  return { text, shape: /[-/]/.test(text) ? "product" : "atom" };
}

/** Prints any value. */
export function show(value: unknown, notation: Notation): string {
  if (value instanceof Polynomial || value instanceof Complex || value instanceof Fraction) {
    return piece(value, notation).text;
  }
  if (value instanceof Value) return notation.value(value);
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return notation.double(value);
  if (typeof value === "string") return notation.string(value);
  if (Array.isArray(value)) {
    return notation.list(
      listKind(value),
      Array.from(value, (item) => show(item, notation)),
    );
  }
  if (isRecord(value)) {
    return show(
      Object.entries(value).map(([name, field]) => new M2Option(name, field)),
      notation,
    );
  }
  return notation === TEXT ? String(value) : notation.string(String(value));
}

/** Any value, arrays and primitives included, as LaTeX for math mode. */
export function toLatex(value: unknown): string {
  return show(value, LATEX);
}

/** Any value, arrays and primitives included, as M2 text. */
export function toText(value: unknown): string {
  return show(value, TEXT);
}
