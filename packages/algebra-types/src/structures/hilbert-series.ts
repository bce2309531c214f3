import { arrayOf, degreeOf, demand } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { JSON_FORM, PLAIN_PARTS, Value } from "../base/value.js";
import { toJSON } from "../json/to-json.js";
import { LATEX, type Notation, type Piece, TEXT } from "../notation/notation.js";
import { monomialFactors, piece, scaled, sum } from "../notation/pieces.js";

/** One term `coefficient · T^degree` of a numerator. Degrees may be negative. */
export interface SeriesTerm {
  readonly degree: readonly number[];
  readonly coefficient: bigint;
}

/** One factor `(1 - T^degree)^power` of a denominator. */
export interface SeriesFactor {
  readonly degree: readonly number[];
  readonly power: number;
}

/** A Hilbert series, as a rational function of `T`, or of `T_0`, `T_1`, … if multigraded. */
export class HilbertSeries extends Value {
  readonly numerator: readonly SeriesTerm[];
  readonly denominator: readonly SeriesFactor[];

  constructor(numerator: readonly SeriesTerm[], denominator: readonly SeriesFactor[]) {
    super();
    const rising = (a: { degree: readonly number[] }, b: { degree: readonly number[] }): number =>
      a.degree.map((part, index) => part - b.degree[index]).find(Boolean) ?? 0;
    const terms = arrayOf(numerator, "terms").map((term) => {
      demand(typeof term?.coefficient === "bigint", "{ degree, coefficient } with a bigint", term);
      return Object.freeze({ degree: degreeOf(term.degree), coefficient: term.coefficient });
    });
    const factors = arrayOf(denominator, "factors").map((factor) => {
      demand(
        Number.isSafeInteger(factor?.power) && factor.power >= 0,
        "{ degree, power } with a natural power",
        factor,
      );
      return Object.freeze({ degree: degreeOf(factor.degree), power: factor.power });
    });
    const lengths = new Set([...terms, ...factors].map(({ degree }) => degree.length));
    if (lengths.size > 1) throw invalidArgument("The degrees in a series must have one length.");
    this.numerator = Object.freeze(terms.sort(rising));
    this.denominator = Object.freeze(factors.sort(rising));
    Object.freeze(this);
  }

  /** The Hilbert function in the degrees from 0 to `count - 1`, for a singly graded series. */
  coefficients(count: number): bigint[] {
    if (!Number.isSafeInteger(count) || count < 0)
      throw invalidArgument("The count must be a natural number.");
    const { numerator, denominator } = this;
    if (
      numerator.some((t) => t.degree.length !== 1) ||
      denominator.some((f) => !(f.degree[0] > 0))
    ) {
      throw invalidArgument("Only a series with one positive grading has a list of coefficients.");
    }
    const offset = Math.max(0, -(numerator[0]?.degree[0] ?? 0));
    const series = new Array<bigint>(count + offset).fill(0n);
    for (const { degree, coefficient } of numerator) {
      if (degree[0] < count) series[degree[0] + offset] = coefficient;
    }
    for (const { degree, power } of denominator) {
      const [step] = degree;
      for (let done = 0; done < power; done++) {
        for (let at = step; at < series.length; at++) series[at] += series[at - step];
      }
    }
    return series.slice(offset);
  }

  #show(notation: Notation): string {
    const rank = (this.numerator[0] ?? this.denominator[0])?.degree.length ?? 1;
    const names = rank > 1 ? Array.from({ length: rank }, (_, index) => `T_${index}`) : ["T"];
    const term = ({ degree, coefficient }: SeriesTerm): Piece =>
      scaled(piece(coefficient, notation), monomialFactors(names, degree, notation), notation);
    const top = sum(this.numerator.map(term));
    const factors = this.denominator.map(({ degree, power }) => {
      const binomial = sum([piece(1n, notation), term({ degree, coefficient: -1n })]);
      const factor = notation.group(binomial.text);
      return power === 1 ? factor : notation.power(factor, power);
    });
    if (factors.length === 0) return top.text;
    const shape = factors.length > 1 ? "product" : "atom";
    return notation.fraction(top, { text: factors.join(notation.times), shape });
  }

  /** @internal */
  get key(): string {
    return `HilbertSeries(${this})`;
  }

  toString(): string {
    return this.#show(TEXT);
  }

  toLatex(): string {
    return this.#show(LATEX);
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](): unknown {
    const numerator = this.numerator.map(({ degree, coefficient }) => ({
      degree,
      coefficient: String(coefficient),
    }));
    return { type: "HilbertSeries", numerator, denominator: this.denominator };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { numerator: this.numerator, denominator: this.denominator };
  }
}
