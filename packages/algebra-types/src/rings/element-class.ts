import { demand } from "../base/checks.js";
import { invalidArgument } from "../base/errors.js";
import { Value } from "../base/value.js";
import type { Ring, RingElement } from "./ring.js";

/** One of the classes `Rational`, `BigFloat`, `Complex`, `Polynomial` and `Fraction`. */
export type ElementClass<E extends RingElement> = abstract new (...args: never) => E;

/** Throws unless the elements of `ring` are of this class. */
export function checkElementClass(ring: Ring, type: ElementClass<RingElement>): void {
  const isClass = typeof type === "function" && type.prototype instanceof Value;
  demand(isClass, "a class such as Polynomial or Rational", type);
  const { zero } = ring.arithmetic;
  if (zero instanceof type) return;
  const actual = typeof zero === "object" ? (zero as Value).constructor.name : typeof zero;
  throw invalidArgument(`An element of ${ring} is a ${actual}, not a ${type.name}.`);
}
