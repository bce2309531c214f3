import { arrayOf, degreeOf, demand } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { Value } from "../base/value.js";
import { toJSON } from "../json/to-json.js";
import { LATEX, type Notation, show, TEXT } from "../notation/notation.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { polynomialRing } from "../rings/ring-construction.js";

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
    for (const {
      degree: [step],
      power,
    } of denominator) {
      for (let done = 0; done < power; done++) {
        for (let at = step; at < series.length; at++) series[at] += series[at - step];
      }
    }
    return series.slice(offset);
  }

  #show(notation: Notation): string {
    const rank = (this.numerator[0] ?? this.denominator[0])?.degree.length ?? 1;
    const ring = polynomialRing(rank > 1 ? `T_0..T_${rank - 1}` : "T", { coefficients: "ZZ" });
    // Only for printing: these terms rise, and their exponents may be negative.
    const sum = (terms: readonly SeriesTerm[]): string =>
      show(
        new Polynomial(
          ring,
          terms.map((t) => ({ coefficient: t.coefficient, exponents: t.degree })),
        ),
        notation,
      );
    const factors = this.denominator.map(({ degree, power }) => {
      const factor = notation.group(
        sum([
          { degree: [], coefficient: 1n },
          { degree, coefficient: -1n },
        ]),
      );
      return power === 1 ? factor : notation.power(factor, power);
    });
    if (factors.length === 0) return sum(this.numerator);
    return notation.fraction(
      { text: sum(this.numerator), shape: this.numerator.length > 1 ? "sum" : "atom" },
      { text: factors.join(notation.times), shape: factors.length > 1 ? "product" : "atom" },
    );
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
}
