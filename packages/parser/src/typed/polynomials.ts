import { Ring, type RingElement } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { ParseError } from "../parse-error.js";
import { clearDenominators, type Equation } from "./equation.js";
import { Expansion } from "./expansion.js";
import { readCondition, readSyntax } from "./grammar.js";
import { asProduct, isKnown, unknownName } from "./names.js";
import type { Syntax } from "./syntax.js";

function checked(ring: Ring): Ring {
  if (ring instanceof Ring) return ring;
  throw invalidArgument(`The second argument must be a Ring, not ${brief(ring)}.`);
}

/** Throws for the first name that the ring lacks. */
export function checkNames({ names }: Pick<Syntax, "names">, text: string, ring: Ring): void {
  for (const [name, { start, end }] of names) {
    if (!isKnown(name, ring))
      throw new ParseError(unknownName(name, ring, text[end] === "("), text, start);
  }
}

/**
 * Reads a polynomial as people type it, as an element of any ring. Nothing in the text is run.
 * @example
 * String(parsePolynomial("1/2 x (x + y)", polynomialRing("x y"))); // "1/2*x^2 + 1/2*x*y"
 */
export function parsePolynomial(text: string, ring: Ring): RingElement {
  const syntax = readSyntax(text, checked(ring));
  if (syntax.equalsAt !== undefined) {
    const reason =
      "Expected a polynomial, but the '=' makes this an equation. For a = b, write a - (b).";
    throw new ParseError(reason, text, syntax.equalsAt);
  }
  checkNames(syntax, text, ring);
  return new Expansion(text).value(syntax.sum, ring);
}

/** Reads a generator of an ideal: a polynomial, or an equation `a = b`, which stands for `a - b`. */
export function parseGenerator(text: string, ring: Ring): RingElement {
  const syntax = readSyntax(text, checked(ring));
  checkNames(syntax, text, ring);
  return new Expansion(text).value(syntax.sum, ring);
}

/**
 * Reads an equation that may divide by polynomials. Text with no `=` is set equal to zero.
 * @example
 * parseEquation("y/x = 1", R); // { numerator: -x + y, denominators: [x] }
 */
export function parseEquation(text: string, ring: Ring): Equation {
  const syntax = readSyntax(text, checked(ring));
  if (!ring.hasPolynomials)
    throw invalidArgument(`An equation needs a polynomial ring, not ${brief(ring)}.`);
  checkNames(syntax, text, ring);
  return clearDenominators(syntax.sum, text, ring);
}

/** The variables of polynomials, equations or inequalities, in order of first appearance. */
export function variablesOf(texts: readonly string[]): string[] {
  if (!Array.isArray(texts))
    throw invalidArgument(`Expected an array of texts, not ${brief(texts)}.`);
  const places = new Map<string, [text: string, offset: number]>();
  for (const text of texts) {
    for (const [name, { start }] of readCondition(text, undefined).names) {
      if (!places.has(name)) places.set(name, [text, start]);
    }
  }
  for (const [name, place] of places) {
    const product = asProduct(name, (part) => part !== name && places.has(part));
    if (!product || product.includes("^")) continue;
    throw new ParseError(
      `${name} may be one variable or the product ${product}. Write ${product}, or name the ring's variables.`,
      ...place,
    );
  }
  return [...places.keys()];
}

/** The names in a polynomial or equation that the ring lacks. It does no arithmetic. */
export function missingVariables(text: string, ring: Ring): string[] {
  return [...readCondition(text, checked(ring)).names.keys()].filter(
    (name) => !isKnown(name, ring),
  );
}
