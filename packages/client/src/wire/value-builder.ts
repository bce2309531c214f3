import {
  BettiTally,
  BigFloat,
  Complex,
  Fraction,
  fractionsOf,
  HashTable,
  Ideal,
  listOf,
  M2Option,
  M2Set,
  M2Symbol,
  Matrix,
  Module,
  type OrderStep,
  Polynomial,
  QQ,
  Residue,
  Ring,
  type RingElement,
  RingMap,
  Tally,
  Vector,
  ZZ,
} from "@m2js/algebra-types";
import {
  quotientByBasis,
  readVariableName,
  simplestReal,
  variableText,
} from "@m2js/algebra-types/internal";
import type { TypeDefinition } from "../session/custom-type.js";
import type { Handles } from "./handles.js";
import type { Builder } from "./reply-reader.js";

/** Makes the Ref for an object that stays in M2. */
export type RefMaker = (handle: number, name: string, type: string) => object | null;

/** The terms of a polynomial whose coefficients are still data. */
class PortableTerms {
  constructor(readonly terms: readonly [coefficient: unknown, exponents: bigint[]][]) {}
}

const numbers = (list: readonly bigint[]): number[] => list.map(Number);

function element(ring: Ring, data: unknown): RingElement {
  const { definition } = ring;
  if (definition.kind === "fractions") {
    const [top, bottom] = (data as unknown[]).map(
      (part) => element(definition.base, part) as Polynomial,
    );
    return new Fraction(ring, top, bottom);
  }
  if (definition.kind === "prime-field") return ring.element(data as bigint);
  if (!ring.hasPolynomials) return data as RingElement;
  const { coefficientRing } = ring;
  if (data instanceof PortableTerms) {
    const terms = data.terms.map(([c, e]) => ({
      coefficient: element(coefficientRing, c),
      exponents: numbers(e),
    }));
    return new Polynomial(ring, terms);
  }
  const terms = data as { coefficient: RingElement; exponents: number[] }[];
  if (coefficientRing.definition.kind === "prime-field") {
    for (const term of terms) term.coefficient = element(coefficientRing, term.coefficient);
  }
  return new Polynomial(ring, terms);
}

const elements = (ring: Ring, data: readonly unknown[]): RingElement[] =>
  data.map((item) => element(ring, item));

function variableName(text: string): string {
  const read = readVariableName(text, 0);
  return read?.end === text.length ? variableText(read.name) : text;
}

function quotient(kind: "quotient" | "galois-field") {
  return (ambient: Ring, relations: unknown[], basis: unknown[]): Ring => {
    const [given, reduced] = [relations, basis].map(
      (list) => elements(ambient, list) as Polynomial[],
    );
    return quotientByBasis(kind, ambient, given, reduced);
  };
}

/** The tags whose values have a fixed number of parts. driver/write.m2 writes them. */
const FIXED: Record<string, (...parts: never[]) => unknown> = {
  Real: (bits: bigint, mantissa: bigint, exponent: bigint) =>
    bits === 53n && exponent > -1000n && exponent < 900n
      ? Number(mantissa) * 2 ** Number(exponent)
      : simplestReal(new BigFloat(mantissa, Number(exponent), Number(bits))),
  Special: (bits: bigint, text: string) =>
    bits === 53n ? Number(text) : BigFloat.from(Number(text), Number(bits)),
  Complex: (re: number | BigFloat, im: number | BigFloat) => new Complex(re, im),
  Symbol: (name: string) => new M2Symbol(name),
  Option: (name: unknown, value: unknown) => new M2Option(name, value),

  ZZ: () => ZZ,
  QQ: () => QQ,
  RR: (bits: bigint) => new Ring({ kind: "reals", precision: Number(bits) }),
  CC: (bits: bigint) => new Ring({ kind: "complexes", precision: Number(bits) }),
  PrimeField: (characteristic: bigint) => new Ring({ kind: "prime-field", characteristic }),
  Polynomials: (
    coefficients: Ring,
    names: string[],
    steps: [OrderStep["kind"], bigint[]][],
    degrees: bigint[][],
    rank: bigint,
    heft: bigint[] | null,
  ) =>
    new Ring({
      kind: "polynomials",
      coefficients,
      variables: names.map(variableName),
      steps: steps.map(([kind, weights]) => ({ kind, weights: numbers(weights) })),
      degrees: degrees.map(numbers),
      degreeRank: Number(rank),
      heft: heft && numbers(heft),
    }),
  Quotient: quotient("quotient"),
  GaloisField: quotient("galois-field"),
  Fractions: fractionsOf,

  Element: (ring: Ring, data: unknown) =>
    ring.definition.kind === "prime-field"
      ? new Residue(ring, data as bigint)
      : element(ring, data),
  Ideal: (ring: Ring, data: unknown[]) => new Ideal(ring, elements(ring, data)),
  MonomialIdeal: (ring: Ring, data: unknown[]) => new Ideal(ring, elements(ring, data), true),
  Module: (ring: Ring, degrees: bigint[][], generators: Matrix | null, relations: Matrix | null) =>
    new Module(ring, degrees.map(numbers), generators, relations),
  Matrix: (
    target: Module,
    source: Module,
    degree: bigint[],
    columns: bigint,
    rows: unknown[][],
  ) => {
    const entries = rows.map((row) => elements(target.ring, row));
    return new Matrix(target.ring, entries, Number(columns), {
      target,
      source,
      degree: numbers(degree),
    });
  },
  Vector: (module: Module, data: unknown[], source: bigint[], degree: bigint[]) =>
    new Vector(module, elements(module.ring, data), {
      source: numbers(source),
      degree: numbers(degree),
    }),
  RingMap: (target: Ring, source: Ring, data: unknown[]) =>
    new RingMap(target, source, elements(target, data)),
};

/** The tags whose parts are any number of items. */
const VARIADIC: Record<string, (items: never[]) => unknown> = {
  List: (items: unknown[]) => items,
  Sequence: (items: unknown[]) => listOf("Sequence", items),
  Array: (items: unknown[]) => listOf("Array", items),
  Terms: (terms: [unknown, bigint[]][]) => new PortableTerms(terms),
  BettiTally: (pairs: [[bigint, bigint[], bigint], bigint][]) =>
    new BettiTally(
      pairs.map(([[index, multidegree, degree], rank]) => ({
        index: Number(index),
        multidegree: numbers(multidegree),
        degree: Number(degree),
        rank: Number(rank),
      })),
    ),
};

const TABLES: Record<string, new (items: never[]) => { size: number }> = {
  Set: M2Set,
  Tally,
  HashTable,
};

/** Makes the values of one reply, and notes which M2 objects they stand for. */
export class ValueBuilder implements Builder {
  /** Keeps this reply's rings alive between their mentions. */
  readonly #rings: Ring[] = [];

  constructor(
    private readonly handles: Handles,
    private readonly types: ReadonlyMap<string, TypeDefinition>,
    private readonly makeRef: RefMaker,
  ) {}

  build(tag: string, parts: unknown[]): unknown {
    const { handles } = this;
    switch (tag) {
      case "Ring": {
        const known = handles.ring(Number(parts[0]));
        if (!known) handles.addRing(Number(parts[0]), parts[1] as Ring);
        if (parts[1]) this.#rings.push(known ?? (parts[1] as Ring));
        return known ?? parts[1];
      }
      case "Held":
        handles.addValue(Number(parts[0]), parts[1] as object);
        return parts[1];
      case "Ref": {
        const ref = this.makeRef(Number(parts[0]), parts[1] as string, parts[2] as string);
        if (ref) handles.addRef(Number(parts[0]), ref);
        return ref;
      }
      case "Table": {
        const [handle, , type, items] = parts as [bigint, string, string, never[]];
        const table = new TABLES[type](items);
        const isWhole = table.size === items.length;
        return isWhole ? this.build("Held", [handle, table]) : this.build("Ref", parts);
      }
      case "Custom":
        return this.types.get(parts[0] as string)?.decode(parts[1] as never);
      default:
        return tag in VARIADIC
          ? VARIADIC[tag](parts as never[])
          : FIXED[tag](...(parts as never[]));
    }
  }
}
