import {
  BigFloat,
  M2Error,
  Polynomial,
  QQ,
  Rational,
  type Ring,
  type RingElement,
  type Term,
} from "@m2js/algebra-types";
import {
  brief,
  exponentLimit,
  invalidArgument,
  sumOf,
  termSteps,
  tryDivide,
} from "@m2js/algebra-types/internal";
import { Budget, LIMITS } from "../limits.js";
import { ParseError, placed } from "../parse-error.js";
import { constantNamed } from "./names.js";
import { hasVariable, type Token } from "./scanner.js";
import type { Factor, Product, Sum } from "./syntax.js";

/** In a quotient ring, a higher power than this is reduced as it is built. */
const LARGEST_UNREDUCED_POWER = 64;

/** Whether a factor at any depth, exponents aside, passes `test`. */
export function someFactor(node: Token | Sum, test: (factor: Factor) => boolean): boolean {
  if (node.kind !== "sum") return false;
  return node.products.some(({ factors }) =>
    factors.some((factor) => test(factor) || someFactor(factor.base, test)),
  );
}

/** Whether a name that `counts` occurs in the node. */
export function hasNames(node: Token | Sum, counts = (_name: string): boolean => true): boolean {
  const isName = (base: Token | Sum): boolean => base.kind === "name" && counts(base.text);
  return isName(node) || someFactor(node, ({ base }) => isName(base));
}

/** Works out the value of one text's syntax. */
export class Expansion {
  readonly budget: Budget;
  readonly #text: string;
  readonly #exponents = new Map<Sum, number>();

  constructor(text: string) {
    this.#text = text;
    this.budget = new Budget(text);
  }

  /** The value of a node, with its arithmetic paid from the budget. */
  value(node: Token | Sum, ring: Ring): RingElement {
    return this.budget.run(() => this.#value(node, ring));
  }

  #value(node: Token | Sum, ring: Ring): RingElement {
    try {
      if (node.kind === "sum") return this.#sum(node, ring);
      if (node.kind === "number") return ring.element(this.#number(node, ring));
      if (hasVariable(ring, node.text)) return ring.variable(node.text);
      return ring.element(constantNamed(node.text, ring) as RingElement);
    } catch (error) {
      throw placed(error, this.#text, node.start);
    }
  }

  /** The factor's exponent, which is negative for a factor under the line. */
  exponent({ exponent, inverts, divides }: Factor): number {
    const sign = inverts === divides ? 1 : -1;
    if (!exponent) return sign;
    if (exponent.kind === "number" && !exponent.text.includes("."))
      return sign * Number(exponent.text);
    let whole = exponent.kind === "sum" ? this.#exponents.get(exponent) : undefined;
    if (whole === undefined) {
      const value = hasNames(exponent) ? undefined : (this.value(exponent, QQ) as Rational);
      if (value?.denominator !== 1n)
        throw new ParseError("An exponent must be a whole number.", this.#text, exponent.start);
      whole = Number(value.numerator);
      if (exponent.kind === "sum") this.#exponents.set(exponent, whole);
    }
    return sign * whole;
  }

  /** Whether the node divides by something that `counts`. */
  divides(node: Token | Sum, counts: (base: Token | Sum) => boolean = () => true): boolean {
    return someFactor(
      node,
      (factor) => (factor.divides || this.exponent(factor) < 0) && counts(factor.base),
    );
  }

  /** Whether the node divides by something that has no inverse among the ring's coefficients. */
  leaves(node: Token | Sum, ring: Ring): boolean {
    let field = ring;
    while (!field.isField && field.coefficientRing !== field) field = field.coefficientRing;
    return this.divides(
      node,
      (base) =>
        !field.isField ||
        hasNames(base, (name) => hasVariable(ring, name) && !hasVariable(field, name)),
    );
  }

  #number({ text, precision }: Token, ring: Ring): RingElement {
    if (precision !== undefined) {
      if (ring.precision === undefined) {
        throw invalidArgument(
          `A number with a precision is inexact, and ${brief(ring)} is exact. Write it without the p.`,
        );
      }
      if (precision > LIMITS.bits)
        throw new M2Error("limit", `A precision is past ${LIMITS.bits} bits.`);
    }
    if (precision === undefined && /^\d+$/.test(text)) return BigInt(text);
    // A short text such as 1e999999 makes a long number.
    this.budget.spend(Math.min(Math.abs(Number(/e(.*)/i.exec(text)?.[1] ?? 0)), 1e6) / 4);
    return precision === undefined ? Rational.from(text) : BigFloat.from(text, precision);
  }

  #sum(sum: Sum, ring: Ring): RingElement {
    const { definition } = ring;
    if (definition.kind === "fractions") {
      // Polynomial arithmetic needs no gcd after each step.
      const { base } = definition;
      if (!this.leaves(sum, base)) return ring.element(this.#sum(sum, base));
      return sum.products
        .map((product) => this.#product(product, product.factors, ring))
        .reduce((a, b) => ring.arithmetic.add(a, b));
    }
    if (!ring.hasPolynomials) {
      // Adding to zero would lose the sign of -0.
      if (sum.products.length === 1)
        return this.#product(sum.products[0], sum.products[0].factors, ring);
      return sumOf(
        ring,
        sum.products.map((product) => this.#product(product, product.factors, ring)),
      );
    }
    const terms: Term[] = [];
    for (const product of sum.products) {
      this.#addTerms(product, ring, terms);
      this.budget.foresee(2 * terms.length * termSteps(ring));
    }
    return Polynomial.fromTerms(ring, terms);
  }

  /** Most products are one term, which is built directly and not by multiplying polynomials. */
  #addTerms(product: Product, ring: Ring, terms: Term[]): void {
    const exponents = new Array<number>(ring.variables.length).fill(0);
    const largest = ring.definition.kind === "polynomials" ? Infinity : LARGEST_UNREDUCED_POWER;
    const others: Factor[] = [];
    let isTerm = true;
    for (const factor of product.factors) {
      const { base } = factor;
      const index = base.kind === "name" ? ring.indexOf(base.text) : -1;
      const power = index < 0 ? -1 : this.exponent(factor);
      if (power >= 0 && exponents[index] + power <= largest) {
        exponents[index] += power;
        if (exponents[index] > LIMITS.exponent)
          throw placed(exponentLimit(), this.#text, (factor.exponent ?? base).start);
      } else {
        others.push(factor);
        isTerm &&= index < 0 && base.kind !== "sum";
      }
    }
    if (isTerm) {
      terms.push({ coefficient: this.#product(product, others, ring.coefficientRing), exponents });
      return;
    }
    const rest = this.#product(product, others, ring) as Polynomial;
    for (const term of rest.terms) {
      const shifted = term.exponents.map((exponent, index) => exponent + exponents[index]);
      if (shifted.some((exponent) => exponent > LIMITS.exponent)) throw exponentLimit();
      terms.push({ coefficient: term.coefficient, exponents: shifted });
    }
  }

  /** Divides last, so that `1/2*4` is an element of `ZZ`. */
  #product({ negative }: Product, factors: readonly Factor[], ring: Ring): RingElement {
    const { arithmetic } = ring;
    const above: RingElement[] = [];
    const below: RingElement[] = [];
    let [offset, divisorOffset] = [0, 0];
    try {
      for (const factor of factors) {
        offset = factor.base.start;
        const exponent = this.exponent(factor);
        const base = this.#value(factor.base, ring);
        if (factor.divides && factor.inverts && arithmetic.isZero(base))
          throw invalidArgument("Division by zero.");
        const power = this.budget.power(ring, base, Math.abs(exponent));
        if (exponent >= 0) above.push(power);
        else {
          below.push(power);
          divisorOffset = offset;
        }
      }
      const unsigned = this.budget.product(ring, above);
      const top = negative ? arithmetic.negate(unsigned) : unsigned;
      if (below.length === 0) return top;
      const bottom = this.budget.product(ring, below);
      offset = divisorOffset;
      const quotient = tryDivide(ring, top, bottom);
      if (quotient !== undefined) return quotient;
      const remedy =
        bottom instanceof Polynomial && !bottom.isConstant()
          ? "Clear the denominator, or use a fraction field."
          : "Use a field of coefficients, such as QQ.";
      throw invalidArgument(`Dividing by ${brief(bottom)} leaves ${brief(ring)}. ${remedy}`);
    } catch (error) {
      throw placed(error, this.#text, offset);
    }
  }
}
