import { arrayOf, demand, notConstructible } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import { meter } from "../base/meter.js";
import { ANY, checkOptions } from "../base/options.js";
import { ELEMENT_JSON, ELEMENT_KEY, equals, JSON_FORM, PIECE, Value } from "../base/value.js";
import { elementJson, type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, type Notation, type Piece, TEXT } from "../notation/notation.js";
import { monomialFactors, piece, scaled, sum } from "../notation/pieces.js";
import { commonDenominator } from "../numbers/rational.js";
import { raise } from "../rings/arithmetic.js";
import { commonRing } from "../rings/coerce.js";
import { checkElementClass, type ElementClass } from "../rings/element-class.js";
import { elementKey } from "../rings/element-key.js";
import type { MonomialOrder } from "../rings/monomial-order.js";
import { checkRing, type ElementLike, Ring, type RingElement, ZZ } from "../rings/ring.js";
import { polynomialRing } from "../rings/ring-construction.js";
import { parseVariableName, variableText } from "../rings/variable-names.js";
import { findVariable, variableIndex, variableName } from "../rings/variables.js";
import { compile } from "./compile.js";
import { packedProduct } from "./packed-product.js";
import { divideExactly, reduced, sumOfTerms } from "./reduction.js";
import { type Assignment, evaluate, moveToRing, substitute } from "./substitution.js";
import { exponentLimit, MAX_EXPONENT, multiplyTerms } from "./terms.js";

/** A coefficient, and one exponent for each of the ring's variables. */
export interface Term {
  readonly coefficient: RingElement;
  readonly exponents: readonly number[];
}

const isNatural = (n: number): boolean => Number.isSafeInteger(n) && n >= 0;
const total = (term: Term): number =>
  term.exponents.reduce((degree, exponent) => degree + exponent, 0);

function hasRelations(ring: Ring): boolean {
  return (
    !ring.isField &&
    (ring.definition.kind === "quotient" ||
      (ring.hasPolynomials && hasRelations(ring.coefficientRing)))
  );
}

/**
 * An element of a polynomial ring, or of a quotient of one. All its methods are local, synchronous
 * and as exact as its coefficients. Where they take a polynomial, text and numbers do too.
 * @example
 * const f = R.polynomial("x + y");
 * f.power(2).subtract("x^2").toString(); // "2*x*y + y^2"
 */
export class Polynomial extends Value {
  readonly ring: Ring;
  /** The nonzero terms, from the leading one down. */
  readonly terms: readonly Term[];

  /** Trusts that the terms are ordered and reduced. @internal */
  constructor(ring: Ring, terms: readonly Term[]) {
    super();
    if (!(ring instanceof Ring)) throw notConstructible("Polynomial", "ring.polynomial(text)");
    this.ring = ring;
    meter?.spend(2 + terms.length * (1 + ring.variables.length / 10));
    for (const term of terms) {
      Object.freeze(term);
      Object.freeze(term.exponents);
    }
    this.terms = Object.freeze(terms);
    Object.freeze(this);
  }

  /** The sum of terms in any order. A coefficient is anything that `coefficientRing` takes in. */
  static fromTerms(
    ring: Ring,
    terms: readonly { coefficient: ElementLike; exponents: readonly number[] }[],
  ): Polynomial {
    demand(checkRing(ring).hasPolynomials, "a ring of polynomials", ring);
    const { coefficientRing, variables } = ring;
    const checked = arrayOf(terms, "terms").map((term) => {
      meter?.spend(3);
      const exponents = arrayOf(term?.exponents, "exponents");
      if (exponents.length !== variables.length || !exponents.every(isNatural)) {
        throw invalidArgument(
          `A term of ${ring} has ${variables.length} natural exponents, not [${exponents.map(brief)}].`,
        );
      }
      if (exponents.some((exponent) => exponent > MAX_EXPONENT)) throw exponentLimit();
      return { coefficient: coefficientRing.element(term.coefficient), exponents };
    });
    return sumOfTerms(ring, checked);
  }

  #with(other: ElementLike): [Polynomial, Polynomial] {
    const isForeign = other instanceof Polynomial && other.ring !== this.ring;
    const ring = isForeign ? commonRing([this.ring, other.ring]) : this.ring;
    return [ring.polynomial(this), ring.polynomial(other)];
  }

  /** The sum. */
  add(other: ElementLike): Polynomial {
    const [f, g] = this.#with(other);
    return sumOfTerms(f.ring, f.terms.concat(g.terms));
  }

  /** The difference. */
  subtract(other: ElementLike): Polynomial {
    const [f, g] = this.#with(other);
    return f.add(g.negate());
  }

  /** The opposite. */
  negate(): Polynomial {
    const { arithmetic } = this.ring.coefficientRing;
    const terms = this.terms.map(({ coefficient, exponents }) => ({
      coefficient: arithmetic.negate(coefficient),
      exponents,
    }));
    return reduced(this.ring, terms);
  }

  /** The product. */
  multiply(other: ElementLike): Polynomial {
    const [f, g] = this.#with(other);
    const { ring } = f;
    const [long, short] = f.terms.length < g.terms.length ? [g, f] : [f, g];
    const isLarge = short.terms.length > 2 && long.terms.length > 8;
    const packed = isLarge ? packedProduct(ring, long.terms, short.terms) : undefined;
    return reduced(ring, packed ?? multiplyTerms(ring, f.terms, g.terms));
  }

  /** The exact quotient. Throws where there is a remainder. */
  divide(other: ElementLike): Polynomial {
    const [f, g] = this.#with(other);
    if (g.isZero()) throw invalidArgument("Division by zero.");
    const quotient = divideExactly(f, g);
    if (quotient) return quotient;
    if (hasRelations(f.ring)) {
      throw invalidArgument(
        `Dividing by ${brief(g)} modulo the relations of ${f.ring} needs Macaulay2. Use // with evaluate.`,
      );
    }
    throw invalidArgument(
      `${brief(g)} does not divide ${brief(f)}. For a remainder, use normalForm.`,
    );
  }

  /** This to a natural power. */
  power(exponent: number | bigint): Polynomial {
    if (!(typeof exponent === "bigint" || Number.isSafeInteger(exponent)) || exponent < 0) {
      throw invalidArgument(`The exponent must be a natural number, not ${brief(exponent)}.`);
    }
    if (this.terms.length < 2 || this.ring.definition.kind !== "polynomials") {
      return raise<RingElement>(this.ring.arithmetic, this, exponent) as Polynomial;
    }
    if (this.degrees().some((degree) => degree * Number(exponent) > MAX_EXPONENT))
      throw exponentLimit();
    // Integer coefficients need no gcd after each step.
    const scale = commonDenominator(this.coefficients());
    if (scale > 1n) {
      const denominator = raise<RingElement>(ZZ.arithmetic, scale, exponent);
      return this.multiply(scale).power(exponent).divide(denominator);
    }
    // Squaring multiplies two long polynomials, which costs more than many short products.
    let result = this.ring.polynomial(1n);
    const packed = packedProduct(this.ring, result.terms, this.terms, Number(exponent));
    if (packed) return new Polynomial(this.ring, packed);
    for (let done = 0; done < exponent; done++) result = result.multiply(this);
    return result;
  }

  /** Replaces variables, all at once, by numbers, polynomials or text: `f.substitute({ x: "y + 1" })`. */
  substitute(values: Readonly<Record<string, ElementLike>>): Polynomial {
    return substitute(this, values);
  }

  /** The value at a point, by name or in order. It is exact unless a coordinate is a float. */
  evaluate(point: Assignment): RingElement {
    return evaluate(this, point);
  }

  /** A fast function on doubles, whose arguments are `variables`: by default all the ring's. */
  compile(variables: readonly string[] = this.ring.variables): (...values: number[]) => number {
    return compile(this, variables);
  }

  /** The partial derivative, taken `times` times. */
  derivative(variable: string | Polynomial, times = 1): Polynomial {
    if (!isNatural(times)) {
      throw invalidArgument(`Differentiate a natural number of times, not ${brief(times)}.`);
    }
    const coefficients = this.ring.coefficientRing;
    const name = variableName(this.ring, variable);
    if (this.ring.indexOf(name) < 0 && coefficients.definition.kind === "polynomials") {
      const derived = this.terms.map(({ coefficient, exponents }) => ({
        coefficient: (coefficient as Polynomial).derivative(name, times),
        exponents,
      }));
      return sumOfTerms(this.ring, derived);
    }
    const index = variableIndex(this.ring, name);
    const terms = this.terms
      .filter(({ exponents }) => exponents[index] >= times)
      .map(({ coefficient, exponents }) => {
        let factor = 1n;
        for (let step = 0; step < times; step++) factor *= BigInt(exponents[index] - step);
        return {
          coefficient: coefficients.arithmetic.multiply(coefficient, coefficients.element(factor)),
          exponents: exponents.with(index, exponents[index] - times),
        };
      });
    return sumOfTerms(this.ring, terms);
  }

  /** The derivative by each of the ring's variables. */
  gradient(): Polynomial[] {
    return this.ring.variables.map((variable) => this.derivative(variable));
  }

  /** The total degree, whatever the grading, or the degree in one variable. That of zero is `-Infinity`. */
  degree(variable?: string | Polynomial): number {
    const index = variable === undefined ? -1 : variableIndex(this.ring, variable);
    const of = (term: Term): number => (index < 0 ? total(term) : term.exponents[index]);
    return this.terms.reduce((most, term) => Math.max(most, of(term)), -Infinity);
  }

  /** The degree in each of the ring's variables. */
  degrees(): number[] {
    return this.ring.variables.map((variable) => this.degree(variable));
  }

  /** The first term in the ring's order. */
  leadingTerm(): Polynomial {
    return new Polynomial(this.ring, this.terms.slice(0, 1));
  }

  /** The leading term without its coefficient. */
  leadingMonomial(): Polynomial {
    const coefficient = this.ring.coefficientRing.arithmetic.one;
    return new Polynomial(
      this.ring,
      this.terms.slice(0, 1).map((term) => ({ ...term, coefficient })),
    );
  }

  /**
   * The coefficient of the leading term, typed as the class that the ring's coefficients must have.
   * @example f.leadingCoefficient(Rational).add(1);
   */
  leadingCoefficient<E extends RingElement>(type: ElementClass<E>): E;
  /** The coefficient of the leading term. */
  leadingCoefficient(): RingElement;
  leadingCoefficient(type?: ElementClass<RingElement>): RingElement {
    this.#checkCoefficients(type);
    return this.terms[0]?.coefficient ?? this.ring.coefficientRing.arithmetic.zero;
  }

  #checkCoefficients(type: unknown): void {
    // As a callback of `map`, a method is also passed an index.
    if (type === undefined || typeof type === "number") return;
    checkElementClass(this.ring.coefficientRing, type as ElementClass<RingElement>);
  }

  /** The coefficient of a monomial, typed as the class that the ring's coefficients must have. */
  coefficient<E extends RingElement>(monomial: ElementLike, type: ElementClass<E>): E;
  /** The coefficient of a monomial, such as `"x^2 y"`, or `1` for the constant term. */
  coefficient(monomial: ElementLike): RingElement;
  coefficient(monomial: ElementLike, type?: ElementClass<RingElement>): RingElement {
    this.#checkCoefficients(type);
    const wanted = this.ring.polynomial(monomial);
    if (wanted.isZero() || !wanted.equals(wanted.leadingMonomial())) {
      throw invalidArgument(`${brief(monomial)} is not a monomial.`);
    }
    const term = this.terms.find(({ exponents }) => equals(exponents, wanted.terms[0].exponents));
    return term?.coefficient ?? this.ring.coefficientRing.arithmetic.zero;
  }

  /** The coefficient of each term, typed as the class that the ring's coefficients must have. */
  coefficients<E extends RingElement>(type: ElementClass<E>): E[];
  /** The coefficient of each term. */
  coefficients(): RingElement[];
  coefficients(type?: ElementClass<RingElement>): RingElement[] {
    this.#checkCoefficients(type);
    return this.terms.map((term) => term.coefficient);
  }

  /** Whether this is zero. */
  isZero(): boolean {
    return this.terms.length === 0;
  }

  /** Whether none of the ring's own variables occurs. */
  isConstant(): boolean {
    return this.degree() <= 0;
  }

  /** Whether all terms have the same total degree. */
  isHomogeneous(): boolean {
    return this.terms.every((term) => total(term) === total(this.terms[0]));
  }

  /** Raises each term to the top degree with `variable`, which is added to the ring if it is new. */
  homogenize(variable: string | Polynomial): Polynomial {
    const { variables, order } = this.ring;
    if (typeof variable === "string" && !findVariable(this.ring, variable)) {
      const added = variableText(parseVariableName(variable));
      const kept = typeof order === "string" ? order : "grevlex";
      const larger = this.reorder({ variables: [...variables, added], order: kept });
      return larger.homogenize(added);
    }
    const [index, degree] = [variableIndex(this.ring, variable), this.degree()];
    const terms = this.terms.map((term) => ({
      coefficient: term.coefficient,
      exponents: term.exponents.with(index, term.exponents[index] + degree - total(term)),
    }));
    return sumOfTerms(this.ring, terms);
  }

  /** The same polynomial, in the ring with another list of variables or another order. */
  reorder(changes: { variables?: readonly string[]; order?: MonomialOrder }): Polynomial {
    const { ring } = this;
    if (ring.definition.kind !== "polynomials") {
      throw invalidArgument(`Only a polynomial ring can be reordered, not ${ring}. Use toRing.`);
    }
    checkOptions("reorder", changes, { variables: ANY, order: ANY });
    const { variables = ring.variables, order = ring.order } = changes;
    const names = polynomialRing(variables).variables;
    const unit = new Array<number>(ring.definition.degreeRank).fill(1);
    const degrees = names.map((name) => ring.degrees[ring.indexOf(name)] ?? unit);
    return this.toRing(
      polynomialRing(names, { coefficients: ring.coefficientRing, order, degrees }),
    );
  }

  /** The same polynomial in another ring, with variables matched by name. */
  toRing(ring: Ring): Polynomial {
    return checkRing(ring).polynomial(moveToRing(this, ring));
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Polynomial) || !other.ring.equals(this.ring)) return false;
    const same = ({ coefficient, exponents }: Term, index: number): boolean =>
      equals(exponents, other.terms[index].exponents) &&
      equals(coefficient, other.terms[index].coefficient);
    return this.terms.length === other.terms.length && this.terms.every(same);
  }

  /** @internal */
  get key(): string {
    return `${elementKey(this)}@${this.ring.key}`;
  }

  toString(): string {
    return this[PIECE](TEXT).text;
  }

  toLatex(): string {
    return this[PIECE](LATEX).text;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return writer.element(this.ring, this);
  }

  /** @internal */
  [ELEMENT_JSON](): unknown {
    return this.terms.map(({ coefficient, exponents }) => [elementJson(coefficient), exponents]);
  }

  /** @internal */
  [ELEMENT_KEY](): string {
    const terms = this.terms.map((term) => `${elementKey(term.coefficient)}[${term.exponents}]`);
    return `(${terms})`;
  }

  /** @internal */
  [PIECE](notation: Notation, ring?: Ring): Piece {
    const { variables } = this.ring;
    const terms = this.terms.map(({ coefficient, exponents }) => {
      const factors = monomialFactors(variables, exponents, notation);
      return scaled(piece(coefficient, notation, ring ?? this.ring), factors, notation);
    });
    return sum(terms);
  }
}
