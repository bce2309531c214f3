import { isRecord, withinEngineLimits } from "../base/checks.js";
import { brief, invalidArgument, M2Error } from "../base/errors.js";
import { Formula, type FormulaFactor, type FormulaTerm } from "../formulas/formula.js";
import { HashTable, M2Option, M2Set, M2Symbol, Tally } from "../m2-values/collections.js";
import { listOf } from "../m2-values/lists.js";
import { M2Node } from "../m2-values/m2-node.js";
import { printable } from "../notation/printable.js";
import { Rational } from "../numbers/rational.js";
import { Residue } from "../rings/residue.js";
import { QQ, type Ring, type RingElement } from "../rings/ring.js";
import { numberRing } from "../rings/ring-construction.js";
import { BettiTally } from "../structures/betti-tally.js";
import { HilbertSeries } from "../structures/hilbert-series.js";
import { Ideal } from "../structures/ideal.js";
import { Matrix } from "../structures/matrix.js";
import { Module, Vector } from "../structures/module.js";
import { Resolution } from "../structures/resolution.js";
import { RingMap } from "../structures/ring-map.js";
import { defineRing, element, real } from "./read-rings.js";
import {
  array,
  big,
  check,
  double,
  type Fields,
  fields,
  integer,
  integers,
  natural,
  text,
} from "./shapes.js";
import { JSON_VERSION } from "./to-json.js";

function bettiTally(json: Fields): BettiTally {
  const entries = array(json.entries).map(fields);
  return new BettiTally(
    entries.map((entry) => ({
      index: integer(entry.index),
      multidegree: integers(entry.multidegree),
      degree: integer(entry.degree),
      rank: integer(entry.rank),
    })),
  );
}

function hilbertSeries(json: Fields): HilbertSeries {
  const terms = array(json.numerator).map(fields);
  const factors = array(json.denominator).map(fields);
  return new HilbertSeries(
    terms.map((term) => ({ degree: integers(term.degree), coefficient: big(term.coefficient) })),
    factors.map((factor) => ({ degree: integers(factor.degree), power: integer(factor.power) })),
  );
}

class Reader {
  readonly #rings: Ring[] = [];

  constructor(rings: unknown) {
    for (const json of array(rings))
      this.#rings.push(defineRing(fields(json), (index) => this.#ring(index)));
  }

  #ring(index: unknown): Ring {
    check(integer(index) in this.#rings, "the number of an earlier ring", index);
    return this.#rings[index as number];
  }

  #instance<T>(type: abstract new (...args: never[]) => T, json: unknown): T {
    const value = this.value(json);
    check(value instanceof type, `a ${type.name}`, value);
    return value;
  }

  #matrix(json: Fields): Matrix {
    const [ring, columnCount] = [this.#ring(json.ring), natural(json.columnCount)];
    const rows = array(json.rows).map((row) =>
      array(row, columnCount).map((entry) => element(ring, entry)),
    );
    if (json.target === undefined) return new Matrix(ring, rows, columnCount);
    const [target, source] = [json.target, json.source].map((end) => this.#instance(Module, end));
    const fits = target.generatorCount === rows.length && source.generatorCount === columnCount;
    check(fits, "a target and a source that fit the matrix", `${target}, ${source}`);
    return new Matrix(ring, rows, columnCount, { target, source, degree: integers(json.degree) });
  }

  #formulaTerms(json: unknown): FormulaTerm[] {
    const factor = ([base, exponent]: unknown[]): FormulaFactor =>
      typeof base === "string"
        ? { base, exponent: Rational.from(text(exponent, /^[1-9]\d*$/)) }
        : {
            base: this.#instance(Formula, base),
            exponent: Rational.from(text(exponent, /^(?:1|[1-9]\d*\/[1-9]\d*)$/)),
          };
    return array(json).map((term) => {
      const [coefficient, factors] = array(term, 2);
      const pairs = array(factors).map((pair) => array(pair, 2));
      return { coefficient: big(coefficient), factors: pairs.map(factor) };
    });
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
        const grading =
          json.source === undefined
            ? undefined
            : { source: integers(json.source), degree: integers(json.degree) };
        return new Vector(module, elements(module.ring, json.entries), grading);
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
        return bettiTally(json);
      case "HilbertSeries":
        return hilbertSeries(json);
      case "Resolution": {
        const maps = array(json.maps).map((map) => this.#instance(Matrix, map));
        const betti = json.betti === null ? null : this.#instance(BettiTally, json.betti);
        return new Resolution(this.#ring(json.ring), integers(json.ranks), maps, betti);
      }
      case "Formula":
        check(array(json.denominator).length > 0, "a denominator with a term", json.denominator);
        return new Formula(
          this.#formulaTerms(json.numerator),
          this.#formulaTerms(json.denominator),
        );
      case "Node":
        return new M2Node(text(json.head), items());
    }
    check(json.type === "Record", "a type of value", json.type);
    return printable(
      mapFields(fields(json.fields), (field) => this.value(field)),
      0,
    );
  }
}

function mapFields(record: object, map: (field: unknown) => unknown): Fields {
  return Object.fromEntries(Object.entries(record).map(([name, field]) => [name, map(field)]));
}

function revive(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(revive);
  if (!isRecord(json)) return json;
  if (!("m2js" in json)) return printable(mapFields(json, revive), 0);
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
  return withinEngineLimits("The JSON is nested too deeply.", () => revive(parsed) as T);
}
