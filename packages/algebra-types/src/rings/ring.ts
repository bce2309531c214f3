import { demand, notConstructible } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { JSON_FORM, structuralKey, Value } from "../base/value.js";
import { type JsonWriter, toJSON } from "../json/to-json.js";
import type { BigFloat } from "../numbers/big-float.js";
import type { Complex } from "../numbers/complex.js";
import type { Rational } from "../numbers/rational.js";
import type { Fraction } from "../polynomials/fraction.js";
import { normalizingUnit } from "../polynomials/gcd/polynomial-gcd.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { type Arithmetic, arithmeticOf } from "./arithmetic.js";
import { coerce } from "./coerce.js";
import { elementKey } from "./element-key.js";
import {
  checkWellOrdered,
  describeOrder,
  type MonomialOrder,
  type OrderStep,
} from "./monomial-order.js";
import type { Residue } from "./residue.js";
import { ringLatex, ringText } from "./ring-notation.js";
import { readers } from "./text-readers.js";
import { variableName } from "./variables.js";

/**
 * A coefficient or matrix entry. Its ring decides the type: `bigint` in `ZZ` and `ZZ/p`, `Fraction`
 * in a fraction field, and `Polynomial` in a polynomial ring, a quotient of one or `GF(q)`.
 */
export type RingElement = bigint | Rational | number | BigFloat | Complex | Polynomial | Fraction;

/** Whatever a ring can take in as an element. Text goes through the polynomial parser. */
export type ElementLike = RingElement | Residue | string;

/** What a ring is made of. */
export type RingDefinition =
  | { readonly kind: "integers" | "rationals" }
  | { readonly kind: "reals" | "complexes"; readonly precision: number }
  | { readonly kind: "prime-field"; readonly characteristic: bigint }
  | {
      readonly kind: "polynomials";
      readonly coefficients: Ring;
      readonly variables: readonly string[];
      readonly steps: readonly OrderStep[];
      /** One multidegree of length `degreeRank` for each variable. */
      readonly degrees: readonly (readonly number[])[];
      readonly degreeRank: number;
      /** M2's heft vector, which weighs a multidegree; `null` leaves the choice to M2. */
      readonly heft: readonly number[] | null;
    }
  | {
      /** A Galois field is the quotient of `ZZ/p[a]` by one irreducible polynomial. */
      readonly kind: "quotient" | "galois-field";
      readonly ambient: Ring;
      readonly relations: readonly Polynomial[];
      /** A Gröbner basis of the relations. */
      readonly basis: readonly Polynomial[];
    }
  | { readonly kind: "fractions"; readonly base: Ring };

type PolynomialRingDefinition = Extract<RingDefinition, { kind: "polynomials" }>;

/**
 * A commutative ring. It is plain data: rings with the same definition are equal, in any session.
 * @example
 * const R = await ring(["x", "y"]);
 * R.polynomial("(x + y)^2").toString(); // "x^2 + 2*x*y + y^2"
 */
export class Ring extends Value {
  readonly definition: RingDefinition;
  #key?: string;
  #arithmetic?: Arithmetic;
  #positions?: Map<string, number>;

  /** @internal */
  constructor(definition: RingDefinition) {
    super();
    if (!definition?.kind) throw notConstructible("Ring", "ring or polynomialRing");
    if (definition.kind === "polynomials") checkWellOrdered(definition.steps, definition.variables);
    this.definition = deeplyFrozen(definition);
    Object.freeze(this);
  }

  /** The polynomial ring that this one is, or is a quotient or the fractions of. @internal */
  get polynomials(): PolynomialRingDefinition | undefined {
    const { definition } = this;
    if (definition.kind === "polynomials") return definition;
    if ("ambient" in definition) return definition.ambient.polynomials;
    return "base" in definition ? definition.base.polynomials : undefined;
  }

  /** The names of the ring's own variables, without those of its coefficients. */
  get variables(): readonly string[] {
    return this.polynomials?.variables ?? [];
  }

  /** The ring's variables, then those of its coefficients. */
  get allVariables(): readonly string[] {
    return [...this.variables, ...(this.polynomials?.coefficients.allVariables ?? [])];
  }

  /** The ring of coefficients. A ring of numbers is its own. */
  get coefficientRing(): Ring {
    return this.polynomials?.coefficients ?? this;
  }

  /** The coefficients as `ring` takes them: a name such as `"QQ"` or `"GF(9)"`, else a Ring. */
  get coefficients(): string | Ring {
    const ring = this.coefficientRing;
    const hasName = !ring.polynomials || ring.definition.kind === "galois-field";
    return hasName ? String(ring) : ring;
  }

  /** The monomial order. */
  get order(): MonomialOrder {
    const { polynomials } = this;
    if (!polynomials) return "grevlex";
    return describeOrder(polynomials.steps, grading(polynomials.degrees, polynomials.heft));
  }

  /** The multidegree of each variable. */
  get degrees(): readonly (readonly number[])[] {
    return this.polynomials?.degrees ?? [];
  }

  /** The length of a multidegree, in which the degrees of coefficients not in a field come last. */
  get degreeLength(): number {
    const { polynomials } = this;
    if (!polynomials || this.definition.kind === "galois-field") return 0;
    const { degreeRank, coefficients } = polynomials;
    return degreeRank + (coefficients.isField ? 0 : coefficients.degreeLength);
  }

  /** Whether the ring is a field by its construction. A quotient never counts as one. */
  get isField(): boolean {
    return !["integers", "polynomials", "quotient"].includes(this.definition.kind);
  }

  /** Whether the ring's elements are Polynomials. */
  get hasPolynomials(): boolean {
    return this.polynomials !== undefined && this.definition.kind !== "fractions";
  }

  /** The precision in bits of the reals that the ring is built on; `undefined` if it is exact. */
  get precision(): number | undefined {
    const { definition } = this;
    return "precision" in definition
      ? definition.precision
      : this.polynomials?.coefficients.precision;
  }

  /** The position of a name among `variables`, or -1. */
  indexOf(name: string): number {
    this.#positions ??= new Map(this.variables.map((variable, index) => [variable, index]));
    return this.#positions.get(name) ?? -1;
  }

  /** Whether the elements of `other` are elements of this ring too, as coefficients are. */
  includes(other: Ring): boolean {
    const { definition } = this;
    if (this.equals(checkRing(other)) || other.definition.kind === "integers") return true;
    if ("ambient" in definition) return definition.ambient.includes(other);
    if ("base" in definition) return definition.base.includes(other);
    if ("coefficients" in definition) return definition.coefficients.includes(other);
    if (!("precision" in definition)) return false;
    return ["rationals", "reals", definition.kind].includes(other.definition.kind);
  }

  /** Reads a polynomial as people type it, such as `"2x y^2 - 1/3"`. Needs no session. */
  polynomial(value: ElementLike): Polynomial {
    const element = this.element(value);
    if (element instanceof Polynomial) return element;
    throw invalidArgument(`The elements of ${this} are not polynomials: use element instead.`);
  }

  /** Text, a number or an element of a smaller ring, as an element of this one. */
  element(value: ElementLike): RingElement {
    return typeof value === "string" ? readers.element(value, this) : coerce(this, value);
  }

  /** One of `allVariables`, as an element. */
  variable(name: string): RingElement {
    const { definition } = this;
    const known = variableName(this, name);
    if ("ambient" in definition) return coerce(this, definition.ambient.variable(known));
    if ("base" in definition) return coerce(this, definition.base.variable(known));
    const index = this.indexOf(known);
    if (index < 0) return coerce(this, this.coefficientRing.variable(known));
    const exponents = this.variables.map((_, position) => Number(position === index));
    return new Polynomial(this, [{ coefficient: this.coefficientRing.arithmetic.one, exponents }]);
  }

  /** The operations on the ring's elements, whatever their type. */
  get arithmetic(): Arithmetic {
    this.#arithmetic ??= Object.freeze(arithmeticOf(this));
    return this.#arithmetic;
  }

  /** @internal */
  get key(): string {
    this.#key ??= `Ring${structuralKey(identifyingParts(this.definition))}`;
    return this.#key;
  }

  toString(): string {
    return ringText(this);
  }

  toLatex(): string {
    return ringLatex(this);
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return { type: "Ring", ring: writer.ring(this) };
  }
}

function deeplyFrozen<T>(data: T): T {
  if (typeof data !== "object" || data === null || data instanceof Value) return data;
  for (const part of Object.values(data)) deeplyFrozen(part);
  return Object.freeze(data);
}

/** `value`, if it is a Ring. */
export function checkRing(value: unknown): Ring {
  demand(value instanceof Ring, "a Ring", value);
  return value;
}

function identifyingParts(ring: RingDefinition): unknown[] {
  if (ring.kind === "polynomials") {
    const steps = ring.steps.map(({ kind, weights }) => kind + weights).join();
    return [
      ring.coefficients,
      ring.variables.join(" "),
      steps,
      ring.degrees.join(" "),
      ring.degreeRank,
    ];
  }
  if ("ambient" in ring) {
    // A reduced basis is unique up to units and order.
    const basis = ring.basis.map((f) => elementKey(f.multiply(normalizingUnit(f))));
    return [ring.kind, ring.ambient, basis.sort()];
  }
  if ("base" in ring) return [ring.base];
  if ("precision" in ring) return [ring.kind, ring.precision];
  return "characteristic" in ring ? [ring.characteristic] : [ring.kind];
}

/** The weight that `grevlex` gives each variable: its degree under the heft, if all are positive. */
export function grading(
  degrees: readonly (readonly number[])[],
  heft: readonly number[] | null,
): number[] {
  const weights = degrees.map((degree) =>
    degree.reduce((sum, part, index) => sum + part * (heft?.[index] ?? 1), 0),
  );
  return weights.every((weight) => weight > 0) ? weights : weights.map(() => 1);
}

/** The integers. */
export const ZZ: Ring = new Ring({ kind: "integers" });

/** The rational numbers. */
export const QQ: Ring = new Ring({ kind: "rationals" });
