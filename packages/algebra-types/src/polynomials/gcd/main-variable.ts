import { meter } from "../../base/meter.js";
import { raise } from "../../rings/arithmetic.js";
import type { RingElement } from "../../rings/ring.js";
import { Polynomial, type Term } from "../polynomial.js";
import { sumOfTerms } from "../reduction.js";

/** A gcd of polynomials with fewer variables. */
export type Gcd = (f: Polynomial, g: Polynomial) => Polynomial;

/** Views polynomials as polynomials in one variable, whose coefficients hold the others. */
export class MainVariable {
  readonly index: number;
  readonly gcd: Gcd;

  constructor(index: number, gcd: Gcd) {
    this.index = index;
    this.gcd = gcd;
  }

  degree(f: Polynomial): number {
    return f.terms.reduce((most, term) => Math.max(most, term.exponents[this.index]), -Infinity);
  }

  /** `f` with some other variables, given by position, set to coefficients. */
  specialized(f: Polynomial, point: ReadonlyMap<number, RingElement>): Polynomial {
    const { arithmetic } = f.ring.coefficientRing;
    meter?.spend(f.terms.length * point.size);
    const terms = f.terms.map((term) => {
      let { coefficient } = term;
      const exponents = [...term.exponents];
      for (const [index, value] of point) {
        if (exponents[index] === 0) continue;
        coefficient = arithmetic.multiply(coefficient, raise(arithmetic, value, exponents[index]));
        exponents[index] = 0;
      }
      return { coefficient, exponents };
    });
    return sumOfTerms(f.ring, terms);
  }

  /** The nonzero coefficients, by exponent. */
  #coefficients(f: Polynomial): Map<number, Term[]> {
    const groups = new Map<number, Term[]>();
    for (const { coefficient, exponents } of f.terms) {
      const group = groups.get(exponents[this.index]) ?? [];
      group.push({ coefficient, exponents: exponents.with(this.index, 0) });
      groups.set(exponents[this.index], group);
    }
    return groups;
  }

  leadingCoefficient(f: Polynomial): Polynomial {
    return new Polynomial(f.ring, this.#coefficients(f).get(this.degree(f)) ?? []);
  }

  /** The gcd of the coefficients. The short ones come first, as they soon show it to be small. */
  content(f: Polynomial): Polynomial {
    return [...this.#coefficients(f).values()]
      .sort((a, b) => a.length - b.length)
      .map((terms) => new Polynomial(f.ring, terms))
      .reduce((a, b) => this.gcd(a, b));
  }

  primitivePart(f: Polynomial): Polynomial {
    return f.isZero() ? f : f.divide(this.content(f));
  }

  /** The gcd of primitive polynomials by Euclid's algorithm, with no division in the coefficients. */
  remainderGcd(f: Polynomial, g: Polynomial): Polynomial {
    const variable = f.ring.variable(f.ring.variables[this.index]) as Polynomial;
    let [a, b] = [f, g];
    while (!b.isZero()) {
      const lead = this.leadingCoefficient(b);
      while (this.degree(a) >= this.degree(b)) {
        const gap = variable.power(this.degree(a) - this.degree(b));
        a = a.multiply(lead).subtract(b.multiply(this.leadingCoefficient(a).multiply(gap)));
      }
      [a, b] = [b, this.primitivePart(a)];
    }
    return a;
  }
}
