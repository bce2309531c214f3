import { JUPYTER_DISPLAY, mediaBundle } from "../base/value.js";
import { toLatex, toText } from "./notation.js";

const METHODS = {
  toString(): string {
    return toText(this);
  },
  toLatex(): string {
    return toLatex(this);
  },
  [JUPYTER_DISPLAY](): Record<string, string> {
    return mediaBundle(toText(this), toLatex(this));
  },
};

/**
 * Makes `String(record)` give `toText(record)`, and notebooks typeset it. The methods that this adds
 * are not enumerable, so the record still compares, spreads and is stored as the plain one.
 */
export function printable<R extends object>(record: R): R {
  const target = Object.isExtensible(record) ? record : { ...record };
  for (const key of Reflect.ownKeys(METHODS)) {
    const value = METHODS[key as keyof typeof METHODS];
    Object.defineProperty(target, key, { value, configurable: true, writable: true });
  }
  return target === record ? record : Object.freeze(target);
}
