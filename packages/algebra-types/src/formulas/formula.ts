import { demand, isRecord, notConstructible } from "../base/checks.js";
import { JSON_FORM, Value } from "../base/value.js";
import { type JsonWriter, toJSON } from "../json/to-json.js";
import type { Complex } from "../numbers/complex.js";
import type { Rational } from "../numbers/rational.js";
import { evaluateFormula } from "./evaluation.js";
import { LATEX_STYLE, printFormula, TEXT_STYLE, UNICODE_STYLE } from "./printing.js";

/** A variable to a whole power, a formula in brackets, or its principal value to a fractional power. */
export interface FormulaFactor {
  readonly base: string | Formula;
  /** Above zero. */
  readonly exponent: Rational;
}

/** An integer times some factors. */
export interface FormulaTerm {
  readonly coefficient: bigint;
  readonly factors: readonly FormulaFactor[];
}

/** A number for each variable of a formula. */
export type FormulaValues = Readonly<Record<string, Complex | Rational | bigint | number>>;

function frozen(terms: readonly FormulaTerm[]): readonly FormulaTerm[] {
  for (const term of terms) Object.freeze(Object.freeze(term).factors).forEach(Object.freeze);
  return Object.freeze(terms);
}

/**
 * A closed form: a quotient of two sums, made of integers, variables and roots. Each root means its
 * principal value.
 * @example
 * const [, { exact }] = await solve("4x^2 = 3");
 * String(exact.x.formula); // "sqrt(3)/2"
 * exact.x.formula?.toUnicode(); // "√3/2"
 */
export class Formula extends Value {
  /** No terms make zero. */
  readonly numerator: readonly FormulaTerm[];
  readonly denominator: readonly FormulaTerm[];

  /** Keeps both parts as they are. @internal */
  constructor(numerator: readonly FormulaTerm[], denominator: readonly FormulaTerm[]) {
    super();
    if (!Array.isArray(numerator) || !Array.isArray(denominator))
      throw notConstructible("Formula", "solve or solveFor");
    this.numerator = frozen(numerator);
    this.denominator = frozen(denominator);
    Object.freeze(this);
  }

  /** The value with numbers for its variables, if it has any, rounded to `precision` bits. */
  evaluate(values: FormulaValues = {}, precision = 53): Complex {
    demand(isRecord(values), "values by variable, such as { a: 1 }", values);
    demand(Number.isSafeInteger(precision) && precision > 0, "a precision in bits", precision);
    return evaluateFormula(this, values, precision);
  }

  /** @internal */
  get key(): string {
    return `Formula(${this})`;
  }

  /** As `solve` and Macaulay2 read it: `(1 + sqrt(-3))/2`. */
  toString(): string {
    return printFormula(this, TEXT_STYLE);
  }

  /** For people: `(1 + i√3)/2`. */
  toUnicode(): string {
    return printFormula(this, UNICODE_STYLE);
  }

  toLatex(): string {
    return printFormula(this, LATEX_STYLE);
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    const [numerator, denominator] = [this.numerator, this.denominator].map((terms) =>
      terms.map(({ coefficient, factors }) => [
        String(coefficient),
        factors.map(({ base, exponent }) => [writer.value(base), String(exponent)]),
      ]),
    );
    return { type: "Formula", numerator, denominator };
  }
}
