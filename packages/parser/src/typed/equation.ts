import type { Polynomial, Ring } from "@m2js/algebra-types";
import { invalidArgument, sumOf, tryDivide } from "@m2js/algebra-types/internal";
import { placed } from "../parse-error.js";
import { Expansion } from "./expansion.js";
import type { Token } from "./scanner.js";
import type { Product, Sum } from "./syntax.js";

/** An equation cleared of fractions. It holds where `numerator` is zero and no denominator is. */
export interface Equation {
  readonly numerator: Polynomial;
  /** Each polynomial with a variable that the text divides by, once. */
  readonly denominators: Polynomial[];
}

type Quotient = readonly [top: Polynomial, bottom: Polynomial];

/** An expression as `numerator / denominator`, where none of the `denominators` is zero. */
export interface Ratio extends Equation {
  readonly denominator: Polynomial;
}

/** The equation that a sum is zero. */
export function clearDenominators(whole: Sum, text: string, ring: Ring): Equation {
  const { numerator, denominators } = ratioOf(whole, text, ring);
  return { numerator, denominators };
}

/** Puts a sum over one denominator. Nothing is cancelled: `x^2/x` still excludes `x = 0`. */
export function ratioOf(
  whole: Sum,
  text: string,
  ring: Ring,
  expansion = new Expansion(text),
): Ratio {
  const { budget } = expansion;
  const one = ring.polynomial(1n);
  const denominators = new Map<string, Polynomial>();
  const times = (a: Polynomial, b: Polynomial): Polynomial =>
    budget.product(ring, [a, b]) as Polynomial;

  function product({ negative, factors }: Product): Quotient {
    const above: Polynomial[] = negative ? [one.negate()] : [];
    const below: Polynomial[] = [];
    for (const factor of factors) {
      try {
        const exponent = expansion.exponent(factor);
        const parts = quotient(factor.base);
        if (exponent < 0 || factor.divides) {
          if (parts[0].isZero()) throw invalidArgument("Division by zero.");
          const isNumber = parts[0].isConstant() && !ring.coefficientRing.hasPolynomials;
          if (!isNumber && !tryDivide(ring, one, parts[0]))
            denominators.set(String(parts[0]), parts[0]);
        }
        const [upper, lower] = parts.map(
          (part) => budget.power(ring, part, Math.abs(exponent)) as Polynomial,
        );
        above.push(exponent < 0 ? lower : upper);
        below.push(exponent < 0 ? upper : lower);
      } catch (error) {
        throw placed(error, text, factor.base.start);
      }
    }
    const [top, bottom] = [above, below].map((list) => budget.product(ring, list) as Polynomial);
    const divided = tryDivide(ring, top, bottom) as Polynomial | undefined;
    return divided ? [divided, one] : [top, bottom];
  }

  function quotient(node: Token | Sum): Quotient {
    if (node.kind !== "sum" || !expansion.leaves(node, ring)) {
      return [expansion.value(node, ring) as Polynomial, one];
    }
    const groups = new Map<string, { tops: Polynomial[]; bottom: Polynomial }>();
    for (const [top, bottom] of node.products.map(product)) {
      const group = groups.get(String(bottom)) ?? { tops: [], bottom };
      groups.set(String(bottom), group);
      group.tops.push(top);
    }
    return [...groups.values()]
      .map(({ tops, bottom }): Quotient => [sumOf(ring, tops) as Polynomial, bottom])
      .reduce(([a, b], [c, d]) => [times(a, d).add(times(c, b)), times(b, d)]);
  }

  try {
    const [numerator, denominator] = budget.run(() => quotient(whole));
    return { numerator, denominator, denominators: [...denominators.values()] };
  } catch (error) {
    throw placed(error, text, 0);
  }
}
