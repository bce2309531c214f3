import { ELEMENT_KEY, structuralKey, Value } from "../base/value.js";
import type { RingElement } from "./ring.js";

/** Text that is the same for equal elements of one ring. Printed text is not: `2*x/(2*y)`. */
export function elementKey(element: RingElement): string {
  const hasOwn = element instanceof Value && ELEMENT_KEY in element;
  return hasOwn ? element[ELEMENT_KEY]() : structuralKey(element);
}
