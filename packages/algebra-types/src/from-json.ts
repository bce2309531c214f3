import { BettiTally } from "./betti-tally.js";
import { BigFloat } from "./big-float.js";
import { HashTable, M2Option, M2Set, M2Symbol, Tally } from "./collections.js";
import { Complex } from "./complex.js";
import { brief, invalidArgument, M2Error } from "./errors.js";
import { Fraction } from "./fraction.js";
import { HilbertSeries } from "./hilbert-series.js";
import { Ideal } from "./ideal.js";
import { listOf } from "./lists.js";
import { M2Node } from "./m2-node.js";
import { Matrix } from "./matrix.js";
import { Module, Vector } from "./module.js";
import type { OrderStep } from "./monomial-order.js";
import { Polynomial } from "./polynomial.js";
import { Rational } from "./rational.js";
import { Residue } from "./residue.js";
import { QQ, Ring, type RingElement, ZZ } from "./ring.js";
import { fractionsOf, numberRing, polynomialRing, quotientByBasis } from "./ring-construction.js";
import { RingMap } from "./ring-map.js";
import { MAX_EXPONENT, orderTerms } from "./terms.js";
import { JSON_VERSION } from "./to-json.js";

type Fields = Record<string, unknown>;

function check(holds: boolean, expected: string, found: unknown): asserts holds {
  if (!holds)
    throw invalidArgument(`Damaged m2js JSON: expected ${expected}, but found ${brief(found)}.`);
}

function fields(json: unknown): Fields {
  check(typeof json === "object" && json !== null && !Array.isArray(json), "an object", json);
  return json as Fields;
}

function array(json: unknown, length?: number): unknown[] {
  check(Array.isArray(json), "an array", json);
  check(length === undefined || json.length === length, `${length} items`, json.length);
  return json;
}

function text(json: unknown, pattern = /^/): string {
  check(typeof json === "string" && pattern.test(json), `a string like ${pattern}`, json);
  return json;
}

function integer(json: unknown): number {
  check(Number.isSafeInteger(json), "an integer", json);
  return json as number;
}

const integers = (json: unknown, length?: number): number[] => array(json, length).map(integer);
const big = (json: unknown): bigint => BigInt(text(json, /^-?\d+$/));
const double = (json: unknown): number =>
  typeof json === "number" ? json : Number(text(json, /^(?:NaN|-?Infinity|-0)$/));

function real(json: unknown, precision: number): BigFloat {
  if (!Array.isArray(json)) return BigFloat.from(double(json), precision);
  return new BigFloat(big(json[0]), integer(json[1]), precision);
}

function element(ring: Ring, json: unknown): RingElement {
  const { definition } = ring;
  switch (definition.kind) {
    case "integers":
    case "prime-field":
      return ring.element(big(json));
    case "rationals":
      return Rational.from(text(json));
    case "reals":
      return ring.element(real(json, definition.precision));
    case "complexes": {
      const [re, im] = array(json, 2).map((part) => real(part, definition.precision));
      return new Complex(re, im);
    }
    case "fractions": {
      const [top, bottom] = array(json, 2).map(
        (part) => element(definition.base, part) as Polynomial,
      );
      return new Fraction(ring, top, bottom);
    }
    default: {
      const terms = array(json).map((term) => {
        const [coefficient, powers] = array(term, 2);
        const exponents = integers(powers, ring.variables.length);
        check(
          exponents.every((e) => e >= 0 && e <= MAX_EXPONENT),
          "natural exponents",
          String(exponents),
        );
        return { coefficient: element(ring.coefficientRing, coefficient), exponents };
      });
      return new Polynomial(ring, orderTerms(ring, terms));
    }
  }
}

class Reader {
  readonly #rings: Ring[] = [];

  constructor(rings: unknown) {
    for (const json of array(rings)) this.#rings.push(this.#define(fields(json)));
  }

  #ring(index: unknown): Ring {
    check(integer(index) in this.#rings, "the number of an earlier ring", index);
    return this.#rings[index as number];
  }

  #define(json: Fields): Ring {
    switch (json.kind) {
      case "integers":
        return ZZ;
      case "rationals":
        return QQ;
      case "reals":
      case "complexes":
        return numberRing(`${json.kind === "reals" ? "RR" : "CC"}_${integer(json.precision)}`);
      case "prime-field":
        return numberRing(`ZZ/${big(json.characteristic)}`);
      case "fractions":
        return fractionsOf(this.#ring(json.base));
      case "quotient":
      case "galois-field": {
        const ambient = this.#ring(json.ambient);
        const [relations, basis] = [json.relations, json.basis].map((list) =>
          array(list).map((f) => element(ambient, f) as Polynomial),
        );
        return quotientByBasis(json.kind, ambient, relations, basis);
      }
    }
    check(json.kind === "polynomials", "a kind of ring", json.kind);
    const coefficients = this.#ring(json.coefficients);
    const { variables } = polynomialRing(array(json.variables) as string[], { coefficients });
    const steps = array(json.steps)
      .map(fields)
      .map((step) => ({
        kind: text(step.kind, /^(?:lex|grevlex|weights)$/) as OrderStep["kind"],
        weights: integers(step.weights),
      }));
    const ordered = steps.flatMap((step) => (step.kind === "weights" ? [] : step.weights)).length;
    check(ordered === variables.length, `an order on ${variables.length} variables`, ordered);
    const degreeRank = integer(json.degreeRank);
    const degrees = array(json.degrees, variables.length).map((degree) =>
      integers(degree, degreeRank),
    );
    const heft = json.heft === null ? null : integers(json.heft, degreeRank);
    return new Ring({
      kind: "polynomials",
      coefficients,
      variables,
      steps,
      degrees,
      degreeRank,
      heft,
    });
  }

  #instance<T>(type: abstract new (...args: never[]) => T, json: unknown): T {
    const value = this.value(json);
    check(value instanceof type, `a ${type.name}`, value);
    return value;
  }

  #matrix(json: Fields): Matrix {
    const [ring, columnCount] = [this.#ring(json.ring), integer(json.columnCount)];
    const rows = array(json.rows).map((row) =>
      array(row, columnCount).map((entry) => element(ring, entry)),
    );
    if (json.target === undefined) return new Matrix(ring, rows, columnCount);
    const [target, source] = [json.target, json.source].map((end) => this.#instance(Module, end));
    return new Matrix(ring, rows, columnCount, { target, source, degree: integers(json.degree) });
  }

  value(input: unknown): unknown {
    if (typeof input !== "object" || input === null) return input;
    if (Array.isArray(input)) return input.map((item) => this.value(item));
    const json = fields(input);
    const items = (length?: number): unknown[] =>
      array(json.items, length).map((item) => this.value(item));
    const elements = (ring: Ring, list: unknown): RingElement[] =>
      array(list).map((e) => element(ring, e));
    switch (json.type) {
      case "Double":
        return double(json.value);
      case "Integer":
        return big(json.value);
      case "Rational":
        return element(QQ, json.value);
      case "BigFloat":
        return real(json.value, integer(json.precision));
      case "Complex":
        return element(numberRing(`CC_${integer(json.precision)}`), json.value);
      case "Sequence":
      case "Array":
        return listOf(json.type, items());
      case "Ring":
        return this.#ring(json.ring);
      case "Element": {
        const ring = this.#ring(json.ring);
        return ring.polynomials ? element(ring, json.value) : new Residue(ring, big(json.value));
      }
      case "Ideal":
      case "MonomialIdeal": {
        const ring = this.#ring(json.ring);
        return new Ideal(ring, elements(ring, json.generators), json.type === "MonomialIdeal");
      }
      case "Matrix":
        return this.#matrix(json);
      case "Module": {
        const [generators, relations] = [json.generators, json.relations].map((matrix) =>
          matrix === null ? null : this.#instance(Matrix, matrix),
        );
        const degrees = array(json.degrees).map((degree) => integers(degree));
        return new Module(this.#ring(json.ring), degrees, generators, relations);
      }
      case "Vector": {
        const module = this.#instance(Module, json.module);
        return new Vector(module, elements(module.ring, json.entries));
      }
      case "RingMap": {
        const target = this.#ring(json.target);
        return new RingMap(target, this.#ring(json.source), elements(target, json.images));
      }
      case "Symbol":
        return new M2Symbol(text(json.name));
      case "Option":
        return new M2Option(...(items(2) as [unknown, unknown]));
      case "Set":
        return new M2Set(items());
      case "HashTable":
      case "Tally": {
        const entries = array(json.entries).map(
          (pair) => this.value(array(pair, 2)) as [unknown, bigint],
        );
        return json.type === "Tally" ? new Tally(entries) : new HashTable(entries);
      }
      case "BettiTally":
        return new BettiTally(
          array(json.entries)
            .map(fields)
            .map((entry) => ({
              index: integer(entry.index),
              multidegree: integers(entry.multidegree),
              degree: integer(entry.degree),
              rank: integer(entry.rank),
            })),
        );
      case "HilbertSeries":
        return new HilbertSeries(
          array(json.numerator)
            .map(fields)
            .map((t) => ({ degree: integers(t.degree), coefficient: big(t.coefficient) })),
          array(json.denominator)
            .map(fields)
            .map((f) => ({ degree: integers(f.degree), power: integer(f.power) })),
        );
      case "Node":
        return new M2Node(text(json.head), items());
    }
    check(json.type === "Record", "a type of value", json.type);
    return mapFields(fields(json.fields), (field) => this.value(field));
  }
}

function mapFields(record: object, map: (field: unknown) => unknown): Fields {
  return Object.fromEntries(Object.entries(record).map(([name, field]) => [name, map(field)]));
}

function revive(json: unknown): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(revive);
  if (!("m2js" in json)) return mapFields(json, revive);
  if (json.m2js !== JSON_VERSION) {
    throw invalidArgument(
      `This JSON has format version ${brief(json.m2js)}, but this m2js reads version ${JSON_VERSION}. Upgrade m2js.`,
    );
  }
  const { rings, value } = json as Fields;
  check(value !== undefined, "a value", value);
  return new Reader(rings).value(value);
}

/**
 * Reads back what `toJSON` or a value's own `toJSON` wrote, as text or already parsed. Such forms
 * are also found inside arrays and objects, so it undoes `JSON.stringify({ basis })` too.
 */
export function fromJSON<T = unknown>(json: unknown): T {
  let parsed = json;
  try {
    if (typeof json === "string") parsed = JSON.parse(json);
  } catch (cause) {
    throw new M2Error("parse", `This is not JSON: ${(cause as Error).message}`, { cause });
  }
  return revive(parsed) as T;
}
