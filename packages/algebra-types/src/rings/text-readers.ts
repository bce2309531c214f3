import { brief, invalidArgument } from "../base/errors.js";
import type { Ring, RingElement } from "./ring.js";

type Reader = (text: string, ring: Ring) => RingElement;

const missing: Reader = (text) => {
  throw invalidArgument(`Import "@m2js/parser" or "m2js" before reading the text ${brief(text)}.`);
};

/** How text becomes an element, and a generator of an ideal, which may also be an equation. */
export const readers = { element: missing, generator: missing };

/** How the parser, which builds on this package, lends itself to the values that take text. */
export function provideParser(parser: typeof readers): void {
  Object.assign(readers, parser);
}
