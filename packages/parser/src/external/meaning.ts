import {
  type ListKind,
  listKind,
  listOf,
  M2Node,
  M2Option,
  M2Symbol,
  Module,
  numberRing,
  QQ,
  Ring,
  ZZ,
} from "@m2js/algebra-types";
import { conwayField, expandVariables, metered } from "@m2js/algebra-types/internal";
import { height } from "../costs.js";
import { placed } from "../parse-error.js";
import { Expansion } from "../typed/expansion.js";
import { arithmeticValue, variableName } from "./arithmetic.js";
import { HEADS } from "./heads.js";
import { freeModule, polynomialsOver, quotientOf } from "./rings.js";
import { type Branch, operandsOf, type Tree } from "./syntax.js";

/**
 * Makes a value of the parsed arguments of `name(a, b)` or `new name from {a, b}`.
 * Returning `undefined` leaves the text to the parser.
 */
export type Head = (args: readonly unknown[]) => unknown;

/** What names in the text stand for. The variables of a ring in it are known too. */
export type Scope = Readonly<Record<string, unknown>>;

const CONSTANTS: Scope = {
  true: true,
  false: false,
  null: null,
  ZZ,
  QQ,
  RR: numberRing("RR"),
  CC: numberRing("CC"),
};
const LIST_KINDS: Readonly<Record<string, ListKind>> = {
  "{": "List",
  "(": "Sequence",
  "[": "Array",
};

/** The rings whose variables a name may be, the likeliest first. */
type Rings = readonly Ring[];

const own = <T>(table: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** The Galois field of `size` elements that `ring` is built on, if there is one. */
function fieldIn(ring: Ring, size: bigint): Ring | undefined {
  if (ring.definition.kind === "galois-field")
    return String(ring) === `GF(${size})` ? ring : undefined;
  return ring.polynomials && fieldIn(ring.coefficientRing, size);
}

/** Gives one text's tree its value. */
export class Meaning {
  readonly #text: string;
  readonly #scope: Scope;
  readonly #heads: Readonly<Record<string, Head>>;
  readonly #expansion: Expansion;

  constructor(text: string, scope: Scope, heads: Readonly<Record<string, Head>>) {
    this.#text = text;
    this.#scope = scope;
    this.#heads = heads;
    this.#expansion = new Expansion(text);
  }

  /** The value of the whole text. */
  of(tree: Tree, rings: Rings): unknown {
    return this.#expansion.budget.run(() => this.#of(tree, rings));
  }

  #of(tree: Tree, rings: Rings): unknown {
    try {
      if (tree.kind === "string") return tree.text;
      if (tree.kind === "quoted") return new M2Symbol(tree.text);
      if (tree.kind === "name") return this.#name(tree, rings);
      if (tree.kind === "number" && /^\d+$/.test(tree.text)) return BigInt(tree.text);
      return arithmeticValue(tree, rings, this.#expansion) ?? this.#branch(tree as Branch, rings);
    } catch (error) {
      throw placed(error, this.#text, tree.start);
    }
  }

  #name(word: Tree & { text: string }, rings: Rings): unknown {
    for (const table of [this.#scope, CONSTANTS]) {
      const value = own(table, word.text);
      if (value !== undefined) return value;
    }
    return arithmeticValue(word, rings, this.#expansion) ?? new M2Symbol(word.text);
  }

  #branch({ operator, operands }: Branch, rings: Rings): unknown {
    const { budget } = this.#expansion;
    const [left, right] = operands;
    if (operator in LIST_KINDS)
      return listOf(
        LIST_KINDS[operator],
        operands.map((item) => this.#of(item, rings)),
      );
    if (operator === "SPACE") return this.#application(left, right, rings);
    if (operator === "new") {
      const items = operands.length === 2 && operandsOf(right, "{");
      if (left.kind === "name" && items)
        return this.#call(
          left.text,
          items.map((item) => this.#of(item, rings)),
        );
    }
    if (operator === "/") return this.#quotient(operands, rings);
    const before = budget.spent;
    const values = operands.map((operand) => this.#of(operand, rings));
    const [a, b] = values;
    if (operator === "=>") return new M2Option(a, b);
    if (operator === ":" && typeof a === "bigint" && a >= 0n) {
      // Each copy is shared, but costs as much as the first to print or compare.
      if (a > 1n) budget.spend(Number(a) * (size(right) + budget.spent - before));
      return listOf("Sequence", new Array(Number(a)).fill(b));
    }
    const range = operator === ".." ? this.#range(a, b) : undefined;
    if (range) return listOf("Sequence", range);
    const isFloats = a === CONSTANTS.RR || a === CONSTANTS.CC;
    if (operator === "_" && isFloats && typeof b === "bigint") return numberRing(`${a}_${b}`);
    const module = operator === "^" && a instanceof Ring ? freeModule(a, b, budget) : undefined;
    return module ?? new M2Node(operator, values);
  }

  /** The items of `first..last`, for integers or single letters. */
  #range(first: unknown, last: unknown): unknown[] | undefined {
    if (typeof first === "bigint" && typeof last === "bigint") {
      const length = Math.max(0, Number(last - first) + 1);
      this.#expansion.budget.spend(length * (1 + (height(first) + height(last)) / 256));
      return Array.from({ length }, (_, offset) => first + BigInt(offset));
    }
    const isLetter = (end: unknown): boolean =>
      end instanceof M2Symbol && /^[a-z]$/i.test(end.name);
    if (!isLetter(first) || !isLetter(last)) return undefined;
    return expandVariables(`${first}..${last}`).map((name) => new M2Symbol(name));
  }

  #quotient([first, ...divisors]: readonly Tree[], rings: Rings): unknown {
    let value = this.#of(first, rings);
    for (const [index, tree] of divisors.entries()) {
      const inner = within(value, rings);
      const divisor = this.#of(tree, inner);
      const quotient = value instanceof Ring && quotientOf(value, divisor);
      if (!quotient)
        return new M2Node("/", [
          value,
          divisor,
          ...divisors.slice(index + 1).map((rest) => this.#of(rest, inner)),
        ]);
      value = quotient;
    }
    return value;
  }

  #application(left: Tree, right: Tree, rings: Rings): unknown {
    const applied = this.#of(left, left.kind === "name" ? [] : rings);
    if (applied instanceof M2Symbol) {
      const items = operandsOf(right, "(");
      const first = this.#of(items?.[0] ?? right, rings);
      if (!items?.length) {
        const isSequence = Array.isArray(first) && listKind(first) === "Sequence";
        return this.#call(applied.name, isSequence ? first : [first], rings);
      }
      return this.#call(
        applied.name,
        [first, ...items.slice(1).map((item) => this.#of(item, within(first, rings)))],
        rings,
      );
    }
    const [head, bracket] = operandsOf(right, "SPACE") ?? [];
    const items = operandsOf(
      head?.kind === "name" && head.text === "monoid" ? bracket : right,
      "[",
    );
    const ring = applied instanceof Ring && items ? this.#polynomials(applied, items) : undefined;
    return ring ?? new M2Node("SPACE", [applied, this.#of(right, items ? [] : rings)]);
  }

  #polynomials(coefficients: Ring, items: readonly Tree[]): Ring | undefined {
    const names: string[] = [];
    const options: M2Option[] = [];
    for (const item of items) {
      const ends = (operandsOf(item, "..") ?? [item]).map(variableName);
      if (!ends.includes(undefined)) {
        const range = expandVariables(ends.join(".."));
        this.#expansion.budget.spend(range.length * 16);
        for (const name of range) names.push(name);
      } else if (operandsOf(item, "=>")) options.push(this.#of(item, []) as M2Option);
      else return undefined;
    }
    return polynomialsOver(coefficients, names, options);
  }

  #call(name: string, args: readonly unknown[], rings: Rings = []): unknown {
    // What a user's head computes is not the text's work.
    const taught = metered(undefined, () => own(this.#heads, name)?.(args));
    if (taught !== undefined) return taught;
    const [size] = args;
    if (name === "GF" && args.length === 1 && typeof size === "bigint") {
      const field =
        rings.map((ring) => fieldIn(ring, size)).find(Boolean) ?? conwayField(Number(size));
      if (field) return field;
    }
    return own(HEADS, name)?.(args, this.#expansion.budget) ?? new M2Node(name, args);
  }
}

/**
 * The rings for what follows `first`, as in `map(R^1, …)` or `R/(…)`. After a ring that has no value
 * there are none: its variables may not commute.
 */
function within(first: unknown, rings: Rings): Rings {
  if (first instanceof Ring) return [first, ...rings];
  if (first instanceof Module) return [first.ring, ...rings];
  return holdsUnknownRing(first) ? [] : rings;
}

function holdsUnknownRing(value: unknown): boolean {
  if (!(value instanceof M2Node)) return false;
  return ["SPACE", "^", "/"].includes(value.head) || holdsUnknownRing(value.arguments[0]);
}

function size(tree: Tree): number {
  if (tree.kind !== "branch") return 1 + Math.floor(tree.text.length / 16);
  return tree.operands.reduce((sum, operand) => sum + size(operand), 1);
}
