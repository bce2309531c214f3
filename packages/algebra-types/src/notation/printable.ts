import { isRecord } from "../base/checks.js";
import { JUPYTER_DISPLAY, mediaBundle } from "../base/value.js";
import { show, TEXT, toLatex } from "./notation.js";
import { isResult } from "./results.js";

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
  if (isRecord(value) && isResult(value)) {
    if (Object.isExtensible(value)) Object.defineProperties(value, METHODS);
  } else if (depth > 0 && Array.isArray(value)) {
    for (const item of value) printable(item, depth - 1);
  } else if (depth > 0 && isRecord(value)) {
    for (const field of Object.values(value)) printable(field, depth - 1);
  }
  return value;
}
