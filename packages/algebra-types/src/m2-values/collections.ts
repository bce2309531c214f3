import { demand, itemsOf } from "../base/checks.js";
import { brief, invalidArgument } from "../base/errors.js";
import { JSON_FORM, PLAIN_PARTS, structuralKey, Value } from "../base/value.js";
import { type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, show, stringLiteral, TEXT } from "../notation/notation.js";
import { listKind, listOf } from "./lists.js";

/** An M2 symbol, by name. */
export class M2Symbol extends Value {
  readonly name: string;

  constructor(name: string) {
    super();
    if (typeof name !== "string" || name === "")
      throw invalidArgument(`${brief(name)} cannot name a symbol.`);
    this.name = name;
    Object.freeze(this);
  }

  /** @internal */
  get key(): string {
    return `symbol ${stringLiteral(this.name)}`;
  }

  toString(): string {
    return /^\p{L}/u.test(this.name) ? this.name : `symbol ${this.name}`;
  }

  toLatex(): string {
    return LATEX.string(this.name);
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](): unknown {
    return { type: "Symbol", name: this.name };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return this.name;
  }
}

/** M2's `name => value`. */
export class M2Option<N = unknown, V = unknown> extends Value {
  readonly name: N;
  readonly value: V;

  constructor(name: N, value: V) {
    super();
    this.name = name;
    this.value = value;
    Object.freeze(this);
  }

  /** @internal */
  get key(): string {
    return `Option${structuralKey([this.name, this.value])}`;
  }

  toString(): string {
    const name = show(this.name, TEXT);
    return `${this.name instanceof M2Option ? `(${name})` : name} => ${show(this.value, TEXT)}`;
  }

  toLatex(): string {
    return `${show(this.name, LATEX)} \\Rightarrow ${show(this.value, LATEX)}`;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return { type: "Option", items: writer.values([this.name, this.value]) };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { name: this.name, value: this.value };
  }
}

/** A key as it would reach M2, where a whole number is an integer. */
function asSent(key: unknown): unknown {
  if (Array.isArray(key)) return listOf(listKind(key), key.map(asSent));
  return Number.isInteger(key) ? BigInt(key as number) : key;
}

function pairsOf<K, V>(entries: Iterable<readonly [K, V]>): (readonly [K, V])[] {
  const pairs = itemsOf(entries, "pairs [key, value]");
  for (const pair of pairs)
    demand(Array.isArray(pair) && pair.length === 2, "a pair [key, value]", pair);
  return pairs;
}

/** What the immutable tables share: entries that are found by the structure of their keys. */
abstract class Table<K, V> extends Value {
  readonly #entries = new Map<string, readonly [K, V]>();
  /** The table's class in M2. */
  abstract get type(): string;

  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    for (const [key, value] of pairsOf(entries)) {
      this.#entries.set(structuralKey(key), Object.freeze([key, value]));
    }
    Object.freeze(this);
  }

  /** The number of keys. */
  get size(): number {
    return this.#entries.size;
  }

  #find(key: unknown): readonly [K, V] | undefined {
    return this.#entries.get(structuralKey(key)) ?? this.#entries.get(structuralKey(asSent(key)));
  }

  /** Whether there is an equal key. `1` finds `1n`. */
  has(key: unknown): boolean {
    return this.#find(key) !== undefined;
  }

  /** The value under an equal key. */
  get(key: unknown): V | undefined {
    return this.#find(key)?.[1];
  }

  /** The keys, in no particular order. */
  keys(): K[] {
    return this.entries().map(([key]) => key);
  }

  /** The pairs of key and value, in no particular order. */
  entries(): (readonly [K, V])[] {
    return [...this.#entries.values()];
  }

  /** @internal */
  get key(): string {
    return `${this.type}(${this.entries().map(structuralKey).sort()})`;
  }

  #options(): M2Option[] {
    return this.entries().map(([key, value]) => new M2Option(key, value));
  }

  toString(): string {
    return `new ${this.type} from ${show(this.#options(), TEXT)}`;
  }

  toLatex(): string {
    return show(this.#options(), LATEX);
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return { type: this.type, entries: writer.values(this.entries()) };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return this.entries();
  }
}

/** M2's `HashTable`. Iterating gives pairs of key and value. */
export class HashTable<K = unknown, V = unknown> extends Table<K, V> {
  get type(): "HashTable" {
    return "HashTable";
  }

  [Symbol.iterator](): Iterator<readonly [K, V]> {
    return this.entries().values();
  }
}

/** M2's `Tally`: how often each key occurs. Iterating gives pairs of key and count. */
export class Tally<K = unknown> extends Table<K, bigint> {
  constructor(entries: Iterable<readonly [K, bigint | number]> = []) {
    super(
      pairsOf(entries).map(([key, count]) => {
        demand(
          typeof count === "bigint" || Number.isInteger(count),
          "an integer as a count",
          count,
        );
        return [key, BigInt(count)] as const;
      }),
    );
  }

  get type(): "Tally" {
    return "Tally";
  }

  [Symbol.iterator](): Iterator<readonly [K, bigint]> {
    return this.entries().values();
  }
}

/** M2's `Set`. Iterating gives the elements. */
export class M2Set<K = unknown> extends Table<K, bigint> {
  get type(): "Set" {
    return "Set";
  }

  constructor(elements: Iterable<K> = []) {
    super(itemsOf(elements, "elements").map((element) => [element, 1n] as const));
  }

  [Symbol.iterator](): Iterator<K> {
    return this.keys().values();
  }

  override toString(): string {
    return `set ${show(this.keys(), TEXT)}`;
  }

  override toLatex(): string {
    return show(this.keys(), LATEX);
  }

  /** @internal */
  override [JSON_FORM](writer: JsonWriter): unknown {
    return { type: "Set", items: writer.values(this.keys()) };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return this.keys();
  }
}
