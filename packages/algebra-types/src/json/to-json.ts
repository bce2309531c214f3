import { isRecord, withinEngineLimits } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import { M2Option, M2Set, M2Symbol, Table } from "../m2-values/collections.js";
import { listKind } from "../m2-values/lists.js";
import { M2Node } from "../m2-values/m2-node.js";
import { BigFloat } from "../numbers/big-float.js";
import { Complex } from "../numbers/complex.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../polynomials/fraction.js";
import { Polynomial } from "../polynomials/polynomial.js";
import { Residue } from "../rings/residue.js";
import { Ring, type RingElement } from "../rings/ring.js";
import { BettiTally } from "../structures/betti-tally.js";
import { HilbertSeries } from "../structures/hilbert-series.js";
import { Ideal } from "../structures/ideal.js";
import { Matrix } from "../structures/matrix.js";
import { Module, Vector } from "../structures/module.js";
import { RingMap } from "../structures/ring-map.js";

/** The version of the JSON form, which docs/reference/json.md describes. */
export const JSON_VERSION = 1;

/** A value in its JSON form. */
export interface JsonDocument {
  readonly m2js: number;
  readonly rings: readonly unknown[];
  readonly value: unknown;
}

const double = (value: number): number | string => {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
};

/** An element whose ring the reader already knows. */
function element(value: RingElement): unknown {
  if (typeof value === "number") return double(value);
  if (value instanceof BigFloat) {
    return value.special === undefined
      ? [String(value.mantissa), value.exponent]
      : double(value.special);
  }
  if (value instanceof Complex) return value.parts.map(element);
  if (value instanceof Polynomial)
    return value.terms.map((t) => [element(t.coefficient), t.exponents]);
  if (value instanceof Fraction) return [element(value.numerator), element(value.denominator)];
  return String(value);
}

class Writer {
  readonly rings: unknown[] = [];
  /** By identity, which is quick, and by text, so that copies of a ring share an entry. */
  readonly #indices = new Map<Ring | string, number>();

  /** The ring's place in the table, after every ring that it is built on. */
  ring(ring: Ring): number {
    const known = this.#indices.get(ring);
    if (known !== undefined) return known;
    const parts = Object.entries(ring.definition).map(([name, part]: [string, unknown]) => {
      if (part instanceof Ring) return [name, this.ring(part)];
      if (name === "relations" || name === "basis")
        return [name, (part as Polynomial[]).map(element)];
      return [name, typeof part === "bigint" ? String(part) : part];
    });
    const entry = Object.fromEntries(parts);
    const text = JSON.stringify(entry);
    const index = this.#indices.get(text) ?? this.rings.push(entry) - 1;
    this.#indices.set(ring, index).set(text, index);
    return index;
  }

  value(value: unknown): unknown {
    const all = (values: readonly unknown[]): unknown[] =>
      Array.from(values, (item) => this.value(item));
    if (value === null || typeof value === "boolean" || typeof value === "string") return value;
    if (typeof value === "number") {
      return double(value) === value ? value : { type: "Double", value: double(value) };
    }
    if (typeof value === "bigint") return { type: "Integer", value: String(value) };
    if (Array.isArray(value)) {
      return listKind(value) === "List" ? all(value) : { type: listKind(value), items: all(value) };
    }
    if (value instanceof Rational) return { type: "Rational", value: String(value) };
    if (value instanceof BigFloat || value instanceof Complex) {
      const type = value instanceof Complex ? "Complex" : "BigFloat";
      return { type, precision: value.precision, value: element(value) };
    }
    if (value instanceof Ring) return { type: "Ring", ring: this.ring(value) };
    if (value instanceof Polynomial || value instanceof Fraction || value instanceof Residue) {
      const inner = value instanceof Residue ? value.value : value;
      return { type: "Element", ring: this.ring(value.ring), value: element(inner) };
    }
    if (value instanceof Ideal) {
      const type = value.isMonomialIdeal ? "MonomialIdeal" : "Ideal";
      return { type, ring: this.ring(value.ring), generators: value.generators.map(element) };
    }
    if (value instanceof Matrix) {
      const { ring, rows, columnCount, grading } = value;
      return {
        type: "Matrix",
        ring: this.ring(ring),
        columnCount,
        rows: rows.map((row) => row.map(element)),
        ...(grading && {
          target: this.value(grading.target),
          source: this.value(grading.source),
          degree: grading.degree,
        }),
      };
    }
    if (value instanceof Module) {
      const [generators, relations] = all([value.generators, value.relations]);
      return {
        type: "Module",
        ring: this.ring(value.ring),
        degrees: value.degrees,
        generators,
        relations,
      };
    }
    if (value instanceof Vector) {
      return {
        type: "Vector",
        module: this.value(value.module),
        entries: value.entries.map(element),
        ...value.grading,
      };
    }
    if (value instanceof RingMap) {
      const [target, source] = [this.ring(value.target), this.ring(value.source)];
      return { type: "RingMap", target, source, images: value.images.map(element) };
    }
    if (value instanceof M2Symbol) return { type: "Symbol", name: value.name };
    if (value instanceof M2Option) return { type: "Option", items: all([value.name, value.value]) };
    if (value instanceof M2Set) return { type: "Set", items: all(value.keys()) };
    if (value instanceof Table) return { type: value.type, entries: all(value.entries()) };
    if (value instanceof BettiTally) return { type: "BettiTally", entries: value.entries };
    if (value instanceof HilbertSeries) {
      const numerator = value.numerator.map((t) => ({
        degree: t.degree,
        coefficient: String(t.coefficient),
      }));
      return { type: "HilbertSeries", numerator, denominator: value.denominator };
    }
    if (value instanceof M2Node)
      return { type: "Node", head: value.head, items: all(value.arguments) };
    if (isRecord(value)) {
      const defined = Object.entries(value).filter(([, field]) => field !== undefined);
      const fields = defined.map(([name, field]) => [name, this.value(field)]);
      return { type: "Record", fields: Object.fromEntries(fields) };
    }
    throw invalidArgument(
      `${brief(value)} has no JSON form: only values do, and a Ref lives in its session.`,
    );
  }
}

/**
 * The lossless JSON form of any value, or of arrays and plain objects of values.
 * @example fromJSON(JSON.parse(JSON.stringify(toJSON([2n ** 100n, f]))));
 */
export function toJSON(value: unknown): JsonDocument {
  const writer = new Writer();
  const written = withinEngineLimits(
    "The value contains itself, or is nested too deeply for JSON.",
    () => writer.value(value),
  );
  return { m2js: JSON_VERSION, rings: writer.rings, value: written };
}
