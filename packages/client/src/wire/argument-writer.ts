import {
  BettiTally,
  BigFloat,
  Complex,
  Fraction,
  HashTable,
  Ideal,
  listKind,
  listOf,
  M2Error,
  M2Option,
  M2Set,
  M2Symbol,
  Matrix,
  Module,
  Polynomial,
  Rational,
  Residue,
  Resolution,
  Ring,
  type RingElement,
  RingMap,
  Tally,
  Vector,
} from "@m2js/algebra-types";
import {
  brief,
  invalidArgument,
  readVariableName,
  stringLiteral,
} from "@m2js/algebra-types/internal";
import { listData } from "@m2js/protocol/internal";
import type { TypeDefinition } from "../session/custom-type.js";
import { handleOf, Ref } from "../session/ref.js";
import { elementData } from "./element-data.js";
import type { Handles } from "./handles.js";
import { integerData } from "./integer-data.js";

const MAX_DEPTH = 250;

/** A polynomial with fewer terms is cheaper to send again than to keep track of. */
const REMEMBERED_TERMS = 32;

const HALF_CHARACTER = /[\ud800-\udc7f\udd00-\udfff]/u;

const node = (tag: string, ...parts: readonly (string | number | bigint)[]): string =>
  `[${[`"${tag}"`, ...parts]}]`;
const integers = (list: readonly number[]): string => `{${list}}`;
const elements = (list: readonly RingElement[]): string => listData(list.map(elementData));

function variableData(text: string): string {
  const read = readVariableName(text, 0);
  if (read?.end !== text.length || read.name.indices.length === 0)
    return `(${stringLiteral(text)},)`;
  const { base, indices, braces } = read.name;
  const parts = indices.map((index) => (/^-?\d/.test(index) ? index : stringLiteral(index)));
  return `(${stringLiteral(base)},${braces ? `{${parts}}` : `(${parts})`})`;
}

/** Writes the arguments of one request as data for driver/read.m2. Users' text is only ever a string. */
export class ArgumentWriter {
  readonly #handles: Handles;
  readonly #types: ReadonlyMap<string, TypeDefinition>;
  /** What this request makes in M2, by a ring's key or by the value itself. */
  readonly #made = new Map<string | object, { handle: number; value: object }>();

  constructor(handles: Handles, types: ReadonlyMap<string, TypeDefinition>) {
    this.#handles = handles;
    this.#types = types;
  }

  /** Notes that M2 has made all that was written. */
  commit(): void {
    for (const { handle, value } of this.#made.values()) {
      if (value instanceof Ring) this.#handles.addRing(handle, value);
      else this.#handles.addValue(handle, value);
    }
  }

  write(value: unknown, depth = 0): string {
    if (depth > MAX_DEPTH) {
      throw new M2Error(
        "limit",
        `A value is nested more than ${MAX_DEPTH} deep. Does it contain itself?`,
      );
    }
    if (typeof value === "bigint") return integerData(value);
    if (typeof value === "number") {
      return Number.isInteger(value) ? String(BigInt(value)) : node("Real", elementData(value));
    }
    if (typeof value === "boolean") return node("Boolean", Number(value));
    if (value === null) return node("null");
    if (typeof value === "string") {
      if (HALF_CHARACTER.test(value))
        throw invalidArgument(`${brief(value)} has half of a character in it.`);
      return stringLiteral(value);
    }
    for (const { name, encode } of this.#types.values()) {
      const parts = typeof value === "object" ? encode?.(value) : undefined;
      if (parts !== undefined)
        return node("Custom", stringLiteral(name), this.write(parts, depth + 1));
    }
    const all = (items: Iterable<unknown>): string =>
      listData(Array.from(items, (item) => this.write(item, depth + 1)));
    if (Array.isArray(value)) return node(listKind(value), all(value));
    if (value instanceof Ref) return node("Held", handleOf(value, this.#handles));
    if (value instanceof Rational) return `${value.numerator}/${value.denominator}`;
    if (value instanceof BigFloat) return node("Real", elementData(value));
    if (value instanceof Complex) return node("Complex", elementData(value));
    if (value instanceof M2Symbol) return node("Symbol", stringLiteral(value.name));
    if (value instanceof M2Option) return node("Option", all([value.name, value.value]));
    if (value instanceof M2Set || value instanceof HashTable || value instanceof Tally) {
      return this.#remembered(value, () => node(value.type, all(value)));
    }
    if (value instanceof BettiTally) {
      const pairs = value.entries.map((e) => [
        listOf("Sequence", [e.index, e.multidegree, e.degree]),
        e.rank,
      ]);
      return node("BettiTally", all(pairs));
    }
    if (value instanceof Resolution) {
      const { ring, ranks, maps } = value;
      return node("Resolution", this.#ring(ring), ranks[0], node("List", all(maps)));
    }
    return this.#algebraic(value);
  }

  #algebraic(value: unknown): string {
    if (value instanceof Ring) return this.#ring(value);
    if (value instanceof Residue) return node("Element", this.#ring(value.ring), value.value);
    if (value instanceof Polynomial || value instanceof Fraction) {
      const data = (): string => node("Element", this.#ring(value.ring), elementData(value));
      const isLarge = value instanceof Polynomial && value.terms.length > REMEMBERED_TERMS;
      return isLarge ? this.#remembered(value, data) : data();
    }
    if (value instanceof Ideal) {
      const tag = value.isMonomialIdeal ? "MonomialIdeal" : "Ideal";
      return this.#remembered(value, () =>
        node(tag, this.#ring(value.ring), elements(value.generators)),
      );
    }
    if (value instanceof Matrix) return this.#remembered(value, () => this.#matrix(value));
    if (value instanceof Module) return this.#remembered(value, () => this.#module(value));
    if (value instanceof Vector) {
      const degrees = value.grading
        ? [value.grading.source, value.grading.degree].map(integers)
        : [];
      return node("Vector", this.#module(value.module), elements(value.entries), ...degrees);
    }
    if (value instanceof RingMap) {
      return this.#remembered(value, () =>
        node("RingMap", this.#ring(value.target), this.#ring(value.source), elements(value.images)),
      );
    }
    throw invalidArgument(
      `Cannot send ${brief(value)} to Macaulay2. Send numbers, strings, booleans, null, arrays, m2js values or Refs, or teach the session the type with defineType.`,
    );
  }

  #matrix({ ring, columnCount, rows, grading }: Matrix): string {
    const parts = [this.#ring(ring), columnCount, listData(rows.map(elements))];
    if (grading)
      parts.push(
        this.#module(grading.target),
        this.#module(grading.source),
        integers(grading.degree),
      );
    return node("Matrix", ...parts);
  }

  #module({ ring, degrees, generators, relations }: Module): string {
    const base = this.#ring(ring);
    const matrices = [generators, relations].map((matrix) =>
      matrix ? this.#matrix(matrix) : node("null"),
    );
    return node("Module", base, listData(degrees.map(integers)), ...matrices);
  }

  #ring(ring: Ring): string {
    const { definition } = ring;
    if ("precision" in definition)
      return node(definition.kind === "reals" ? "RR" : "CC", definition.precision);
    if (definition.kind === "integers" || definition.kind === "rationals")
      return node(String(ring));
    const known = this.#handles.ofRing(ring) ?? this.#made.get(ring.key)?.handle;
    if (known !== undefined) return node("Held", known);
    const data = this.#ringData(ring);
    return node("Ring", this.#make(ring.key, ring), data);
  }

  #ringData({ definition }: Ring): string {
    if ("characteristic" in definition) return node("PrimeField", definition.characteristic);
    if ("base" in definition) return node("Fractions", this.#ring(definition.base));
    if ("ambient" in definition) {
      const tag = definition.kind === "quotient" ? "Quotient" : "GaloisField";
      return node(tag, this.#ring(definition.ambient), elements(definition.relations));
    }
    const { coefficients, variables, steps, degrees, degreeRank, heft } = definition as Extract<
      Ring["definition"],
      { kind: "polynomials" }
    >;
    return node(
      "Polynomials",
      this.#ring(coefficients),
      listData(variables.map(variableData)),
      `{${steps.map(({ kind, weights }) => `(${stringLiteral(kind)},${integers(weights)})`)}}`,
      listData(degrees.map(integers)),
      degreeRank,
      heft ? integers(heft) : node("null"),
    );
  }

  #remembered(value: object, data: () => string): string {
    const known = this.#handles.ofValue(value) ?? this.#made.get(value)?.handle;
    if (known !== undefined) return node("Held", known);
    const written = data();
    return node("Keep", this.#make(value, value), written);
  }

  #make(key: string | object, value: object): number {
    const handle = this.#handles.accepted + this.#made.size + 1;
    this.#made.set(key, { handle, value });
    return handle;
  }
}
