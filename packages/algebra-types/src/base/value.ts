import { listKind } from "../m2-values/lists.js";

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
  if (value instanceof Value) return value.key;
  if (Array.isArray(value)) return `${listKind(value)}(${value.map(structuralKey).join()})`;
  if (typeof value === "string") return JSON.stringify(value);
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
