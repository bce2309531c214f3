import { LATEX } from "../notation/notation.js";
import { abs } from "../numbers/integers.js";
import type { Rational } from "../numbers/rational.js";
import type { Formula, FormulaFactor, FormulaTerm } from "./formula.js";

/** The spellings in which the printed forms of a formula differ. */
interface Style {
  /** Stands before the square root of a negative integer, unless that is written as it is. */
  readonly imaginaryUnit?: string;
  variable(name: string, power: number): string;
  root(radicand: string, exponent: Rational): string;
  group(text: string): string;
  /** What stands between two factors. */
  times(next: string): string;
  fraction(numerator: string, denominator: string, isSum: boolean): string;
}

const isAtom = (text: string): boolean => /^[\p{L}\d_]+$/u.test(text);
const grouped = (text: string): string => (isAtom(text) ? text : `(${text})`);

export const TEXT_STYLE: Style = {
  variable: (name, power) => (power === 1 ? name : `${name}^${power}`),
  root: (radicand, exponent) =>
    exponent.denominator === 2n ? `sqrt(${radicand})` : `${grouped(radicand)}^(${exponent})`,
  group: (text) => `(${text})`,
  times: () => "*",
  fraction: (top, bottom, isSum) => `${isSum ? `(${top})` : top}/${grouped(bottom)}`,
};

const RADICALS: Readonly<Record<string, string>> = { "1/2": "√", "1/3": "∛", "1/4": "∜" };

export const UNICODE_STYLE: Style = {
  ...TEXT_STYLE,
  imaginaryUnit: "i",
  root(radicand, exponent) {
    const radical = RADICALS[String(exponent)];
    return radical ? radical + grouped(radicand) : TEXT_STYLE.root(radicand, exponent);
  },
  times: (next) => (/^(?:[√∛∜]|i$)/.test(next) ? "" : "*"),
};

export const LATEX_STYLE: Style = {
  imaginaryUnit: LATEX.imaginaryUnit,
  variable: (name, power) =>
    power === 1 ? LATEX.variable(name) : LATEX.power(LATEX.variable(name), power),
  root(radicand, exponent) {
    const { numerator, denominator } = exponent;
    // With a radical sign, an odd root of a negative number would be taken for the real one.
    if (numerator !== 1n || (denominator > 2n && radicand.startsWith("-")))
      return `${LATEX.group(radicand)}^{${exponent}}`;
    return `\\sqrt${denominator === 2n ? "" : `[${denominator}]`}{${radicand}}`;
  },
  group: LATEX.group,
  times: () => " ",
  fraction: (top, bottom) =>
    /^-[^+-]*$/.test(top) ? `-\\frac{${top.slice(1)}}{${bottom}}` : `\\frac{${top}}{${bottom}}`,
};

/** A term's factors: the imaginary unit, then variables and brackets, then roots. */
function factorTexts(factors: readonly FormulaFactor[], style: Style): string[] {
  const [units, variables, roots]: string[][] = [[], [], []];
  for (const { base, exponent } of factors) {
    if (typeof base === "string") {
      variables.push(style.variable(base, exponent.toNumber()));
      continue;
    }
    const radicand = printFormula(base, style);
    if (exponent.equals(1)) variables.push(style.group(radicand));
    else if (style.imaginaryUnit && exponent.denominator === 2n && /^-\d+$/.test(radicand)) {
      units.push(style.imaginaryUnit);
      if (radicand !== "-1") roots.push(style.root(radicand.slice(1), exponent));
    } else roots.push(style.root(radicand, exponent));
  }
  return [...units, ...variables, ...roots];
}

function sumText(terms: readonly FormulaTerm[], style: Style): string {
  const signed = terms.map(({ coefficient, factors }, at) => {
    const parts = factorTexts(factors, style);
    if (abs(coefficient) !== 1n || parts.length === 0) parts.unshift(String(abs(coefficient)));
    const product = parts.reduce((text, next) => text + style.times(next) + next);
    if (at === 0) return coefficient < 0n ? `-${product}` : product;
    return `${coefficient < 0n ? " - " : " + "}${product}`;
  });
  return signed.join("") || "0";
}

/** A formula in one of the three styles. */
export function printFormula({ numerator, denominator }: Formula, style: Style): string {
  const [top, bottom] = [numerator, denominator].map((terms) => sumText(terms, style));
  return bottom === "1" ? top : style.fraction(top, bottom, numerator.length > 1);
}
