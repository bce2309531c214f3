import { brief, invalidArgument, M2Error } from "./errors.js";

// Checks of what callers pass in. Plain JavaScript has no compiler to catch a wrong argument.

/** Throws unless `holds`, naming what was expected. */
export function demand(holds: boolean, expected: string, found: unknown): asserts holds {
  if (!holds) throw invalidArgument(`Expected ${expected}, not ${brief(found)}.`);
}

/** The error for a call of a constructor that is only for m2js itself. */
export function notConstructible(type: string, instead: string): M2Error {
  return invalidArgument(`Make a ${type} with ${instead}, not with new.`);
}

/** A copy of an array, with `undefined` in any holes. */
export function arrayOf<T>(items: readonly T[], expected: string): T[] {
  demand(Array.isArray(items), `an array of ${expected}`, items);
  return Array.from(items);
}

/** The items of any iterable but a string. */
export function itemsOf<T>(items: Iterable<T>, expected: string): T[] {
  const isIterable = typeof items === "object" && items !== null && Symbol.iterator in items;
  demand(isIterable, `a list of ${expected}`, items);
  return [...items];
}

/** A frozen copy of a degree. */
export function degreeOf(degree: readonly number[]): readonly number[] {
  const parts = arrayOf(degree, "integers as a degree");
  for (const part of parts) demand(Number.isSafeInteger(part), "an integer in a degree", part);
  return Object.freeze(parts);
}

/** Whether `value` is an object literal, or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Runs `work`, and reports running out of stack or of `bigint` as a `limit` error. */
export function withinEngineLimits<T>(message: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof RangeError ? new M2Error("limit", message, { cause }) : cause;
  }
}
