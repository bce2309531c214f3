import { Ring } from "@m2js/algebra-types";
import { brief, invalidArgument, isRecord } from "@m2js/algebra-types/internal";
import { type Head, Meaning, type Scope } from "./meaning.js";
import { readTree } from "./syntax.js";

/** A function like {@link parse}. */
export type Parser = (text: string, scope?: Scope) => unknown;

function checkRecord(value: unknown, expected: string): void {
  if (!isRecord(value)) throw invalidArgument(`Expected ${expected}, not ${brief(value)}.`);
}

/**
 * A `parse` that knows more heads. They go before the built-in ones.
 * @example
 * const parse = createParser({ Partition: (parts) => parts.map(Number) });
 * parse("new Partition from {2,1}"); // [2, 1]
 */
export function createParser(heads: Readonly<Record<string, Head>>): Parser {
  checkRecord(heads, "an object of functions, such as { Partition: (parts) => … }");
  const taught = { ...heads };
  for (const [name, head] of Object.entries(taught)) {
    if (typeof head !== "function")
      throw invalidArgument(`The head ${name} must be a function, not ${brief(head)}.`);
  }
  return (text, scope = {}) => {
    if (typeof text !== "string")
      throw invalidArgument(`Expected text to parse, not ${brief(text)}.`);
    checkRecord(scope, "a scope of named values, such as { R }");
    const rings = Object.values(scope).filter((value) => value instanceof Ring);
    return new Meaning(text, scope, taught).of(readTree(text), rings.reverse());
  };
}

const plainParser = createParser({});

/**
 * Reads what M2's `toExternalString` writes, with no session. Nothing in the text is run. `scope`
 * holds the rings that the text names; what the parser has no value for becomes an `M2Node`.
 * @example
 * parse(".12p53e1"); // 1.2
 * parse("ideal map(R^1,R^{{-2}},{{x^2-y}})", { R }); // an Ideal of R
 */
export function parse(text: string, scope?: Scope): unknown {
  return plainParser(text, scope);
}
