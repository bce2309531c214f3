import { isRecord } from "../base/checks.js";
import { JUPYTER_DISPLAY, mediaBundle } from "../base/value.js";
import { show, TEXT, toLatex } from "./notation.js";
import { isResult } from "./results.js";
import { POINT } from "./solution-forms.js";

/** A method that is not enumerable, so that its record still compares and spreads as a plain one. */
function hidden(print: (record: unknown) => unknown): PropertyDescriptor {
  function method(this: unknown): unknown {
    return print(this);
  }
  return { value: method, configurable: true, writable: true };
}

const toMathematics = (record: unknown): string => show(record, TEXT);

const METHODS: PropertyDescriptorMap = {
  toString: hidden(toMathematics),
  toLatex: hidden(toLatex),
  [JUPYTER_DISPLAY]: hidden((record) => mediaBundle(toMathematics(record), toLatex(record))),
};

/**
 * Makes `String` and notebooks print each factorisation, solution and normal form in `value` as
 * mathematics. It looks through `depth` levels of arrays and records, and returns `value` itself.
 */
export function printable<T>(value: T, depth = 3): T {
  const isPlain = isRecord(value);
  const isKnown = isPlain && isResult(value);
  if (isKnown && Object.isExtensible(value)) {
    // A point may have a coordinate that is named like a method.
    const isFree = Object.keys(METHODS).every((name) => !Object.hasOwn(value, name));
    if (isFree) Object.defineProperties(value, METHODS);
  }
  if (depth === 0) return value;
  if (Array.isArray(value)) {
    for (const item of value) printable(item, depth - 1);
  } else if (isPlain) {
    // Results hold others only in lists. Reading further would work out what a solution defers.
    for (const field of Object.values(value))
      if (!isKnown || Array.isArray(field)) printable(field, depth - 1);
  }
  return value;
}

/** Makes a record of coordinates one of the results that `printable` knows, and returns it. */
export function asPoint<T extends object>(coordinates: T): T {
  return Object.defineProperty(coordinates, POINT, { value: true });
}
