import type { JsonWriter } from "../json/to-json.js";
import { listKind } from "../m2-values/lists.js";
import { digitsOf } from "../numbers/integers.js";
import { meter } from "./meter.js";

// The keys of the methods by which each class supplies its own parts. Symbols keep them out of users'
// sight, and the code that calls them need not import the classes.

/** The value's entry in a JSON document. */
export const JSON_FORM: unique symbol = Symbol("JSON form");
/** What `toPlain` gives for the value, perhaps with values still inside. */
export const PLAIN_PARTS: unique symbol = Symbol("plain parts");
/** For a ring element: its JSON form where the ring is known. */
export const ELEMENT_JSON: unique symbol = Symbol("element JSON");
/** For a ring element: its key among the elements of its ring. */
export const ELEMENT_KEY: unique symbol = Symbol("element key");
/** For a ring element: how it is printed inside a sum or product. */
export const PIECE: unique symbol = Symbol("piece");

/** The method that a Jupyter kernel, such as Deno's, calls to display a result. */
export const JUPYTER_DISPLAY: unique symbol = Symbol.for("Jupyter.display");

/** A notebook takes seconds to typeset more LaTeX than this, and shows the text instead. */
const MAX_TYPESET_LENGTH = 20_000;

/** What a notebook displays, by media type. */
export function mediaBundle(text: string, latex: string): Record<string, string> {
  if (latex.length > MAX_TYPESET_LENGTH) return { "text/plain": text };
  return { "text/plain": text, "text/latex": `$\\displaystyle ${latex}$` };
}

/** The base of every value class: immutable data that is compared by its structure. */
export abstract class Value {
  /** Text that is the same for two values exactly when they are equal. @internal */
  abstract get key(): string;

  /** The value as M2 would read it. */
  abstract toString(): string;

  /** The value as LaTeX, for math mode. */
  abstract toLatex(): string;

  /** The value's lossless JSON form, which `fromJSON` reads back. */
  abstract toJSON(): unknown;

  /** @internal */
  abstract [JSON_FORM](writer: JsonWriter): unknown;

  /** @internal */
  [PLAIN_PARTS](): unknown {
    return this.toString();
  }

  /** @internal */
  [JUPYTER_DISPLAY](): Record<string, string> {
    return mediaBundle(this.toString(), this.toLatex());
  }

  /** Whether `other` is the same value. */
  equals(other: unknown): boolean {
    return other === this || (other instanceof Value && other.key === this.key);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A key that is equal for equal values. Objects that are not values are equal only to themselves. */
export function structuralKey(value: unknown): string {
  const key = keyOf(value);
  meter?.spend(3 + key.length / 32);
  return key;
}

function keyOf(value: unknown): string {
  if (value instanceof Value) return value.key;
  if (Array.isArray(value)) return `${listKind(value)}(${value.map(structuralKey).join()})`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return digitsOf(value);
  if (typeof value === "number") return `${value}r`;
  if (typeof value !== "object" || value === null) return String(value);
  if (!identities.has(value)) identities.set(value, identityCount++);
  return `#${identities.get(value)}`;
}

/** Whether two values of any kind, arrays and primitives included, are the same. */
export function equals(a: unknown, b: unknown): boolean {
  if (a instanceof Value) return a.equals(b);
  if (b instanceof Value) return b.equals(a);
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b || Object.is(a, b);
  if (a.length !== b.length || listKind(a) !== listKind(b)) return false;
  return a.every((item, index) => equals(item, b[index]));
}
