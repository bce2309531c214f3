import { type Polynomial, polynomialRing, QQ, Rational, type Ring } from "@m2js/algebra-types";
import { ParseError } from "../parse-error.js";
import { type Ratio, ratioOf } from "./equation.js";
import { Expansion, hasNames } from "./expansion.js";
import { readCondition } from "./grammar.js";
import { checkNames } from "./polynomials.js";
import type { Token } from "./scanner.js";
import { type Comparison, type Factor, plain, productOf, type Sum } from "./syntax.js";

/** A root multiplies the degree of a system by its index. */
const LARGEST_INDEX = 100n;

/** An expression, and how it compares with zero. */
export interface Relation extends Ratio {
  readonly sign: Comparison["sign"];
}

/** A variable that stands for the `index`-th root of an expression, which may hold earlier roots. */
export interface Root extends Ratio {
  readonly name: string;
  readonly index: number;
}

/** Equations and inequalities, with a new variable for each root in them. */
export interface Conditions {
  /** The given ring's variables, then those of the roots. */
  readonly ring: Ring;
  readonly roots: readonly Root[];
  /** For each text, what it says: one relation, or more for a chain. */
  readonly relations: readonly (readonly Relation[])[];
}

/** One text, with the budget for expanding it. */
interface Reading {
  readonly text: string;
  readonly expansion: Expansion;
}

/** The factor's exponent without its sign in front, if it is a fraction. */
function fractionalExponent({ exponent }: Factor, { expansion }: Reading): Rational | undefined {
  if (!exponent || hasNames(exponent)) return undefined;
  if (exponent.kind === "number" && !exponent.text.includes(".")) return undefined;
  const value = expansion.value(exponent, QQ);
  return value instanceof Rational && value.denominator > 1n ? value : undefined;
}

/** Replaces roots by variables. Equal roots get the same one, however they are written. */
class RootNamer {
  ring: Ring;
  readonly roots = new Map<string, Root>();

  constructor(ring: Ring) {
    this.ring = ring;
  }

  replaced(sum: Sum, reading: Reading): Sum {
    const products = sum.products.map(({ negative, factors }) => ({
      negative,
      factors: factors.map((factor) => this.#factor(factor, reading)),
    }));
    return { ...sum, products };
  }

  #factor(factor: Factor, reading: Reading): Factor {
    const base = factor.base.kind === "sum" ? this.replaced(factor.base, reading) : factor.base;
    const fraction = fractionalExponent(factor, reading);
    if (!fraction) return base === factor.base ? factor : { ...factor, base };
    const { start } = factor.exponent as Token | Sum;
    const { numerator, denominator } = fraction;
    if (denominator > LARGEST_INDEX) {
      const reason = `This exponent is the fraction ${fraction}, and roots of an index above ${LARGEST_INDEX} are not taken. Write a simpler fraction, such as (1/3) for 0.333.`;
      throw new ParseError(reason, reading.text, start, "limit");
    }
    const name = this.#nameOf(base, Number(denominator), reading);
    const power = String(numerator < 0n ? -numerator : numerator);
    return {
      base: { kind: "name", text: name, start: base.start, end: base.start },
      exponent: { kind: "number", text: power, start, end: start },
      inverts: factor.inverts !== numerator < 0n,
      divides: factor.divides,
    };
  }

  #nameOf(base: Token | Sum, index: number, { text, expansion }: Reading): string {
    const radicand = ratioOf(productOf(base.start, [plain(base)]), text, this.ring, expansion);
    const key = [index, radicand.numerator, radicand.denominator, ...radicand.denominators].join();
    const known = this.roots.get(key);
    if (known) return known.name;

    const { variables, allVariables, coefficientRing: coefficients } = this.ring;
    let count = 1;
    while (allVariables.includes(`r${count}`)) count++;
    const name = `r${count}`;
    this.ring = polynomialRing([...variables, name], { coefficients });
    this.roots.set(key, { ...radicand, name, index });
    return name;
  }
}

/**
 * Reads what the solvers take: equations and inequalities in the variables of a polynomial ring,
 * which may divide, and may hold roots and fractional powers.
 */
export function parseConditions(texts: readonly string[], given: Ring): Conditions {
  const namer = new RootNamer(given);
  const read = texts.map((text) => {
    const syntax = readCondition(text, given);
    checkNames(syntax, text, given);
    const reading = { text, expansion: new Expansion(text) };
    const comparisons = syntax.comparisons.map(({ sign, sum }) => ({
      sign,
      sum: namer.replaced(sum, reading),
    }));
    return { ...reading, comparisons };
  });

  const { ring } = namer;
  const moved = (f: Polynomial): Polynomial => f.toRing(ring);
  const roots = [...namer.roots.values()].map((root) => ({
    ...root,
    numerator: moved(root.numerator),
    denominator: moved(root.denominator),
    denominators: root.denominators.map(moved),
  }));
  const relations = read.map(({ text, expansion, comparisons }) =>
    comparisons.map(({ sign, sum }) => ({ sign, ...ratioOf(sum, text, ring, expansion) })),
  );
  return { ring, roots, relations };
}
